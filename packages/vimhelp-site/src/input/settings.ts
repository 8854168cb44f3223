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
  let text = ''
  let value: unknown
  try {
    text = decodeOwnFile(readFileSync(path), path, notice, encoding)
    value = JSON.parse(text)
  } catch (error) {
    if (error instanceof UserError) throw error
    const reason = reasonOf(error).replace(/\s+/g, ' ')
    if (!(error instanceof SyntaxError)) throw new FileError(path, reason)
    throw new FileError(path, `a config file must be JSON: ${usualSlip(text) ?? reason}`)
  }
  return withAbsolutePaths(validateConfig(value, path), dirname(path))
}

/** What people write in JSON out of habit, for which Node's own message names only a character. */
function usualSlip(text: string): string | undefined {
  if (text.trim() === '') return 'it is empty; write {} for no settings'
  const bare = text.replace(/"(?:[^"\\\n]|\\.)*"/g, '""')
  const slip = /\/[/*]|,(?=\s*[\]}])/.exec(bare)
  if (!slip) return undefined
  const line = bare.slice(0, slip.index).split('\n').length
  return `line ${line} has a ${slip[0] === ',' ? 'comma after the last item' : 'comment'}; remove it`
}
