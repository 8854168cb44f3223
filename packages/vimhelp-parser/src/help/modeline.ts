/** Reads a modeline such as `vim:tw=78:ts=8:ft=help:` or `vim: set ts=2 noet:`. */
import { helpLimits } from './limits.ts'

export type Settings = Record<string, string | true>

/** Only comment signs may stand before it: a sentence about modelines is text. */
const opening = /^(?:[\s"#/;%-]{0,40}\s)?(?:vi|[vV]im(?:[<=>]?\d{1,4})?|ex):\s*(set? )?/
const setting = /^([a-z]{2,20})(?:[-+^]?=(.*))?$/

/** Vim looks at this many lines at each end of a file. */
export const modelineReach = 5

export interface Modeline {
  settings: Settings
  /** Where it starts in its line: 0, unless it is set off behind some text. */
  at: number
}

export function readModeline(line: string): Modeline | undefined {
  if (!line.includes(':')) return undefined
  const at = Math.max(0, line.search(/(?<=\S)(?: {2}|\t)[ \t]{0,80}vim?:[^\s:]{0,20}[ =]/))
  const whole = readSettings(line)
  const settings = whole ?? (at > 0 ? readSettings(line.slice(at)) : undefined)
  return settings && { settings, at: whole ? 0 : at }
}

function readSettings(line: string): Settings | undefined {
  const start = opening.exec(line)
  // Hiding a line with a tag on it would lose the tag.
  if (!start || /\s\*[^\s*|]+\*(?:\s|$)/.test(line)) return undefined
  const rest = line.slice(start[0].length)
  // The `set` form ends at its first colon; only the end of a comment may follow.
  const [list = '', ...after] = start[1] ? rest.split(/(?<!\\):/) : [rest]
  if (/[\p{L}\p{N}]/u.test(after.join(''))) return undefined
  const settings = new Map<string, string | true>()
  for (const word of list.split(/(?<!\\)[\s:]/)) {
    if (word === '') continue
    const [, name, value] = setting.exec(word) ?? []
    if (!name) return undefined
    settings.set(name, value ?? true)
  }
  // "vim: the editor" is prose.
  const plausible = rest.includes('=') || !/\s/.test(list.trim())
  return plausible && settings.size > 0 ? Object.fromEntries(settings) : undefined
}

export function usableTabstop(wanted: unknown): number {
  const width = wanted === true ? 0 : Number(wanted)
  return Number.isInteger(width) && width >= 1 && width <= helpLimits.tabstop ? width : 8
}
