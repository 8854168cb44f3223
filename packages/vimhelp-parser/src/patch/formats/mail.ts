/** `git format-patch`, mboxes, single saved mails, and the patch files that Vim mailed. */
import { isoDate } from '../dates.ts'
import { diffStart } from '../diff.ts'
import { isSummary } from '../diffstat.ts'
import { isBlank, type Line, textAt } from '../lines.ts'
import { divideBody, type Format, type Parts } from './format.ts'
import { mercurial } from './mercurial.ts'
import { bodyText, readEntity } from './mime.ts'

const separator = /^From (\S+) .{0,40}\d\d:\d\d/
const commonHeader =
  /^(?:From|To|Subject|Date|Return-Path|Received|Delivered-To|Message-Id|MIME-Version): /i

export const mail: Format = {
  name: 'mail',
  opens(lines, index, first) {
    const [text, next] = [textAt(lines, index), textAt(lines, index + 1)]
    if (separator.test(text)) return /^[\w-]+: /.test(next)
    if (!commonHeader.test(text) || !/^(?:[\w-]+: |[ \t]+\S)/.test(next)) return false
    // Vim's patch files have no separator, and people join them end to end.
    return first || (text.startsWith('To: ') && /^Subject: Patch \d/i.test(next))
  },
  read(lines) {
    const id = separator.exec(textAt(lines, 0))?.[1]
    const entity = readEntity(id ? lines.slice(1) : lines)
    const text = bodyText(entity)
    const start = text.findIndex((line) => !isBlank(line.text))
    const body = text.slice(Math.max(start, 0))
    if (mercurial.opens(body, 0, true)) return mercurial.read(body)

    // Whoever forwards a patch puts its author's headers at the top of the body.
    const inner = /^From: /.test(textAt(body, 0)) ? readEntity(body) : undefined
    const header = (name: string): Line | undefined =>
      inner?.headers.get(name) ?? entity.headers.get(name)
    // git gives a cover letter the id of the last commit of its series.
    const isCover = /\[[^\]]{0,100}\b0+\/\d+\]/.test(header('subject')?.text ?? '')
    const parts = divideMail(inner?.body ?? body)
    return {
      ...parts,
      message: withSubject(header('subject'), parts.message),
      author: header('from')?.text,
      date: isoDate((header('date') ?? header('last-update'))?.text),
      needsNoDiff: isCover,
      commit: id && !isCover && /^(?!0+$)[\da-f]{40,64}$/.test(id) ? id : undefined,
    }
  },
}

/** A message may quote a diff. Where `---` and a diffstat end it, the real diff is the one after. */
function divideMail(body: Line[]): Parts {
  const dashes = body.findIndex((line) => line.text.trimEnd() === '---')
  const summary = body.findIndex((line, index) => index > dashes && isSummary(line.text))
  const hasDiffstat = dashes >= 0 && summary >= 0 && diffStart(body, dashes) > summary
  const parts = divideBody(body, diffStart(body, hasDiffstat ? summary : 0))
  const message = parts.message.map((line) => ({
    ...line,
    text: line.text.replace(/^>(?=>*From )/, ''),
  }))
  const signature = message.findIndex((line) => line.text === '-- ')
  return {
    ...parts,
    message: signature < 0 ? message : message.slice(0, signature),
    diff: withoutSignature(parts.diff),
    // git's signature ends a whole mail, whatever a diffstat that was not kept up says.
    ...(endsWithVersion(parts.diff) && { stated: undefined }),
  }
}

function endsWithVersion(diff: Line[]): boolean {
  const last = diff.findLastIndex((line) => !isBlank(line.text))
  return /^-- ?$/.test(textAt(diff, last - 1)) && /^\d+\.\d+\./.test(textAt(diff, last))
}

/** A copy that lost its spaces has `--` above the signature, and a damaged hunk would run into it. */
function withoutSignature(diff: Line[]): Line[] {
  const start = diff.findLastIndex((line) => line.text === '--')
  const rest = diff.slice(start + 1)
  const hasAddress = rest.some((line) => /^[^ +!-].*\w@\w/.test(line.text))
  return start >= 0 && hasAddress && diffStart(rest) === rest.length ? diff.slice(0, start) : diff
}

function withSubject(header: Line | undefined, message: Line[]): Line[] {
  if (!header) return message
  const text = header.text.replace(/^(?:(?:\[[^\]]*\]|Re:|Fwd?:) *){1,8}/i, '')
  // Vim's mails repeat the subject as their first line.
  const first = textAt(message, 0).toLowerCase()
  const repeated = first === text.toLowerCase() || first.startsWith(`${text.toLowerCase()} (`)
  // That line came from the patch itself, while the subject was typed and may have a slip.
  const isNumbered = [text, first].every((line) =>
    /^patch \d[\w.]*(?: \(.*\))?$/i.test(line.trim()),
  )
  return repeated || isNumbered ? message : [{ ...header, text }, ...message]
}
