import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { root } from '../lib/root.ts'

const read = (path) => readFileSync(join(root, path), 'utf8')

/** The names that a module exports, types among them. */
function exportsOf(path) {
  const source = read(path)
  const all = (pattern) => [...source.matchAll(pattern)].map(([, found]) => found)
  return [
    ...all(/^export (?:type )?\* from '(.*)'/gm).flatMap((to) =>
      exportsOf(join(dirname(path), to)),
    ),
    ...all(/^export (?:type )?\{([^}]*)\}/gm).flatMap((list) => list.match(/\w+(?=\s*(?:,|$))/g)),
    ...all(/^export (?:async )?(?:function|const|class|interface|type) (\w+)/gm),
  ]
}

test.each([
  ['packages/vimhelp-parser/src/index.ts', 'packages/vimhelp-parser/README.md', 'parseHelp'],
  ['packages/vimhelp-site/src/index.ts', 'docs/config.md', 'Diagnostic'],
  ['packages/vimhelp-site/src/astro.ts', 'docs/astro.md', 'helpLoader'],
])('each export of %s is in %s', (entry, page, known) => {
  const names = exportsOf(entry)
  expect(names).toContain(known)
  expect(names.filter((name) => !new RegExp(`\\b${name}\\b`).test(read(page)))).toEqual([])
})

test('each link between the docs leads to a file and a heading', () => {
  const prose = (path) => read(path).replace(/^```.*?^```/gms, '')
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-')
  const headings = (path) => [...prose(path).matchAll(/^#+ (.*)/gm)].map(([, text]) => slug(text))
  const docs = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'))
  const pages = ['README.md', 'CONTRIBUTING.md', 'packages/vimhelp-parser/README.md']
  const links = [...pages, ...docs.map((name) => `docs/${name}`)].flatMap((page) =>
    [
      ...prose(page)
        .replace(/`.*?`/g, '')
        .matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g),
    ].map(([, path, fragment]) => ({
      page,
      to: path ? join(dirname(page), path) : page,
      fragment,
    })),
  )
  expect(links.length).toBeGreaterThan(50)
  const isDead = ({ to, fragment }) =>
    !existsSync(join(root, to)) || (fragment && !headings(to).includes(fragment))
  expect(links.filter(isDead)).toEqual([])
})
