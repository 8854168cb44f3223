/** The header of Debian's and Ubuntu's quilt patches, which their proposal DEP-3 describes. */
import { isoDate } from '../dates.ts'
import { diffStart } from '../diff.ts'
import { isBlank, type Line } from '../lines.ts'
import { divideBody, type Format } from './format.ts'

const field = /^([A-Za-z][\w-]{0,40}):[ \t]*(.*)/s
/** The fields that a mail lacks. */
const ownField =
  /^(?:Description|Author|Origin|Bug(?:-\w+)?|Forwarded|Applied-Upstream|Last-Updated?):/i
const roles: [name: RegExp, role: 'title' | 'author' | 'date'][] = [
  [/^(?:description|subject)$/i, 'title'],
  [/^(?:author|from)$/i, 'author'],
  [/^(?:last-updated?|date)$/i, 'date'],
]

export const dep3: Format = {
  name: 'dep3',
  opens(lines, index) {
    if (index > 0) return false
    const texts = uncommented(lines.slice(0, diffStart(lines))).map(({ text }) => text)
    const has = (name: RegExp): boolean => texts.some((text) => name.test(text))
    const first = texts.find((text) => !isBlank(text)) ?? ''
    // What git wrote is a mail, whatever fields were added to it.
    return field.test(first) && has(ownField) && !(has(/^From: /) && has(/^Subject: /))
  },
  read(lines) {
    const parts = divideBody(lines)
    const head = uncommented(parts.message)
    // Below the dashes, dpkg-source leaves a template of further fields.
    const end = head.findIndex(({ text }) => text.trimEnd() === '---')
    const found: Partial<Record<(typeof roles)[number][1], Line>> = {}
    const [description, rest]: [Line[], Line[]] = [[], []]
    let open: string | undefined
    for (const line of end < 0 ? head : head.slice(0, end)) {
      const [, name = '', value = ''] = field.exec(line.text) ?? []
      const role = roles.find(([names]) => names.test(name))?.[1]
      if (role && !found[role]?.text) {
        found[role] = { ...line, text: value.replace(/^Description: /, '') }
        open = name.toLowerCase()
      } else if (open === 'subject' && found.title && /^[ \t]+\S/.test(line.text)) {
        found.title.text += ` ${line.text.trim()}`
      } else if (open === 'description' && /^[ \t]/.test(line.text)) {
        description.push({ ...line, text: line.text.slice(1).replace(/^\s*\.\s*$/, '') })
      } else {
        open = undefined
        rest.push(line)
      }
    }
    return {
      ...parts,
      // Fields come in any order, and a message has its title first.
      message: found.title
        ? [found.title, ...description, { ...found.title, text: '' }, ...rest]
        : rest,
      author: found.author?.text,
      date: isoDate(found.date?.text),
    }
  },
}

/** The header may be written as a comment. */
function uncommented(lines: readonly Line[]): Line[] {
  if (!lines[0]?.text.startsWith('#')) return [...lines]
  const bare = lines.map((line) => ({ ...line, text: line.text.replace(/^#+ ?/, '') }))
  const first = bare.findIndex(({ text }) => text.startsWith('DP:'))
  if (first < 0) return bare
  // dpatch, which came before quilt, marks its description so, and makes each patch a script.
  const isScript = lines[0].text.startsWith('#!')
  return bare.flatMap((line, at) => {
    if (line.text.startsWith('DP:'))
      return { ...line, text: (at === first ? 'Description:' : '') + (line.text.slice(3) || ' .') }
    const author = /^\S+ by (.+)/.exec(line.text)?.[1]
    return !isScript ? line : author && at < first ? { ...line, text: `Author: ${author}` } : []
  })
}
