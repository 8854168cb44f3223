/** Decides what to show beside an example of a manual. The site and the conformance run both ask. */
import { convertToVim9 } from './convert.ts'
import { attempt, refuse } from './refusals.ts'
import type { Converted, ExampleVerdict, Refusal } from './types.ts'

/** The notes that mark a change of text. Without one, the dialects differ in nothing worth a twin. */
const noDifference = /^(?:comment|pattern-options|deferred|assumed-.*|noclear)$/
/** What stands for "your text here": `{name}`, `...` alone or beside a word, `<name>` as an operand. */
const placeholder = /(?<![\w$}]|\\[%@]?)\{[a-zA-Z][\w -]{0,30}\}|^[\s:"]*\.\.\.|\s\.\.\.\s*$/m
/** An example that needs these is about what legacy script does with types. */
const aboutLegacy = /^(?:helper|legacy-command|final-throw)$/

/** `lang` is the word after the `>` that opens the example, if any. */
export function convertExample(source: string, lang?: string | null): ExampleVerdict {
  if (lang && !/^(?:vim|viml|vimscript)$/.test(lang)) return { kind: 'not-legacy' }
  const conversion = convertToVim9(source, { mode: 'snippet' })
  const code = source.replace(/'[^'\n]*'|"[^"\n]*"/g, "''")
  if (!conversion.ok) {
    const { refusals } = conversion
    if (refusals.some(({ tag }) => tag === 'vim9-mix')) return { kind: 'not-legacy' }
    const invalid = refusals.some(({ kind }) => kind === 'syntax') || placeholder.test(code)
    return invalid ? { kind: 'template' } : { kind: 'refused', refusals }
  }
  if (placeholder.test(code)) return { kind: 'template' }
  if (!differs(source, conversion)) return { kind: 'not-legacy' }
  const point = conversion.notes.find(({ id }) => aboutLegacy.test(id))
  if (!point) return { kind: 'twin', conversion }
  const refusals: Refusal[] = []
  attempt(refusals, () => refuse('about-legacy', point.line))
  return { kind: 'refused', refusals }
}

function differs(source: string, { code, notes }: Converted): boolean {
  const bare = (text: string): string => text.replace(/^[ \t:]+/gm, '').trim()
  return (
    bare(source) !== bare(code) &&
    code.trim() !== '' &&
    notes.some(({ id }) => !noDifference.test(id))
  )
}
