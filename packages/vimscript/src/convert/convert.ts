/**
 * Legacy Vim script to Vim9 script: parse and analyse (`analysis/`), then print (`print/`). What
 * is at fault stays legacy script (`keep/`), and the rest is converted again around it.
 */

import { attempt } from '../messages.ts'
import { analyse } from './analysis/analyse.ts'
import { definedBy, Outline } from './keep/outline.ts'
import { Plan } from './keep/plan.ts'
import { convertLimits } from './limits.ts'
import { print } from './print/print.ts'
import { firstHand, refuse } from './refusals.ts'
import type { Conversion, Converted, ConvertOptions, Refusal } from './types.ts'

/** Keeping one function may put its callers at fault. Real scripts settle in a few rounds. */
const mostRounds = 24

export function convertToVim9(source: string, options: ConvertOptions = {}): Conversion {
  const snippet = options.mode === 'snippet'
  const refusals: Refusal[] = []
  const converted = attempt(refusals, () => {
    if (source.length > convertLimits.characters) refuse('too-long', 1)
    const text = source.replace(/^\uFEFF/, '')
    if (snippet) return convertOnce(text, refusals)
    return convertScript(text, options, refusals)
  })
  if (!converted || refusals.length > 0) return { ok: false, refusals: inOrder(refusals) }
  return snippet && !source.endsWith('\n')
    ? converted
    : { ...converted, code: `${converted.code}\n` }
}

function convertScript(
  source: string,
  options: ConvertOptions,
  refusals: Refusal[],
): Converted | undefined {
  const { strict } = options
  const plan = new Plan(new Outline(source), options)
  for (let round = 0; round < mostRounds; round++) {
    const found: Refusal[] = []
    const converted = convertOnce(source, found, plan)
    const faults = firstHand(found)
    if (converted && faults.length === 0) {
      const forwarded = inOrder(converted.kept ?? [])
      if (strict) for (const fault of [...plan.faults, ...forwarded]) refusals.push(fault)
      const defined = plan.outline.lines.filter(({ commands }) => definedBy(commands[0])).length
      const functions = { defined, compiled: converted.functions?.compiled ?? 0 }
      return { ...converted, kept: inOrder([...plan.faults, ...forwarded]), functions }
    }
    const incurable = plan.keep(faults)
    if (incurable.length === 0) continue
    const others = strict ? [...plan.faults, ...(converted?.kept ?? [])] : []
    for (const fault of [...incurable, ...others]) refusals.push(fault)
    return undefined
  }
  return refuse('too-tangled', 1)
}

/** A snippet has no `plan`. Of no use if it has added to `refusals`. */
function convertOnce(source: string, refusals: Refusal[], plan?: Plan): Converted | undefined {
  return attempt(refusals, () => {
    const program = analyse(source, refusals, plan)
    return program && print(program, refusals)
  })
}

function inOrder(faults: Refusal[]): Refusal[] {
  const distinct = new Map(faults.map((fault) => [`${fault.line} ${fault.reason}`, fault]))
  return [...distinct.values()].sort((a, b) => a.line - b.line)
}
