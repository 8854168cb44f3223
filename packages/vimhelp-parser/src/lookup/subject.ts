/**
 * Second step of the look-up: a subject becomes a Vim pattern. This is where `^Wv` turns into
 * `CTRL-W_v`, `"` into `quote` and `*` into a wildcard.
 */

/** Subjects in which `*` is the key, which tags spell "star". */
const starSubjects = new Set(String.raw`* ** g* [* ]* :* /* /\* "* cpo-*`.split(' '))

/** Subjects that name a tag although they hold a wildcard or a pattern item. */
const literalSubjects = new Set(
  [
    '? ?? :? ?<CR> g? g?g? g?? -? q? v_g?',
    '[count] [quotex] [range] :[range] [pattern]',
    String.raw`/\? /\(\) /\%(\) /\z(\) \= :s\= s/\~ s/\U s/\L s/\1 s/\2 s/\3 s/\9`,
  ].flatMap((row) => row.split(' ')),
)

/** The comparison operators that end in `?`, such as `expr-==?`. Only the prefix ignores case. */
const caseOperator = /^[eE][xX][pP][rR]-(?:[!=][=~]|[<>]=?|is|isnot)\?$/

/** A lone pattern item such as `\d` or `\zs`. Its tag has a slash in front. */
const patternItem = /^\\(?:[\0-\x7f]$|[%_z@].)/s

/** A control key, typed as `^W` or as the character itself; else any one character. */
const keyOrCharacter = /\^[A-Za-z?@[\\\]^]|ctrl-\\_|./gis

const spellings: Record<string, string> = {
  '|': 'bar',
  '"': 'quote',
  '*': '.*',
  '?': '.',
  $: '\\$',
  '.': '\\.',
  '~': '\\~',
  '^': '\\^',
}

export function subjectToPattern(subject: string): string {
  if (starSubjects.has(subject)) {
    return escapePattern(subject.replaceAll('*', 'star').replace('"', 'quote'))
  }
  if (literalSubjects.has(subject) || caseOperator.test(subject)) return escapePattern(subject)
  if (subject === '\\|') return escapePattern('\\bar')
  if (subject === '\\%$') return escapePattern('/\\%$')
  if (subject.startsWith('\\_$')) return escapePattern('/\\_$')
  if (patternItem.test(subject)) return `/\\${subject}`
  return withoutBackticks(spell(withoutSurroundings(subject)))
}

function escapePattern(text: string): string {
  return text.replace(/[\\[~$]/g, '\\$&')
}

/** Drops what sticks to a subject in prose: `('ts',` is `'ts'`, and `abs({expr})` is `abs(`. */
function withoutSurroundings(subject: string): string {
  const text = subject.startsWith("('") ? subject.slice(1) : subject
  const closer = text[0] === "'" ? "'" : text[0] === '{' ? '}' : undefined
  const ends = [closer ? text.indexOf(closer, 1) : -1, text.search(/\([{[]/)]
  return text.slice(0, Math.min(text.length, ...ends.filter((end) => end >= 0)) + 1)
}

function spell(subject: string): string {
  // These openings would read as a collection or a count, but tags start with them.
  let pattern = /^(?:\[:|\[\+\+|\\\{)/.test(subject) ? '\\' : ''
  for (const { 0: piece, index } of subject.matchAll(keyOrCharacter)) {
    const next = subject[index + piece.length]
    const key = controlKey(piece)
    if (key) {
      const before = pattern === '' || pattern.endsWith('_') || pattern.endsWith('\\') ? '' : '_'
      pattern += `${before}CTRL-${key}${next === undefined || next === '_' ? '' : '_'}`
    } else if (piece.toLowerCase() === 'ctrl-\\_') {
      pattern += 'CTRL-\\\\_'
    } else if (piece === '\\' && index === 1 && subject[0] === '/' && next !== '\\') {
      pattern += '\\\\'
    } else {
      pattern += spellings[piece] ?? piece
    }
  }
  return pattern
}

function controlKey(piece: string): string | undefined {
  if (piece.length === 2 && piece[0] === '^') return piece[1]
  const code = piece.charCodeAt(0)
  return code < 32 ? String.fromCharCode(code + 64).replace('\\', '\\\\') : undefined
}

function withoutBackticks(pattern: string): string {
  return /^`(.+)`(?:,|\\\.)?$/s.exec(pattern)?.[1] ?? pattern
}
