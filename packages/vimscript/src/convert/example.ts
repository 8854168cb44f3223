/** Decides what to show beside an example of a manual. The site and the conformance run both ask. */

import { attempt } from '../messages.ts'
import { convertToVim9 } from './convert.ts'
import { refuse } from './refusals.ts'
import { isTypedStep } from './typed-step.ts'
import type { Converted, ExampleSetting, ExampleVerdict, Refusal } from './types.ts'

/** An example with no other note is an editor command that looks much the same in both dialects. */
const cosmetic =
  /^(?:comment|bar|range|old-command|white-space|pattern-options|bool-as-number|noclear|echoerr|ignorecase|division|error-text|assumed-.*)$/
/** What stands for "your text here" or for a result: `{name}`, `...`, a column after `:echo`. */
const placeholder =
  /(?<![\w$}]|\\[%@]?)\{[a-zA-Z][\w -]{0,30}\}|^[ \t:]{0,80}\.\.\.|[ \t]\.\.\.$|^[ \t]{0,80}-?\d{1,20}$|^[ \t:]{0,80}echo .{0,200}[)'\]](?:\t| {2})[ \t]{0,80}(?:[\w[-]|''.)/m
/** An example that needs these is about what legacy script does with types. */
const aboutLegacy = /^(?:helper|quoted-number|bool-as-text|execute|legacy-command)$/

/** `lang` is the word after the `>` that opens the example, if any. */
export function convertExample(
  source: string,
  lang?: string | null,
  setting: ExampleSetting = {},
): ExampleVerdict {
  if (lang && !/^(?:vim|viml|vimscript)$/.test(lang)) return { kind: 'not-legacy' }
  const conversion = convertToVim9(source, { mode: 'snippet' })
  if (!conversion.ok) {
    const { refusals } = conversion
    if (refusals.some(({ tag }) => tag === 'vim9-mix')) return { kind: 'not-legacy' }
    // Lines of another language, or past a limit, are no sign of a template.
    const unread = refusals.some(({ tag, kind }) => tag === 'script-here' || kind === 'limit')
    const invalid = refusals.some(({ kind }) => kind === 'syntax')
    return !unread && (invalid || hasPlaceholder(source))
      ? { kind: 'template' }
      : { kind: 'refused', refusals }
  }
  if (!differs(source, conversion)) return { kind: 'not-legacy' }
  if (hasPlaceholder(source)) return { kind: 'template' }
  if (isTypedStep(source, setting)) return { kind: 'typed' }
  const point = conversion.notes.find(({ id }) => aboutLegacy.test(id))
  if (!point) return { kind: 'twin', conversion }
  const refusals: Refusal[] = []
  attempt(refusals, () => refuse('about-legacy', point.line))
  return { kind: 'refused', refusals }
}

export function hasPlaceholder(source: string): boolean {
  return placeholder.test(source.replace(/'[^'\n]{0,999}'|"[^"\n]{0,999}"?/g, "''"))
}

/** Whether two texts differ only in white space, and in the colons that a manual puts first. */
export function readsAlike(first: string, second: string): boolean {
  const bare = (text: string): string =>
    text
      .replace(/^[ \t:]+/gm, '')
      .replace(/[ \t]+/g, ' ')
      .trim()
  return bare(first) === bare(second)
}

function differs(source: string, { code, notes }: Converted): boolean {
  const script = notes.some(({ id }) => !cosmetic.test(id))
  return script && code.trim() !== '' && !readsAlike(source, code)
}
