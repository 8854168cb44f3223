/** The mdast to hast stage: handlers for `mdast-util-to-hast` and `remark-rehype`. */
import type { ElementContent, Root as HastRoot } from 'hast'
import type { Nodes, Parents, Root } from 'mdast'
import { type Handler, type Handlers, type State, toHast } from 'mdast-util-to-hast'
import { helpAnchors } from './anchors.ts'
import { blockHandlers } from './blocks.ts'
import { addClass, addStyle, spaced } from './element.ts'
import { helpEntry } from './entries.ts'
import { inlineHandlers } from './inline.ts'
import { finish } from './node-data.ts'
import type { HelpHandler, HelpHtmlOptions, PageState } from './page.ts'
import { sectionHandlers } from './sections.ts'
import { type Spacing, spacingOf } from './spacing.ts'
import { table } from './table.ts'

/** For `.use(remarkRehype, { handlers: helpHandlers() })`. One set serves any number of files. */
export function helpHandlers(options: HelpHtmlOptions = {}): Handlers {
  const pages = new WeakMap<State, PageState>()
  const pageOf = (state: State): PageState => {
    let page = pages.get(state)
    if (!page) {
      page = {
        options,
        anchors: new Map(),
        ids: new Set(),
        inset: 0,
        spacings: new Map(),
        styles: new Map(),
      }
      pages.set(state, page)
    }
    return page
  }
  const handlers: Record<string, Handler> = {
    root(state, tree: Root) {
      const hasSections = tree.children.some(({ type }) => type === 'helpSection')
      if (hasSections) pageOf(state).anchors = options.anchors ?? helpAnchors(tree)
      // The type of a handler leaves out the root, which the library's own handler returns too.
      return {
        type: 'root',
        children: spaced(state.all(tree), '\n'),
        position: tree.position,
      } as never
    },
  }
  for (const [type, handler] of Object.entries({
    ...sectionHandlers,
    helpEntry,
    table,
    ...blockHandlers,
    ...inlineHandlers,
  })) {
    const handle = handler as HelpHandler<unknown>
    const isBlock = !(type in inlineHandlers)
    handlers[type] = (state, node, parent) => {
      const page = pageOf(state)
      const result = handle(state, node, page, parent)
      const spacing = isBlock && parent ? spacingIn(parent, node, page) : undefined
      if (spacing?.depth && type !== 'helpTagLine')
        addStyle(firstOf(result), `--indent:${spacing.depth}`)
      if (spacing?.follows) addClass(firstOf(result), 'follows')
      if (spacing?.isApart) addClass(firstOf(result), 'apart')
      if (spacing?.leads) addClass(firstOf(result), 'leads')
      // A heading and a table are finished inside the element that frames them.
      if (!result || type === 'heading' || type === 'table') return result
      if (!Array.isArray(result)) return finish(node, result)
      return result.length === 1 ? finish(node, result[0] as ElementContent) : result
    }
  }
  return handlers
}

function firstOf(
  result: ElementContent | ElementContent[] | undefined,
): ElementContent | undefined {
  return Array.isArray(result) ? result[0] : result
}

function spacingIn(parent: Parents, node: Nodes, { spacings }: PageState): Spacing | undefined {
  if (parent.children.length === 1 && !node.data?.helpIndent) return undefined
  if (!spacings.has(parent)) spacings.set(parent, spacingOf(parent))
  return spacings.get(parent)?.get(node)
}

/** A parsed, and usually linked, help file as hast. */
export function helpToHast(tree: Root, options?: HelpHtmlOptions): HastRoot {
  const handlers = helpHandlers(options)
  // `toHast` first searches its tree for footnotes, which takes longer than converting it. Help
  // has none, so it is given an empty root, whose handler converts the real one.
  const root: Handler = (state) => handlers.root?.(state, tree, undefined)
  return toHast({ type: 'root', children: [] }, { handlers: { ...handlers, root } }) as HastRoot
}
