/**
 * Keeps text from being read as markup. remark's own `safe()` runs some forty patterns over each
 * text node, which is most of its time on a manual; this is one pattern.
 */

/** Each is a character that a backslash must precede, with what it would otherwise start. */
const inlineHazards = [
  /[*`[\]~$]/, // emphasis, code, links, strikethrough, GitHub's maths
  /\\(?![A-Za-z\d])/, // an escape or a hard break
  /_(?:(?<![A-Za-z\d]_)|(?![A-Za-z\d]))/, // emphasis, which cannot open inside a word
  /<(?! )/, // HTML or an autolink
  /&(?! )/, // a character reference
  /:(?=\/\/)|\.(?<=[Ww]{3}\.)/, // a bare URL, in which the backslashes above would show
]
const inlineHazard = new RegExp(inlineHazards.map(({ source }) => source).join('|'), 'g')

/** Quotes, lists, headings, their underlines, rules and the second row of a table. */
const blockMarker = /(?<=^|\n)(?:[#>+=|-]|:(?=-))|(?<=(?:^|\n)\d{1,9})[.)](?=\s|$)/g
const mayHaveBlockMarker = /(?:^|\n)[#>+=|:\d-]/

export function escapeText(text: string): string {
  return inlineHazard.test(text) ? text.replace(inlineHazard, '\\$&') : text
}

/** Markdown of a paragraph, with no line that would start another block. */
export function escapeLineStarts(markdown: string): string {
  return mayHaveBlockMarker.test(markdown) ? markdown.replace(blockMarker, '\\$&') : markdown
}

const references: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' }

export function escapeHtml(text: string): string {
  return text.replace(/[&<>]/g, (character) => references[character] ?? character)
}

export function escapeAttribute(text: string): string {
  return escapeHtml(text).replaceAll('"', '&quot;')
}

/** The inside of `(...)` in a link. */
export function escapeDestination(url: string): string {
  if (!/[()\s<>\\`&]/.test(url)) return url
  return url
    .replace(/[()]/g, (parenthesis) => (parenthesis === '(' ? '%28' : '%29'))
    .replace(/[\s<>\\`]/g, (character) => encodeURIComponent(character))
    .replace(/&(?=#?\w{1,32};)/g, '\\&')
}

/** Markdown drops some control characters and a terminal obeys others, so each becomes its picture. */
export function showControls(text: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: `\p{Cc}` is several times slower
  return text.replace(/[\0-\x08\x0b-\x1f\x7f-\x9f]/g, (control) => {
    const code = control.charCodeAt(0)
    if (code < 0x20) return String.fromCharCode(0x2400 + code)
    return code === 0x7f ? '\u2421' : '\uFFFD'
  })
}

/** A run of backticks longer than any in `text`. */
export function fenceFor(text: string, shortest: number): string {
  let length = shortest
  if (text.includes('`')) {
    for (const [run] of text.matchAll(/`+/g)) length = Math.max(length, run.length + 1)
  }
  return '`'.repeat(length)
}

export function codeSpan(text: string): string {
  if (!/[`\n]|^ /.test(text)) return `\`${text}\``
  const line = text.replaceAll('\n', ' ')
  const fence = fenceFor(line, 1)
  // A reader strips one space from each end when both have one.
  const isSpaced = line.startsWith(' ') && line.endsWith(' ') && /[^ ]/.test(line)
  const pad = isSpaced || line.startsWith('`') || line.endsWith('`') ? ' ' : ''
  return fence + pad + line + pad + fence
}
