/** Merges the config file with the caller's options, and picks the default sources. */
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { decoderFor } from '../decode/encodings.ts'
import { decodeText } from '../decode/index.ts'
import { reasonOf, UserError } from '../errors.ts'
import { contentFolder } from '../install.ts'
import { isRemote, isSpecial } from '../sources/addresses.ts'
import { validateConfig } from './schema.ts'
import type { Config, Settings, SourceConfig } from './types.ts'

const configName = 'vimhelp-site.config.json'

/**
 * `options` win over the config file. Only the file that the user names, or the one in the
 * current folder, is read: never one inside a source.
 */
export function loadSettings(options: Config, configPath?: string | false): Settings {
  const defined = Object.entries(options).filter(([, value]) => value !== undefined)
  const given = withAbsolutePaths(validateConfig(Object.fromEntries(defined), 'options'), '.')
  const configFile = configPath ?? (existsSync(configName) && configName)
  let config = { ...(configFile ? readConfig(configFile) : {}), ...given }
  // Refuses an unknown name here, once, and not again for each file.
  if (config.encoding) decoderFor(config.encoding)
  if (!config.sources?.length) {
    const fallback = existsSync('doc')
      ? { sources: [resolve('.')] }
      : readConfig(join(contentFolder, configName))
    config = { ...fallback, ...config, sources: fallback.sources }
  }
  return {
    ...config,
    sources: (config.sources ?? []).map(asSource),
    out: config.out ?? resolve('_site'),
    diffs: config.diffs ?? 'help',
    siteUrl: config.siteUrl && asFolderUrl(config.siteUrl),
    outside: config.outside?.map((site) => ({ ...site, url: asFolderUrl(site.url) })),
    configFile: configFile ? resolve(configFile) : undefined,
  }
}

function readConfig(path: string): Config {
  let value: unknown
  try {
    value = JSON.parse(decodeText(readFileSync(path), path).text)
  } catch (error) {
    if (error instanceof UserError) throw error
    const cause = error instanceof SyntaxError ? 'a config file must be JSON: ' : ''
    throw new UserError(`${path}: ${cause}${reasonOf(error).replace(/\s+/g, ' ')}`)
  }
  return withAbsolutePaths(validateConfig(value, path), dirname(path))
}

function withAbsolutePaths(config: Config, base: string): Config {
  const absolute = (path: string): string => resolve(base, path)
  const result = { ...config }
  if (config.out) result.out = absolute(config.out)
  if (config.css) result.css = config.css.map(absolute)
  if (config.pairs) result.pairs = config.pairs.map(absolute)
  if (config.outside) {
    result.outside = config.outside.map(({ url, tags }) => ({ url, tags: tags && absolute(tags) }))
  }
  if (config.rewrites) {
    result.rewrites = config.rewrites.map((one) =>
      'patch' in one ? { patch: absolute(one.patch) } : one,
    )
  }
  if (config.sources) {
    result.sources = config.sources.map(asSource).map((source) => {
      const { path } = source
      return isRemote(path) || isSpecial(path) ? source : { ...source, path: absolute(path) }
    })
  }
  return result
}

function asSource(source: string | SourceConfig): SourceConfig {
  return typeof source === 'string' ? { path: source } : source
}

function asFolderUrl(address: string): string {
  const { origin, pathname } = new URL(address)
  return origin + (pathname.endsWith('/') ? pathname : `${pathname}/`)
}
