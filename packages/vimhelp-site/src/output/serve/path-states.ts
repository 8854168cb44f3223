/** Remembers what some paths were, to tell later whether they still are. */
import { statSync } from 'node:fs'

interface State {
  kind: 'file' | 'folder' | 'missing'
  /** Of a file, its version. Of a folder, which folder it is, whatever it holds. */
  stamp: string
}

export class PathStates {
  readonly #states = new Map<string, State>()

  /** A path that is known keeps its state. */
  add(paths: Iterable<string>): void {
    for (const path of paths) if (!this.#states.has(path)) this.#states.set(path, stateOf(path))
  }

  kindOf(path: string): State['kind'] | undefined {
    return this.#states.get(path)?.kind
  }

  differ(): boolean {
    return [...this.#states].some(([path, { stamp }]) => stateOf(path).stamp !== stamp)
  }

  /** `isReplaced`: more has happened than that files were saved. */
  refresh(): { isReplaced: boolean } {
    let isReplaced = false
    for (const [path, old] of this.#states) {
      const now = stateOf(path)
      isReplaced ||= now.stamp !== old.stamp && (now.kind !== 'file' || old.kind !== 'file')
      this.#states.set(path, now)
    }
    return { isReplaced }
  }
}

function stateOf(path: string): State {
  try {
    const stats = statSync(path)
    // A new folder often gets the number of the one that was just removed.
    return stats.isDirectory()
      ? { kind: 'folder', stamp: `${stats.ino} ${stats.birthtimeMs || stats.ctimeMs}` }
      : { kind: 'file', stamp: `${stats.ino} ${stats.mtimeMs} ${stats.size}` }
  } catch {
    return { kind: 'missing', stamp: '' }
  }
}
