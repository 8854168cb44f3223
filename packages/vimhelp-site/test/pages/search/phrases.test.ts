import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { requireProgram } from '../../../../../scripts/lib/programs.ts'
import { ownPhrasePaths, parsePhraseFile } from '../../../src/pages/search/phrase-file.ts'

const files = (await ownPhrasePaths()).map((path) => ({ path, text: readFileSync(path, 'utf8') }))
const tags = new Set(
  files.flatMap(({ path, text }) => parsePhraseFile(text, path).map(([tag]) => tag)),
)

function installedTags(): Set<string> {
  const flags = ['--clean', '-es', '-c', 'call setline(1, $VIMRUNTIME) | print | quit!']
  const runtime = execFileSync(requireProgram('vim'), flags, { encoding: 'utf8' }).trim()
  return new Set(readFileSync(join(runtime, 'doc/tags'), 'utf8').match(/^[^\t\n]+/gm))
}

test('a thousand tags or more have phrases, which say that they are model-written', () => {
  expect(tags.size).toBeGreaterThanOrEqual(1000)
  for (const { text } of files) expect(text).toMatch(/^#.*model-written/)
})

// The installed Vim may be older than the manual that the phrases were written from, so the tags
// that came after Vim 9.0 are listed. `scripts/conformance/search.ts` checks all against a manual.
test('each tag is in the installed Vim, or is listed as newer', () => {
  const newer = readFileSync(new URL('newer-tags.txt', import.meta.url), 'utf8').match(
    /^[^#\n].*/gm,
  )
  const known = new Set([...installedTags(), ...(newer ?? [])])
  expect([...tags].filter((tag) => !known.has(tag))).toEqual([])
  expect(newer?.filter((tag) => !tags.has(tag))).toEqual([])
})

test.each([
  ['- a list', /^asked\.yaml: .*must be a YAML mapping/],
  ['J: [a: b]', /^asked\.yaml: J\[0\]: must be a phrase/],
  ['J: [one]\nJ: [two]', /^asked\.yaml: not a phrase file: .*unique/],
])('%j is refused', (text, message) => {
  expect(() => parsePhraseFile(text, 'asked.yaml')).toThrow(message)
})
