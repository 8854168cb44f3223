/** A commit message, or the text above a mailed patch, as data and as standard mdast nodes. */
import type { BlockContent, PhrasingContent } from 'mdast'
import { withoutAddresses, withoutBracketedAddresses } from './addresses.ts'
import { isBlank, type Line, span, splitLines } from './lines.ts'
import type { CommitMessage, PatchMessage } from './nodes.ts'

/** Group 1 is the number. Up to 7.0, snapshots such as `7.0232` and `7.0g05` had one too. */
const numbered =
  /^(?:patch|updated for version) (\d{1,2}\.\d[a-z]?[.-]\d{1,5}|\d\.\d{4}|\d\.\d[a-z]\d\d)(?:v\d|fix)?(?::|(?= |$))(?: for(?= Problem:|$))?/i
const label = /^ {0,4}(Problem|Solution|Files)s?:/
/** Trailers are known by their keys, since squashed commits leave them all over a message. */
const trailer =
  /^\s{0,8}((?:[a-z]{1,20}-){1,3}(?:by|to|with|id)|cc|author|from|committer|closes?|fix(?:es|ed)?|related|resolves|refs?|link|origin|bug(?:-[a-z]{1,20})?|forwarded|applied-upstream):[ \t]*(\S.*)/is
/** These keys also start sentences, so their value must be a reference. */
const referenceKey = /^(?:clos|fix|rel|res|ref|link|bug)/i
const reference = /^(?:[\w./-]*#\d|https?:|v?\d)/

interface Block {
  /** `Problem`, `Solution`, `Files`, or `trailers`; empty for free text. */
  name: string
  lines: Line[]
}

export function parseCommitMessage(message: string): CommitMessage {
  return readMessage(splitLines(message)).data
}

export function namesPatch(subject: string): boolean {
  return numbered.test(subject)
}

export function readMessage(source: readonly Line[]): { data: CommitMessage; node?: PatchMessage } {
  const lines = source.map((line) => ({ ...line, text: withoutBracketedAddresses(line.text) }))
  const start = lines.findIndex((line) => !isBlank(line.text))
  const first = lines[start]
  if (!first) return { data: { subject: '', title: '', body: '', trailers: [] } }

  const [subject, ...rest] = separateFields(first)
  const blocks = readBlocks([...rest, ...lines.slice(start + 1)])
  const data = toData(subject.text.trim(), blocks)
  const children = blocks.map(toNode)
  if (data.subject) {
    const position = span(subject, subject)
    const text = { type: 'text', value: data.subject, position } as const
    children.unshift({ type: 'heading', depth: 1, children: [text], position })
  }
  // The fields of a header come in any order, so the title need not be the first in the text.
  const by = (side: 'start' | 'end'): BlockContent[] =>
    children.toSorted((a, b) => (a.position?.[side].offset ?? 0) - (b.position?.[side].offset ?? 0))
  const position = span(by('start')[0], by('end').at(-1))
  return { data, node: { type: 'patchMessage', children, position } }
}

/** Older messages have no empty line after the subject, so git and mail fold the fields into it. */
function separateFields(line: Line): [Line, ...Line[]] {
  const isField = /^(?:Origin|Bug-\w+|Forwarded): /.test(line.text) && isTrailer(line.text)
  if (isField || label.test(line.text)) return [{ ...line, text: '' }, line]
  if (!numbered.test(line.text)) return [line]
  const [subject = '', ...fields] = line.text.split(/ (?=(?:Problem|Solution|Files): )/)
  return [{ ...line, text: subject }, ...fields.map((text) => ({ ...line, text }))]
}

function readBlocks(lines: readonly Line[]): Block[] {
  const blocks: Block[] = []
  const seen = new Set<string>()
  let open: Block | undefined
  for (const line of lines) {
    if (isBlank(line.text)) {
      open = undefined
      continue
    }
    const field = label.exec(line.text)?.[1]
    let name = open?.name === 'trailers' ? '' : (open?.name ?? '')
    if (field && !seen.has(field)) {
      name = field
      seen.add(field)
    } else if (isTrailer(line.text)) name = 'trailers'
    if (open?.name !== name) {
      open = { name, lines: [] }
      blocks.push(open)
    }
    open.lines.push(line)
  }
  return blocks
}

function isTrailer(text: string): boolean {
  const [, key, value = ''] = trailer.exec(text) ?? []
  return key !== undefined && (!referenceKey.test(key) || reference.test(value))
}

function toData(subject: string, blocks: Block[]): CommitMessage {
  const named = (name: string): Block[] => blocks.filter((block) => block.name === name)
  const [problem, solution, files] = ['Problem', 'Solution', 'Files'].map(
    (name) => named(name).map(fieldText)[0],
  )
  const match = numbered.exec(subject)
  return {
    subject,
    title: subject.slice(match?.[0].length).trim() || (problem ?? ''),
    ...(match?.[1] && { number: match[1].replace('-', '.') }),
    ...(problem && { problem }),
    ...(solution && { solution }),
    ...(files && { files: files.split(/[,\s]+/).filter(Boolean) }),
    body: named('').map(freeText).join('\n\n'),
    trailers: named('trailers').flatMap((block) => block.lines.map(toTrailer)),
  }
}

function toTrailer(line: Line): CommitMessage['trailers'][number] {
  const [, key = '', value = ''] = trailer.exec(line.text) ?? []
  return { key, value: withoutAddresses(value) }
}

function fieldText(block: Block): string {
  const text = block.lines.map((line) => line.text).join(' ')
  return text.replace(label, '').replace(/\s+/g, ' ').trim()
}

function freeText(block: Block): string {
  // Any other header-like line, such as "Reported: a@b.c", may hold an address too.
  const clean = (text: string): string =>
    /^[\w-]{1,30}: [^/]*@/.test(text) ? withoutAddresses(text) : text.trimEnd()
  return block.lines.map((line) => clean(line.text)).join('\n')
}

function toNode(block: Block): BlockContent {
  const position = span(block.lines[0], block.lines.at(-1))
  const text = (value: string): PhrasingContent => ({ type: 'text', value, position })
  if (block.name === 'trailers') {
    const children = block.lines.map((line) => {
      const { key, value } = toTrailer(line)
      const position = span(line, line)
      const words = { type: 'text', value: `${key}: ${value}`, position } as const
      const paragraph: BlockContent = { type: 'paragraph', children: [words], position }
      return { type: 'listItem' as const, spread: false, children: [paragraph], position }
    })
    return { type: 'list', ordered: false, spread: false, children, position }
  }
  if (block.name) {
    const name: PhrasingContent = { type: 'strong', children: [text(`${block.name}:`)], position }
    return { type: 'paragraph', children: [name, text(` ${fieldText(block)}`)], position }
  }
  const value = freeText(block)
  const hasLayout = /^(?:[ \t]|[-*+] |\d+[.)] )|\t| {3}/m.test(value)
  return hasLayout
    ? { type: 'code', value, position }
    : { type: 'paragraph', children: [text(value)], position }
}
