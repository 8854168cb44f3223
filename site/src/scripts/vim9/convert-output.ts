/** Builds what the converter page shows. The reader's code only ever becomes text nodes. */
import { type Converted, changedSpans } from '@vimhelp-site/vimscript'

export interface Remark {
  line: number
  /** Plain text, with code between backticks. */
  text: string
  tag: string
}

function create<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const element = document.createElement(name)
  element.append(...children)
  return element
}

/** The Vim9 code, with each word that the conversion wrote in a `mark`. */
export function markedOutput(legacy: string, { code, lines }: Converted): DocumentFragment {
  const output = document.createDocumentFragment()
  const [before, after] = [legacy.split('\n'), code.split('\n')]
  const textOf = (all: string[], numbers: number[]): string =>
    numbers.map((number) => `${all[number - 1]}\n`).join('')
  for (const group of lines) {
    const text = textOf(after, group.vim9)
    let done = 0
    for (const [start, end] of changedSpans(textOf(before, group.legacy), text).vim9) {
      output.append(text.slice(done, start), create('mark', text.slice(start, end)))
      done = end
    }
    output.append(text.slice(done))
  }
  return output
}

export function noteItem({ line, text, tag }: Remark, select: (line: number) => void): HTMLElement {
  const button = create('button', `Line ${line}`)
  button.addEventListener('click', () => select(line))
  const link = create('a', tag)
  link.className = 'help-tag'
  link.href = `${document.documentElement.dataset.root}go.html?q=${encodeURIComponent(tag)}`
  const words = text
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 ? create('code', part) : part))
  return create('li', button, create('span', ...words, ' ', link))
}
