/** Reads each side of a hunk as help, and says how to style its lines and which tags they define. */
import type { ElementContent } from 'hast'
import type { PhrasingContent } from 'mdast'
import {
  type HelpLine,
  helpLimits,
  linkHelp,
  type PatchHunk,
  type PatchLine,
  parseHelpLines,
  startsInExample,
  type TagContext,
  TagIndex,
  type TagTarget,
} from 'vimhelp-parser'
import type { HunkPlace } from '../../history/scan/types.ts'
import { tagUrl } from '../../manual/urls.ts'
import { type HelpScope, tagLink } from './context.ts'
import type { Style } from './markup.ts'

export interface HelpReading {
  styles: Style[]
  tags: string[]
  kind: HelpLine['kind']
}

const classNames: Partial<Record<PhrasingContent['type'], string>> = {
  helpTag: 'def',
  helpOption: 'lit',
  helpKey: 'lit',
  helpArgument: 'arg',
  inlineCode: 'lit',
}

/** The nodes whose first and last character are markers. */
const delimited = new Set(['helpTag', 'helpLink', 'inlineCode'])

/** Lines of unknown kind get no reading. A context line is read as the new side has it. */
export async function readAsHelp(
  hunk: PatchHunk,
  place: HunkPlace | undefined,
  scope: HelpScope,
): Promise<Map<PatchLine, HelpReading>> {
  const readings = new Map<PatchLine, HelpReading>()
  for (const own of ['removed', 'added'] as const) {
    const lines = hunk.children.filter(({ kind }) => kind === own || kind === 'context')
    const shown = (line: PatchLine): boolean => own === 'added' || line.kind === own
    if (!lines.some(shown)) continue
    const given = own === 'added' ? place?.newExample : place?.oldExample
    const nodes = linkedLines(lines, place ? given : provenExample(lines), scope)
    lines.forEach((line, at) => {
      const node = nodes[at]
      if (node && shown(line)) readings.set(line, readLine(node, line.value, scope))
    })
    for (const { start, end, lang } of exampleRuns(nodes)) {
      const run = lines.slice(start, end)
      if (!run.some(shown)) continue
      if (lang) await scope.highlighter.load([lang])
      const code = run.map((line) => line.value).join('\n')
      const highlighted = scope.highlighter.lines({
        code,
        lang,
        context: scope.from,
        page: scope.page,
      })
      run.forEach((line, at) => {
        const styles = tokenStyles(highlighted[at] ?? [])
        if (shown(line)) readings.set(line, { styles, tags: [], kind: 'example' })
      })
    }
  }
  return readings
}

/** The links in a line of prose, such as a Problem. */
export function helpLinksIn(text: string, scope: HelpScope): Style[] {
  const [node] = linkedLines([{ value: text }], undefined, scope)
  return node ? readLine(node, text, scope).styles.filter((style) => style.url) : []
}

/** Old text names tags that are gone since; the nearest of today's would be another subject. */
class ExactTags extends TagIndex {
  readonly #tags: HelpScope['tags']

  constructor(tags: HelpScope['tags']) {
    super()
    this.#tags = tags
  }

  override get(name: string, from?: TagContext): TagTarget | undefined {
    return this.#tags.get(name, from)
  }

  override follow(name: string, from?: TagContext): TagTarget | undefined {
    return this.get(name, from)
  }
}

function linkedLines(
  lines: { value: string }[],
  example: string | undefined,
  { tags, from, page }: HelpScope,
): HelpLine[] {
  const text = lines.map((line) => `${line.value}\n`).join('')
  // Text that the help parser would refuse is still shown, without styles.
  if (text.length > helpLimits.characters || lines.length > helpLimits.lines) return []
  const tree = parseHelpLines(text, example === undefined ? {} : { example: { lang: example } })
  linkHelp(tree, { index: new ExactTags(tags), from, url: (target) => tagUrl(target, page) })
  return tree.children.filter((node) => node.type === 'helpLine')
}

/** With nothing above the hunk to go by, a `<` after indented lines still shows an example. */
function provenExample(lines: PatchLine[]): string | undefined {
  return startsInExample(lines.map(({ value }) => value)) ? '' : undefined
}

function exampleRuns(nodes: HelpLine[]): { start: number; end: number; lang?: string }[] {
  const runs: ReturnType<typeof exampleRuns> = []
  nodes.forEach(({ kind, lang }, at) => {
    if (kind !== 'example') return
    const last = runs.at(-1)
    if (last?.end === at) last.end++
    else runs.push({ start: at, end: at + 1, lang })
  })
  return runs
}

function readLine(line: HelpLine, text: string, scope: HelpScope): HelpReading {
  const reading: HelpReading = { styles: [], tags: [], kind: line.kind }
  const origin = line.position?.start.offset ?? 0
  for (const child of line.children) {
    let url = child.type === 'link' ? child.url : undefined
    const node = (child.type === 'link' && child.children[0]) || child
    const className = classNames[node.type]
    if (node.type === 'helpTag') {
      reading.tags.push(node.value)
      url = tagLink(node.value, scope).url
    }
    if (!child.position || !(url || className || delimited.has(node.type))) continue
    const start = (child.position.start.offset ?? 0) - origin
    const end = (child.position.end.offset ?? 0) - origin
    // In a heading Vim shows the markers, and they are text nodes of their own.
    const hasMarkers =
      delimited.has(node.type) && 'value' in node && end - start >= node.value.length + 2
    if (!hasMarkers) reading.styles.push({ start, end, className, url })
    else {
      reading.styles.push(
        { start, end: start + 1, className: 'marker' },
        { start: start + 1, end: end - 1, className, url },
        { start: end - 1, end, className: 'marker' },
      )
    }
  }
  if (line.kind === 'text' || line.kind === 'heading') {
    // What the nodes leave out at either end is a marker: `<`, `>` or `~`.
    const start = (line.children[0]?.position?.start.offset ?? origin) - origin
    const end = (line.children.at(-1)?.position?.end.offset ?? origin) - origin
    if (/\S/.test(text.slice(0, start)))
      reading.styles.unshift({ start: 0, end: start, className: 'marker' })
    if (/\S/.test(text.slice(end)))
      reading.styles.push({ start: end, end: text.length, className: 'marker' })
  }
  return reading
}

function tokenStyles(tokens: ElementContent[]): Style[] {
  const styles: Style[] = []
  let end = 0
  for (const token of tokens) {
    const start = end
    end += lengthOf(token)
    if (token.type !== 'element') continue
    const { className, href } = token.properties
    styles.push({
      start,
      end,
      className: Array.isArray(className) ? className.join(' ') : '',
      url: href?.toString(),
    })
  }
  return styles
}

function lengthOf(node: ElementContent): number {
  if (node.type !== 'element') return node.value.length
  return node.children.reduce((sum, child) => sum + lengthOf(child), 0)
}
