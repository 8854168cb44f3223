import rehypeStringify from 'rehype-stringify'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import { unified } from 'unified'
import { visit } from 'unist-util-visit'
import { remarkVimPatch } from 'vimhelp-parser'
import { expect, test } from 'vitest'
import { fixture, lines } from './helpers.ts'

const patch = lines(
  'commit abc1234',
  'Author: Test <test@example.org>',
  'Date:   Thu Jan 2 09:00:00 2020 +0000',
  '',
  '    patch 8.2.0042: <b> is *bold*',
  '    ',
  '    Problem: Cold.',
  '    ',
  '    closes: #1',
  '',
  'diff --git a/a.txt b/b.txt',
  'rename from a.txt',
  'rename to b.txt',
  '--- a/a.txt',
  '+++ b/b.txt',
  '@@ -1 +1 @@',
  '-```',
  '+<i>',
  '\\ No newline at end of file',
)
const markdown = (text) =>
  String(unified().use(remarkVimPatch).use(remarkStringify).processSync(text))

test('remark-stringify follows', () => {
  expect(markdown(patch)).toBe(
    lines(
      '# patch 8.2.0042: \\<b> is \\*bold\\*\n',
      '**Problem:** Cold.\n',
      '* closes: #1\n',
      'Test, 2020-01-02, abc1234\n',
      '## `b.txt` (renamed from a.txt)\n',
      '````diff\n@@ -1 +1 @@\n-```\n+<i>\n\\ No newline at end of file\n````',
    ),
  )
})

test('remark-rehype follows', () => {
  const processor = unified().use(remarkVimPatch).use(remarkRehype).use(rehypeStringify)
  const html = String(processor.processSync(patch))
  expect(html).toContain('<h1>patch 8.2.0042: &#x3C;b> is *bold*</h1>')
  expect(html).toContain('<h2><code>b.txt</code> (renamed from a.txt)</h2>')
  expect(html).toContain('<code class="language-diff">@@ -1 +1 @@\n-```\n+&#x3C;i>\n')
  expect(String(processor.processSync(fixture('kettle.gitea.txt')))).toContain('lost the + and -')
})

test('uncertain text is not fenced as a diff, and stands under its notice', () => {
  const text = markdown(fixture('kettle.gitea.txt'))
  expect(text).toMatch(/> This copy has lost the \+ and - markers[^`]*```text/)
  expect(text).not.toContain('```diff')
})

test("another plugin's edits reach the HTML", () => {
  const edit = () => (tree) =>
    visit(tree, (node) => {
      if (node.type === 'patch') node.info.author = 'Someone'
      if (node.type === 'patchFile') node.path = 'c.txt'
      if (node.type === 'patchHunk') node.data = { hProperties: { title: 'first' } }
      if (node.type === 'patchLine') node.value = node.kind
    })
  const processor = unified().use(remarkVimPatch).use(edit).use(remarkRehype).use(rehypeStringify)
  const html = String(processor.processSync(patch))
  expect(html).toContain('<p>Someone, 2020-01-02')
  expect(html).toContain('<code>c.txt</code>')
  expect(html).toContain('title="first">@@ -1 +1 @@\n-removed\n+added\n')
})

test("another plugin's own hChildren win", () => {
  const replace = () => (tree) =>
    visit(tree, 'patchFile', (node) => {
      node.data.hChildren = [{ type: 'text', value: 'mine' }]
    })
  const processor = unified().use(remarkVimPatch).use(replace).use(remarkRehype)
  expect(String(processor.use(rehypeStringify).processSync(patch))).toContain('<section>mine<')
})
