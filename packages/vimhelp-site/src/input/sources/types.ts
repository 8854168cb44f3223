/** What the first stage hands on: decoded text, and what is known about where it came from. */
import type { VFile } from 'vfile'
import type { VFileMessage } from 'vfile-message'
import type { Patch } from 'vimhelp-parser'

export interface TextFile {
  /** How messages name the file: its path on disk, or its path in a repository. */
  origin: string
  text: string
  /** What the user should know about how it was decoded. */
  warning?: VFileMessage
}

export interface HelpFile extends TextFile {
  /** The path under the help folder, such as `eval.txt` or `vital/Math.txt`. */
  name: string
  /** The path in the source's repository, if it has one. */
  repositoryPath?: string
}

/** A saved patch. It is parsed as it is read, since only that shows whether it holds a diff. */
export interface PatchSource extends TextFile {
  /** One for each commit or mail. */
  changes: Patch[]
  /** Has the warnings, such as those of damage. */
  file: VFile
}

export interface Repository {
  /** Whether the source's `url` is its own, so that its commit ids are known there. */
  isAtUrl: boolean
  /** The folder to run git in. */
  dir: string
  /** The id of the commit that history ends at. */
  commit: string
  /** The folders that hold help, such as `runtime/doc`; `''` is the root. `*` is any one folder. */
  helpFolders: string[]
}

export interface Licence {
  name: string
  /** The help file that holds its text, such as `uganda.txt`. */
  helpFile?: string
  /** The text of the source's licence file. */
  text?: string
}

/** What lies beside a plugin's help. */
export interface PluginCode {
  /** The name of its folder. */
  name: string
  /** How many files of each language it has. */
  lua: number
  vimScript: number
}

/** One manual: an editor's, a plugin's, or this tool's own. */
export interface Source {
  /** Unique within a site. */
  name: string
  kind: 'editor' | 'plugin' | 'own'
  /** The id of the editor that it is the manual of, or mainly written for. Linking settles that. */
  editor: string
  code?: PluginCode
  version?: string
  licence?: Licence
  /** The web address of its repository, with no final slash. */
  url?: string
  files: HelpFile[]
  /** Present when the source has history. */
  repository?: Repository
}

export interface Inputs {
  sources: Source[]
  patches: PatchSource[]
  /** The files and folders on disk that were read, for `serve` to watch. */
  watch: string[]
  /** A message for each file that could not be read. Any of them fails a build. */
  errors: VFileMessage[]
}

/** A tree of files, on disk or in a commit. Paths are relative, with `/`. */
export interface FileTree {
  /** The files directly in `folder`, or with `deep` anywhere under it, in code point order. */
  list(folder: string, deep: boolean): Promise<string[]>
  /** A file's bytes, or why it cannot be read. */
  read(paths: string[]): Promise<(Uint8Array | Error)[]>
  origin(path: string): string
}
