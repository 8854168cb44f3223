/** Makes Vim's layout of a page. `layout.ts` loads this when a reader first asks for it. */
import type { LayoutSource, LayoutTargets } from '#model'
import { type ExampleLookup, vimLayoutHtml } from '#vim-layout'

export type MakeLayout = (source: LayoutSource, targets: LayoutTargets, page: Element) => string

type Lines = NonNullable<ReturnType<ExampleLookup>>

const make: MakeLayout = (source, targets, page) => {
  const examples = new Map<string | null, Element>()
  for (const code of page.querySelectorAll('pre.example > code')) {
    if (!examples.has(code.textContent)) examples.set(code.textContent, code)
  }
  return vimLayoutHtml(source, targets, (text) => {
    const code = examples.get(text)
    return code && tokensOf(code)
  })
}

/** The reflowed page has the examples coloured and linked already, so no grammar need be loaded. */
function tokensOf(code: Element): Lines {
  const lines: Lines = [[]]
  function add(node: Node): void {
    if (!(node instanceof Element)) {
      for (const [at, value] of (node.textContent ?? '').split('\n').entries()) {
        if (at > 0) lines.push([])
        lines.at(-1)?.push({ type: 'text', value })
      }
    } else if (node.className.startsWith('t-')) {
      lines.at(-1)?.push({
        type: 'element',
        tagName: node.localName,
        properties: { className: [node.className], href: node.getAttribute('href') ?? undefined },
        children: [{ type: 'text', value: node.textContent ?? '' }],
      })
    } else node.childNodes.forEach(add)
  }
  add(code)
  return lines
}

// As a data file does, for `loadData`.
Object.assign(document.currentScript ?? {}, { data: make })
