/** Legacy Vim script to Vim9 script: parse and analyse (`analysis/`), then print (`print/`). */
import { analyse } from './analysis/analyse.ts'
import { convertLimits } from './limits.ts'
import { print } from './print/print.ts'
import { attempt, refuse } from './refusals.ts'
import type { Conversion, Converted, ConvertOptions, Refusal } from './types.ts'

/** Converts all of `source`, or refuses it with the lines that have no faithful form. */
export function convertToVim9(source: string, options: ConvertOptions = {}): Conversion {
  const snippet = options.mode === 'snippet'
  const refusals: Refusal[] = []
  const converted = attempt(refusals, (): Converted | undefined => {
    if (source.length > convertLimits.characters) refuse('too-long', 1)
    const program = analyse(source.replace(/^\uFEFF/, ''), snippet, refusals)
    return program && print(program, refusals)
  })
  if (!converted || refusals.length > 0) {
    return { ok: false, refusals: refusals.sort((a, b) => a.line - b.line) }
  }
  return snippet && !source.endsWith('\n')
    ? converted
    : { ...converted, code: `${converted.code}\n` }
}
