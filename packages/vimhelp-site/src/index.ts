/** The library: what `vimhelp-site build` does, as a call. */
import { buildFolder } from './build/build.ts'
import { loadSettings } from './config/settings.ts'
import type { BuildOptions, BuildResult } from './public-types.ts'
import { silentReporter } from './reporter.ts'

export type {
  Config,
  OutsideSite,
  RewriteConfig,
  SourceConfig,
  VersionConfig,
} from './config/types.ts'
export { UserError } from './errors.ts'
export type { BuildOptions, BuildResult, Diagnostic } from './public-types.ts'

/** Builds a site into `out`. Rejects with a `UserError` for bad input. */
export async function build(options: BuildOptions = {}): Promise<BuildResult> {
  const { config, onNotice, signal = new AbortController().signal, ...keys } = options
  const reporter = { ...silentReporter, notice: onNotice ?? silentReporter.notice }
  return buildFolder(loadSettings(keys, config), { reporter, signal })
}
