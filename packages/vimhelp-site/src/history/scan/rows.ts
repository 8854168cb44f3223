/** What one line of help is, as far as the line alone tells. */
import { scanHelpTags } from 'vimhelp-parser'

export interface HelpRow {
  text: string
  /** `plain` rows, the great majority, never start a block. */
  role: 'blank' | 'plain' | 'rule' | 'dashes' | 'heading' | 'tagged' | 'tags-only'
  /** The tags that it defines unless it is inside an example. */
  tags: readonly string[]
  /** Text in the first column ends an example. */
  isFlush: boolean
  /** The language of the example that it opens; `''` for a bare `>`. */
  opens: string | undefined
}

const noTags: readonly string[] = []
const longestHeading = 200

export function toRow(line: string): HelpRow {
  const text = line.replace(/^\uFEFF|\r$/g, '')
  const tags = text.includes('*') ? scanHelpTags(text).map((tag) => tag.name) : noTags
  const role = roleOf(text, tags)
  return { text, role, tags, isFlush: /^[^ \t]/.test(text), opens: exampleOpenedBy(text) }
}

function exampleOpenedBy(text: string): string | undefined {
  const at = text.lastIndexOf('>')
  if (at !== 0 && text[at - 1] !== ' ') return undefined
  return /^[a-z\d]*$/.exec(text.slice(at + 1))?.[0]
}

function roleOf(text: string, tags: readonly string[]): HelpRow['role'] {
  const words = withoutTags(text, tags)
  if (words === '' || words === '<') return tags.length > 0 ? 'tags-only' : 'blank'
  if (text.startsWith('======')) return 'rule'
  if (text.startsWith('---') && /^-+$/.test(words)) return 'dashes'
  if (/^[^\s<]/.test(text) && words.length <= longestHeading && isHeading(words)) return 'heading'
  return tags.length > 0 ? 'tagged' : 'plain'
}

/** A column heading, unless it heads a table; or a headline in capitals. */
function isHeading(words: string): boolean {
  if (words.endsWith('~')) return !words.includes('\t')
  return /^(\d[\d.]* +)?[A-Z][-A-Z\d .,()'/?]{2,}$/.test(words) && !words.includes('CTRL-')
}

function withoutTags(text: string, tags: readonly string[]): string {
  return (tags.length > 0 ? text.replace(/(?<!\S)\*[^\s*|]+\*(?!\S)/g, '') : text).trim()
}

export function headingOf({ text, tags }: HelpRow): string | undefined {
  const words = withoutTags(text, tags).slice(0, longestHeading)
  return (
    words
      .replace(/:? ?~$/, '')
      .replace(/\s+/g, ' ')
      .trim() || undefined
  )
}
