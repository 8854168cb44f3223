/** The library's own types. With `config/types.ts`, all that its declarations depend on. */
import type { Config } from './config/types.ts'

export interface BuildOptions extends Config {
  /** A config file to read under these options; `false` for none. By default, the usual one. */
  config?: string | false
  /** Told what is worth knowing but no error, such as a cached clone being used offline. */
  onNotice?: (message: string) => void
  /** Stops the build and leaves the previous output whole. */
  signal?: AbortSignal
}

export interface BuildResult {
  /** The absolute path of what was written. */
  out: string
  files: number
  bytes: number
  helpFiles: number
  tags: number
  /** Faults in the help, such as dead links. They do not stop a build. */
  diagnostics: Diagnostic[]
}

export interface Diagnostic {
  file: string
  line: number
  /** In bytes from 1, as Vim counts. */
  column: number
  severity: 'error' | 'warning' | 'info'
  rule: string
  message: string
}
