/** An example on a help page: highlighted, with its Vim9 twin and its style notes if it has any. */
import type { Element } from 'hast'
import type { Code } from 'mdast'
import type { Site } from '../build/site.ts'
import { highlighterOf } from '../highlight/index.ts'
import type { HelpDocument } from '../manual/types.ts'
import { examplesOf } from './examples.ts'
import { examplePre } from './hast.ts'

/** Gives the handler for the `code` nodes of one document. */
export async function exampleRenderer(
  site: Site,
  document: HelpDocument,
): Promise<(node: Code) => Element> {
  const { tree, path, page, context } = document
  const examples = new Map(examplesOf(tree, path).map((example) => [example.node, example]))
  const highlighter = await highlighterOf(site)
  await highlighter.load([...examples.keys()].flatMap((node) => node.lang ?? []))
  return (node) => {
    const dialect = examples.get(node)?.dialect ?? false
    const lines = highlighter.lines({ code: node.value, lang: node.lang, dialect, context, page })
    return examplePre(lines)
  }
}
