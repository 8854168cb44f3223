/** An example on a help page: highlighted, with its Vim9 twin and its style notes if it has any. */
import { convertExample, type StyleNote, styleNotes } from '@vimhelp-site/vimscript'
import type { Element } from 'hast'
import type { Code, Nodes } from 'mdast'
import type { Site } from '../build/site.ts'
import { remembered } from '../cache.ts'
import { highlighterOf } from '../highlight/index.ts'
import type { HelpDocument } from '../manual/types.ts'
import { examplesOf, type HelpExample } from './examples.ts'
import { element, examplePre, type Place } from './hast.ts'
import { predatesVim9 } from './section.ts'
import { foldedStyleNotes, twin } from './twin.ts'

interface Reading {
  style: StyleNote[]
  verdict: ReturnType<typeof convertExample>
}

/** Gives the handler for the `code` nodes of one document. */
export async function exampleRenderer(
  site: Site,
  { tree, path, page, context }: HelpDocument,
): Promise<(node: Code) => Element> {
  const found = examplesOf(tree, path)
  const examples = new Map(found.map((example) => [example.node, example]))
  const place: Place = { site, page, context, highlighter: await highlighterOf(site) }
  await place.highlighter.load(found.flatMap(({ node }) => node.lang ?? []))
  const readings = await readingsOf(predatesVim9(site) ? [] : found.filter(isIncidentallyLegacy))

  return (node) => {
    const { value: code, lang } = node
    const { style, verdict } = readings.get(node) ?? {}
    if (style && verdict?.kind === 'twin') return twin(code, verdict.conversion, style, place)
    const dialect = examples.get(node)?.dialect ?? false
    const pre = examplePre(place.highlighter.lines({ code, lang, dialect, context, page }))
    return style?.length ? element('div', [pre, ...foldedStyleNotes(style, place)]) : pre
  }
}

/** Where the text names legacy script, or is otherwise in Vim9 script, being legacy is the point. */
function isIncidentallyLegacy({ dialect, usual, before }: HelpExample): boolean {
  return dialect === 'legacy' && usual === 'legacy' && !/\blegacy\b|\bscriptversion\b/i.test(before)
}

async function readingsOf(examples: HelpExample[]): Promise<Map<Code, Reading>> {
  const codes = examples.map(({ node: { value, lang } }) => ({ value, lang }))
  const readings = await remembered(['examples', JSON.stringify(codes)], (): Reading[] =>
    codes.map(({ value, lang }) => ({
      style: styleNotes(value),
      verdict: convertExample(value, lang),
    })),
  )
  // A section on mappings has a recursive one in every example; it is told so once.
  const told = new Map<Nodes, Set<string>>()
  return new Map(
    examples.map(({ node, section }, at) => {
      const { style, verdict } = readings[at] as Reading
      const ids = told.get(section) ?? new Set()
      const fresh = style.filter(({ id }) => !ids.has(id))
      for (const { id } of fresh) ids.add(id)
      told.set(section, ids)
      return [node, { style: fresh, verdict }]
    }),
  )
}
