/**
 * Script-local names that only the run spells out. Vim9 script fixes its variables when it is
 * sourced and capitalises its functions, so such a variable lives in a dictionary, and such a
 * function also answers to its old name.
 */

/** `s:` itself, as a dictionary. */
export const scopeDictionary = /(?<![\w&\\%'"<^-])s:(?=\s*[,)\]}]|\[|[ \t]*$)/gm
/** `s:name_{suffix}`, unless it is called. */
export const curlyVariable = /(?<![\w&\\%])s:((?:\w*\{[^{}\n]*\})+\w*)(?![\w{]|\s*\()/g
/** `'let s:' . name`, and the like. */
export const joinedVariable =
  /(?<=(?:\b(?:let|unlet!?|echo) {1,9}|\b(?:exists|eval)\( ?['"]|\{['"]))s:(\w*)(?=%[sd]|['"]\s*\.)/g

const built = /(?:(?<![\w&\\%^])s:|<[Ss][Ii][Dd]>)(\w*)(?:\{|%[sd]|['"]\s*\.)/g
const asked =
  /\b(?:exists|islocked)\(\s*['"]s:(\w+)|\b(?:get|has_key)\(\s*s:\s*,\s*['"](\w+)['"](?=\s*[,)])/g
/** More starts than this are taken to cover every name, which keeps the work linear. */
const mostStarts = 50

/**
 * The script hands its number to other scripts, is a module that vital.vim loads by that number,
 * or picks its own functions from Vim's list of them.
 */
const opensItself =
  /^[ \t]*fu\w{0,6}!? +(?:[\w#]{1,200}#_{0,2}(?:get_?)?sid_{0,2}\(|s:_vital_)|<SNR>\\d\\\+_(?!sid|_)\w/im

export interface BuiltNames {
  /** Other scripts may call any of its functions by the script's number. */
  keepsNames: boolean
  /** The script asks whether the variable exists, removes it, or builds its name. */
  isStored(name: string): boolean
  /** One branch makes the name a function, and another a variable that holds one. */
  isEither(name: string): boolean
  /** The script defines a function of its own by this name. */
  defines(name: string): boolean
  /** The script may put this name together. */
  isBuilt(name: string): boolean
  /** The function may be called by a name that is not written out here. */
  needsOldName(name: string): boolean
  /** It builds the name of some variable, or uses `s:` itself. */
  storesUnnamed: boolean
  /**
   * Set if the script assigns to `{name}` with names that its strings hold. That cannot reach an
   * item of a dictionary, so each of its variables becomes a global one that starts like this.
   */
  globalPrefix?: string
}

/** `kept` is the part of `source` that stays legacy script. */
export function findBuiltNames(source: string, kept: string, wanted = false): BuiltNames {
  const code = source.replace(/^[ \t]*".*/gm, '')
  const keepsNames = wanted || opensItself.test(code) || servesStrings(code)
  const groups = (text: string, pattern: RegExp): string[] =>
    [...text.matchAll(pattern)].map((match) => match[1] ?? match[2] ?? '')
  const guarded = setUnderGuard(code)
  // In any other string, `unlet` may be text for another script.
  const removed = groups(
    kept,
    /(?:^|\||exe\w* ['"])[ \t]*(?:sil\w*!? )?unl(?:et?)?!?((?:[ \t]+[\w:]+){1,99})/gm,
  )
  const stored = new Set([
    ...groups(code, asked),
    ...guarded,
    ...groups(removed.join(' '), /\bs:(\w+)/g),
  ])
  const defined = new Set(groups(code, /\bfu\w{0,6}!? +s:(\w+) *\(/g))
  const either = new Set(
    groups(code, /\blet +s:(\w+) *= *(?:func|\{[\w, ]*->)/g).filter((name) => defined.has(name)),
  )
  const unnamed = code.replace(asked, '')
  const variableStarts = [
    ...groups(unnamed, scopeDictionary),
    ...groups(unnamed, curlyVariable).map((name) => name.slice(0, name.indexOf('{'))),
    ...groups(code, joinedVariable),
  ]
  const startsVariable = startsWithOneOf(variableStarts)
  const startsAny = startsWithOneOf(
    groups(code.replace(curlyVariable, '').replace(joinedVariable, ''), built),
  )
  // With its script's number, a function can be called by any word that a string holds.
  const numbered = /<SNR>|expand\(.<SID>|maparg\(.<SID>/i.test(code)
  const strings = numbered ? groups(code, /(?:['"]|\d_)([a-z_]\w*)(?=['"(])/g) : []
  const spelt = new Set(strings.flatMap((word) => [word, word.replace(/^_/, '')]))
  const holdsNames = groups(code, /['"]s:(\w+)['"]/g).some((name) => !defined.has(name))
  const indirect =
    holdsNames &&
    /(?:^|\|)[ \t]{0,99}(?:let|unl\w{0,2}!?) +\{/m.test(code) &&
    groups(code, scopeDictionary).length === 0
  const isBuilt = (name: string): boolean => startsAny(name) || spelt.has(name)
  return {
    keepsNames,
    isStored: (name) => stored.has(name) || either.has(name) || startsVariable(name),
    isEither: (name) => either.has(name),
    defines: (name) => defined.has(name),
    isBuilt,
    needsOldName: (name) => keepsNames || isBuilt(name),
    storesUnnamed: !indirect && (variableStarts.length > 0 || new RegExp(asked).test(code)),
    globalPrefix: indirect ? `g:Script${checksum(source)}_` : undefined,
  }
}

/** It evaluates text from elsewhere, and has a function that only such text could call. */
function servesStrings(code: string): boolean {
  if (!/\beval\(\s?[abgwt]:|\bexe\w{0,4} ['"]return\b/.test(code)) return false
  const counts = new Map<string, number>()
  for (const [name] of code.matchAll(/(?<=\bs:|<SID>)\w+/gi))
    counts.set(name, (counts.get(name) ?? 0) + 1)
  const defined = code.match(/(?<=\bfu\w{0,6}!? {1,9}s:)\w+(?= ?\()/g) ?? []
  return defined.some((name) => counts.get(name) === 1)
}

function startsWithOneOf(found: string[]): (name: string) => boolean {
  const starts = [...new Set(found)]
  return (name) => starts.length > mostStarts || starts.some((start) => name.startsWith(start))
}

/**
 * The variables that are set in a block such as `if !exists('*Name')`, and used by a function.
 * Sourced again the block is skipped, and a declaration above it would empty them.
 */
function setUnderGuard(code: string): string[] {
  const names: string[] = []
  const guards: boolean[] = []
  const used = new Set<string>()
  let inFunction = false
  for (const line of code.split('\n')) {
    const [, word = '', rest = ''] = /^[ \t:]*([a-z]*)(.*)/.exec(line) ?? []
    if (/^fu(?:n|nc|nction)?$/.test(word)) inFunction = true
    else if (/^endf(?!o)/.test(word)) inFunction = false
    else if (inFunction) for (const [name] of line.matchAll(/(?<=\bs:)\w+/g)) used.add(name)
    else if (word === 'if' && !/\|\s*en/.test(rest))
      guards.push(guards.at(-1) || /!\s*exists\s*\(\s*['"](?:\*|s:|g?:?(?:loaded|did)_)/.test(rest))
    else if (/^en(?:d|di|dif)?$/.test(word)) guards.pop()
    else if (word === 'let' && guards.at(-1)) names.push(/^\s+s:(\w+)/.exec(rest)?.[1] ?? '')
  }
  return names.filter((name) => used.has(name))
}

/** Tells one script's variables from another's. */
function checksum(text: string): string {
  let sum = 0
  for (let at = 0; at < text.length; at++) sum = (Math.imul(sum, 31) + text.charCodeAt(at)) >>> 0
  return sum.toString(36)
}
