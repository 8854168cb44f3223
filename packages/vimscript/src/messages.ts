/** How both converters keep their refusals and notes: in tables, with a help tag on each row. */
import type { Note, Refusal } from './convert/types.ts'

/** In the text of a refusal, `%s` stands for a detail from the source. */
export type Row = [text: string, tag: string, kind?: Refusal['kind']]

const longestDetail = 120

export class Table<Id extends string> {
  private readonly rows: Record<Id, Row>
  private readonly warns?: RegExp

  /** `warns` matches the ids of the notes on what may still differ when the script runs. */
  constructor(rows: Record<Id, Row>, warns?: RegExp) {
    this.rows = rows
    this.warns = warns
  }

  get tags(): string[] {
    return Object.values<Row>(this.rows).map(([, tag]) => tag)
  }

  refusal(id: Id, line: number, detail = '', within?: number): Refusal {
    const [text, tag, kind = 'meaning'] = this.rows[id]
    const reason = text.replace('%s', () => detail.slice(0, longestDetail))
    return { line, reason, tag, kind, ...(within && { within }) }
  }

  note(id: Id, line: number): Note {
    const [text, tag] = this.rows[id]
    return { line, id, text, tag, ...(this.warns?.test(id) && { warning: true }) }
  }
}

/** Carries a refusal out to `attempt`. Not an `Error`: thousands are thrown, and need no stack. */
export class Stop {
  readonly refusal: Refusal

  constructor(refusal: Refusal) {
    this.refusal = refusal
  }
}

/** Runs a step, and records its refusal so that the steps after it can report theirs. */
export function attempt<T>(refusals: Refusal[], step: () => T): T | undefined {
  try {
    return step()
  } catch (error) {
    if (!(error instanceof Stop)) throw error
    refusals.push(error.refusal)
    return undefined
  }
}
