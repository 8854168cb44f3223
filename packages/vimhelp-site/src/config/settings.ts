/** Makes a validated config into settings: absolute paths, and a value for every default. */
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { isRemote, isSpecial, isUrlTemplate } from './addresses.ts'
import type { Config, Settings, SourceConfig } from './types.ts'

export function withDefaults(config: Config): Settings {
  return {
    ...config,
    sources: (config.sources ?? []).map(asSource),
    out: config.out ?? resolve('_site'),
    diffs: config.diffs ?? 'help',
    siteUrl: config.siteUrl && asFolderUrl(config.siteUrl),
    outside: config.outside?.map((site) => ({
      ...site,
      url: isUrlTemplate(site.url) ? site.url : asFolderUrl(site.url),
    })),
  }
}

export function withAbsolutePaths(config: Config, base: string): Config {
  const absolute = (path: string): string => resolve(base, path)
  const result = { ...config }
  if (config.out) result.out = absolute(config.out)
  if (config.css) result.css = config.css.map(absolute)
  if (config.pairs) result.pairs = config.pairs.map(absolute)
  if (config.editorTags) result.editorTags = config.editorTags.map(absolute)
  if (config.phrases) result.phrases = config.phrases.map(absolute)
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
      // As for git, `name:path` is a folder if there is one of that name.
      const isAddress = isSpecial(path) || (isRemote(path) && !existsSync(absolute(path)))
      return isAddress ? source : { ...source, path: absolute(path) }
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
