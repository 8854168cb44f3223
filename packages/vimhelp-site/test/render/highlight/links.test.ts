import { TagIndex } from 'vimhelp-parser'
import { expect, test } from 'vitest'
import { createHighlighter } from '../../../src/render/highlight/index.ts'

const tags = new TagIndex()
const names = `:vimgrep :source :verbose :function :let :lua :list :Run list2str() map() 'wrap' expand()
  vim.keymap.set() nvim_put() :let-& :let-$ :autocmd autocmd-remove`
for (const name of names.split(/\s+/)) tags.add({ name, file: 'a.txt', source: 'editor' })
tags.add({ name: 'tea.setup()', file: 'a.txt', source: 'tea' })
const highlighter = await createHighlighter(tags)

function shown(code: string, lang?: string, source = 'tea') {
  const example = { code, lang, context: { source }, page: 'a.txt.html' }
  const lines = highlighter.lines(example)
  const textOf = (node) => node.value ?? node.children.map(textOf).join('')
  expect(lines.map((line) => line.map(textOf).join('')).join('\n')).toBe(code)
  const tokens = lines.flat().filter((node) => node.type === 'element')
  return {
    coloured: tokens.map(textOf),
    links: tokens
      .filter(({ properties }) => properties.href)
      .map(
        (node) => `${textOf(node)} -> ${decodeURIComponent(`${node.properties.href}`.slice(1))}`,
      ),
  }
}

test("the shell's vim is no command", () => {
  expect(shown('vim leaves.vba\n:so %')).toEqual({ coloured: ['so'], links: ['so -> :source'] })
})

test('output is neither coloured nor linked', () => {
  const code = ':verbose function Brew\n    function Brew(name)\n\tLast set from ~/tea.vim'
  expect(shown(code).coloured).toEqual(['verbose', 'function', 'Brew'])
})

test.each([
  ['echo 1\n:echo list2str([32])', ['list2str -> list2str()']],
  ['let x = 1\nlist2str([32]) == " "', ['let -> :let']],
  ['let F = {x, map -> map(expand(x))}', ['let -> :let', 'expand -> expand()']],
  ['let x = s:Stream.of(1)\n  \\.map(F)', ['let -> :let']],
  [':Run now', []],
  ['let &tea = 1', ['let -> :let-&']],
  ['let $TEA = 1', ['let -> :let-$']],
  ['let @t = 1', ['let -> :let']],
  [':au!', ['au -> autocmd-remove']],
  [':au! BufRead *.tea  " no more of it', ['au -> autocmd-remove']],
  [':autocmd! tea BufRead *.tea', ['autocmd -> autocmd-remove']],
  [':au! BufRead *.tea Brew', ['au -> :autocmd']],
  [':au BufRead', ['au -> :autocmd']],
])('links in %j', (code, links) => {
  expect(shown(code).links).toEqual(links)
})

test("in the editor's own manual, a line may start with a builtin", () => {
  expect(shown('list2str([32])', undefined, 'editor').links).toEqual(['list2str -> list2str()'])
})

test('Lua has its colours after a bare >', () => {
  expect(shown('local tea = "green" -- hot').coloured.map((text) => text.trim())).toEqual(
    expect.arrayContaining(['local', '"green"', '-- hot']),
  )
})

test.each([
  ['vim.keymap.set("n", "t", brew)', ['vim.keymap.set -> vim.keymap.set()']],
  [
    'vim.api.nvim_put(vim.fn.expand("%"))',
    ['vim.api.nvim_put -> nvim_put()', 'vim.fn.expand -> expand()'],
  ],
  ['vim.wo.wrap = false -- not vim.o.wrap', ["vim.wo.wrap -> 'wrap'"]],
  ['require("tea").setup({ name = "tea.setup" })', ['setup -> tea.setup()']],
  ['local x = map(vim.fn.nothing(), pot.tea.setup())', []],
])('Lua names in %j', (code, links) => {
  expect(shown(code).links).toEqual(links)
  expect(shown(code, 'lua').links).toEqual(links)
})

test('Lua in Vim script is Lua', () => {
  const code = 'let g:cups = 2\nlua tea.setup(map(1))\nlua << EOF\nvim.o.wrap = true\nEOF'
  expect(shown(code, 'vim').links).toEqual([
    'let -> :let',
    'lua -> :lua',
    'tea.setup -> tea.setup()',
    'lua -> :lua',
    "vim.o.wrap -> 'wrap'",
  ])
})
