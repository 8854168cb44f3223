/** File names in diff headers: git's quoting, and the prefixes that tools put before a path. */
import { decodeBytes } from './bytes.ts'

const noFile = '/dev/null'

const escapes: Record<string, string> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
}

/** `a/` and `b/`, and those of `diff.mnemonicPrefix`: commit, index, work tree, object, 1 and 2. */
const gitPrefix = /^[abciwo12]\//

export function unquote(name: string): string {
  if (name.length < 2 || !name.startsWith('"') || !name.endsWith('"')) return name
  return name
    .slice(1, -1)
    .replace(/((?:\\[0-7]{3}){1,1024})|\\(.)/g, (_, octal: string | undefined, letter: string) => {
      if (!octal) return escapes[letter] ?? letter
      const digits = octal.split('\\').slice(1)
      return decodeBytes(Uint8Array.from(digits, (byte) => Number.parseInt(byte, 8)))
    })
}

export interface Label {
  name: string
  exists: boolean
}

/** A copy that lost its tabs has only a space before the date. */
const stamp = /\t| \d{4}-\d\d-\d\d \d\d:| (?:Mon|Tue|Wed|Thu|Fri|Sat|Sun) [A-Z][a-z]{2} [ \d]?\d /
/** `diff -N` dates a file that does not exist at the epoch, in the local zone; svn says so. */
const epoch = /1970-01-01 \d\d:[034][05]:00|1969-12-31 \d\d:[03]0:00|:00 1970\b|\(nonexistent\)/

/** Reads what follows the marker of a `---`, `+++` or `***` line. */
export function readLabel(text: string): Label {
  const end = stamp.exec(text)?.index ?? text.length
  const name = unquote(text.slice(0, end).trimEnd())
  return { name, exists: name !== noFile && !epoch.test(text.slice(end)) }
}

/** The two names after `diff --git`. Spaces in them are not quoted, so the split takes thought. */
export function gitNames(names: string): [string, string] {
  const at = names.endsWith('"') ? names.lastIndexOf(' "') : splitPoint(names)
  return at < 0 ? [names, names] : [unquote(names.slice(0, at)), unquote(names.slice(at + 1))]
}

function splitPoint(names: string): number {
  if (names.startsWith('"')) return names.lastIndexOf('" ') + 1
  const middle = (names.length - 1) / 2
  if (names[middle] === ' ') return middle
  const prefixed = names.search(/ [biw2]\//)
  return prefixed < 0 ? names.indexOf(' ') : prefixed
}

/** The one path that both sides of a header mean. */
export function commonPath(before: string, after: string): string {
  if (before === noFile) return after.replace(gitPrefix, '')
  if (after === noFile) return before.replace(gitPrefix, '')
  if (before === after) return after.replace(/^\.\//, '')
  // Vim's mailed patches compare `../vim-8.2.3905/src/eval.c` with `src/eval.c`.
  if (before.endsWith(`/${after}`)) return after
  const rest = (name: string): string => name.slice(name.indexOf('/') + 1)
  if (rest(before) === rest(after)) return rest(after)
  const prefixed = gitPrefix.test(before) && gitPrefix.test(after) && before[0] !== after[0]
  return prefixed ? rest(after) : after
}

/** The path in a line such as `diff -r old/a.txt new/a.txt`, which quotes names that have spaces. */
export function commandPath(command: string): string {
  const [before = '', after = before] = (command.match(/"[^"]{0,1024}"|\S+/g) ?? []).slice(-2)
  return commonPath(unquote(before), unquote(after))
}
