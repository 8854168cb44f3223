/** Merges the config file with the caller's options, and picks the default sources. */
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { validateConfig } from '../config/schema.ts'
import { withAbsolutePaths, withDefaults } from '../config/settings.ts'
import type { Config, Settings } from '../config/types.ts'
import { reasonOf, UserError } from '../util/errors.ts'
import { FileError } from '../util/faults.ts'
import { contentFolder } from '../util/install.ts'
import { decoderFor } from './decode/encodings.ts'
import { decodeOwnFile } from './decode/own-file.ts'

const configName = 'vimhelp-site.config.json'

/**
 * `options` win over the config file. Only the file that the user names, or the one in the
 * current folder, is read: never one inside a source.
 */
export function loadSettings(
  options: Config,
  configPath?: string | false,
  notice: (message: string) => void = () => {},
): Settings {
  const defined = Object.entries(options).filter(([, value]) => value !== undefined)
  const given = withAbsolutePaths(validateConfig(Object.fromEntries(defined), 'options'), '.')
  const configFile = configPath ?? (existsSync(configName) && configName)
  let config = { ...(configFile ? readConfig(configFile, notice, given.encoding) : {}), ...given }
  // Refuses an unknown name here, once, and not again for each file.
  if (config.encoding) decoderFor(config.encoding)
  if (!config.sources?.length) {
    const fallback = existsSync('doc')
      ? { sources: [resolve('.')] }
      : readConfig(join(contentFolder, configName), notice)
    config = { ...fallback, ...config, sources: fallback.sources }
  }
  return { ...withDefaults(config), configFile: configFile ? resolve(configFile) : undefined }
}

function readConfig(path: string, notice: (message: string) => void, encoding?: string): Config {
  let value: unknown
  try {
    value = JSON.parse(decodeOwnFile(readFileSync(path), path, notice, encoding))
  } catch (error) {
    if (error instanceof UserError) throw error
    const cause = error instanceof SyntaxError ? 'a config file must be JSON: ' : ''
    throw new FileError(path, `${cause}${reasonOf(error).replace(/\s+/g, ' ')}`)
  }
  return withAbsolutePaths(validateConfig(value, path), dirname(path))
}
