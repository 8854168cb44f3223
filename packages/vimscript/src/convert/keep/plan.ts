/** Which parts of a script stay legacy script. Each round of the converter may add some. */
import type { Kept } from '../syntax/ast.ts'
import type { ConvertOptions, Refusal } from '../types.ts'
import type { Outline, RawLine } from './outline.ts'

interface Unit {
  lines: RawLine[]
  faults: Refusal[]
}

export class Plan {
  readonly outline: Outline
  /** The old names of all script-local functions stay. */
  readonly keepsNames: boolean
  /** The script's file, with forward slashes. Empty if it is not known. */
  readonly path: string
  /** By the number of each line that stays. */
  private readonly units = new Map<number, Unit>()

  constructor(outline: Outline, { keepNames = false, path = '' }: ConvertOptions) {
    this.path = path.replaceAll('\\', '/')
    this.keepsNames = keepNames || /(?:^|\/)autoload\/vital\/_/.test(this.path)
    this.outline = outline
  }

  /** Keeps what holds each fault, and returns the faults for which that is no cure. */
  keep(faults: Refusal[]): Refusal[] {
    const before = new Set(this.units.keys())
    const unread = new Set(this.unreadIn(faults))
    return faults.filter((fault) => {
      const raw = this.outline.at(fault.within ?? fault.line)
      if (!raw || before.has(raw.line.first) || unread.has(fault) || this.isHopeless(fault))
        return true
      ;(this.units.get(raw.line.first) ?? this.open(raw)).faults.push(fault)
      return false
    })
  }

  get faults(): Refusal[] {
    return [...new Set(this.units.values())].flatMap(({ faults }) => faults)
  }

  /** The statement that stands for the kept lines that start at this one. */
  statementAt(first: number): Kept | undefined {
    const unit = this.units.get(first)
    const line = unit?.lines[0]?.line
    if (!unit || !line) return undefined
    const source = { ...line, breaks: [], last: unit.lines.at(-1)?.line.last ?? first }
    return { type: 'kept', line: first, source, modifiers: '', range: '', typed: '', ...unit }
  }

  private open(raw: RawLine): Unit {
    const lines = this.outline.unitAt(raw.line.first)
    const inner = new Set(lines.flatMap(({ line }) => this.units.get(line.first) ?? []))
    const unit = { lines, faults: [...inner].flatMap(({ faults }) => faults) }
    for (const { line } of lines) this.units.set(line.first, unit)
    return unit
  }

  /**
   * Kept, a line that cannot be read does just what it did, be that to fail. Only blocks that do
   * not match leave no telling what to keep.
   */
  private isHopeless({ kind, tag, line }: Refusal): boolean {
    if (kind === 'limit' || tag === 'vim9-mix' || tag === ':scriptversion') return true
    if (tag !== 'expression-commands') return false
    const definition = this.outline.at(line)?.definition
    if (!definition) return !this.outline.isBalanced
    return this.outline.lines[definition.to]?.commands[0]?.name !== 'endfunction'
  }

  /** The lines that cannot be read, if they are most of a text, which is then no script at all. */
  private unreadIn(faults: Refusal[]): Refusal[] {
    const unread = faults.filter(({ kind, tag, line }) => {
      const raw = this.outline.at(line)
      const holdsScript = raw?.commands.some(
        ({ name, later, body }) => later || body.length > 0 || name === 'execute',
      )
      const isUnread = kind === 'syntax' && (tag === 'expression-syntax' || tag === 'E492')
      return isUnread && !holdsScript && !raw?.nested
    })
    const commands = this.outline.lines.filter(({ commands }) => (commands[0]?.name ?? '"') !== '"')
    return unread.length * 2 > commands.length ? unread : []
  }
}
