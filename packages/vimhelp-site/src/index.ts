/** The library: what `vimhelp-site build` does, as a call. */
import type { Config } from './config/types.ts'
import { loadSettings } from './input/settings.ts'
import { buildFolder } from './output/build.ts'
import type { BuildResult } from './output/result.ts'
import { silentReporter } from './util/reporter.ts'

export type {
  Config,
  OutsideSite,
  RewriteConfig,
  SourceConfig,
  VersionConfig,
} from './config/types.ts'
export type { BuildResult } from './output/result.ts'
export type { Diagnostic } from './util/diagnostic.ts'
export { UserError } from './util/errors.ts'

/** The keys of a config file, and what only a program can give. */
export interface BuildOptions extends Config {
  /** A config file to read under these options; `false` for none. By default, the usual one. */
  config?: string | false
  /** Told what is worth knowing but no error, such as a cached clone being used offline. */
  onNotice?: (message: string) => void
  /** Stops the build and leaves the previous output whole. */
  signal?: AbortSignal
}

/** Builds a site into `out`. Rejects with a `UserError` for bad input. */
export async function build(options: BuildOptions = {}): Promise<BuildResult> {
  const { config, onNotice, signal = new AbortController().signal, ...keys } = options
  const reporter = { ...silentReporter, notice: onNotice ?? silentReporter.notice }
  return buildFolder(loadSettings(keys, config, onNotice), { reporter, signal })
}
