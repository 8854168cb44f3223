/** An example on a help page: highlighted, with its twin and its style notes if it has any. */
import type { Dialect } from '@vimhelp-site/vimscript'
import type { Element } from 'hast'
import { h } from 'hastscript'
import type { Code, Nodes } from 'mdast'
import type { HelpDocument } from '../../manual/types.ts'
import { remembered } from '../../util/cache.ts'
import { examplesOf, type HelpExample } from './find.ts'
import { examplePre, type PageContext } from './markup.ts'
import { questionsOf, type Reading, read } from './reading.ts'
import { foldedStyleNotes, isSlight, twin } from './twin.ts'

export interface ExampleTools extends Pick<PageContext, 'tags' | 'highlighter'> {
  /** Whether examples get twins and style notes. */
  offersVim9: boolean
}

export interface ExampleRenderer {
  /** The handler for the document's `code` nodes. */
  render(node: Code): Element
  /** Some twins have no switch of their own, so the page needs one. */
  needsSwitch: boolean
}

export async function exampleRenderer(
  { tree, path, page, context }: Pick<HelpDocument, 'tree' | 'path' | 'page' | 'context'>,
  { tags, highlighter, offersVim9 }: ExampleTools,
): Promise<ExampleRenderer> {
  const found = examplesOf(tree, path)
  const examples = new Map(found.map((example) => [example.node, example]))
  const onPage: PageContext = { tags, page, context, highlighter }
  await highlighter.load(found.flatMap(({ node }) => node.lang ?? []))
  const readings = await readingsOf(offersVim9 ? found : [], path)

  function render(node: Code): Element {
    const { value: code, lang } = node
    const { style = [], twin: conversion, written } = readings.get(node) ?? {}
    if (conversion && written) return twin({ code, written, conversion, style }, onPage)
    const dialect = examples.get(node)?.dialect ?? false
    const pre = examplePre(highlighter.lines({ code, lang, dialect, context, page }))
    return style.length > 0 ? h('div', [pre, ...foldedStyleNotes(style, onPage)]) : pre
  }
  return {
    render,
    needsSwitch: [...readings.values()].some((one) => one.twin && isSlight(one.twin)),
  }
}

async function readingsOf(
  examples: HelpExample[],
  file: string,
): Promise<Map<Code, Reading & { written: Dialect }>> {
  const asked = questionsOf(examples, file)
  const questions = [...asked.values()]
  const readings = await remembered(['examples', JSON.stringify(questions)], () =>
    questions.map(read),
  )
  // A section on mappings has a recursive one in every example; it is told so once.
  const told = new Map<Nodes, Set<string>>()
  return new Map(
    [...asked].map(([{ node, section }, { written }], at) => {
      const reading = readings[at] as Reading
      const ids = told.get(section) ?? new Set()
      const style =
        reading.twin && isSlight(reading.twin) ? [] : reading.style.filter(({ id }) => !ids.has(id))
      for (const { id } of style) ids.add(id)
      told.set(section, ids)
      return [node, { ...reading, style, written }]
    }),
  )
}
