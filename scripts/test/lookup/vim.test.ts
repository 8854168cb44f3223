import { join } from 'node:path'
import { expect, test } from 'vitest'
import { compareWithVim } from '../../conformance/lookup/compare.ts'
import { installedDocFolder, readTagNames } from '../../conformance/lookup/vim.ts'

test('2,000 generated queries land where the installed Vim lands', () => {
  const outcomes = compareWithVim(readTagNames(join(installedDocFolder(), 'tags')), 2000, 1)
  expect(outcomes.length).toBeGreaterThan(2000)
  expect(outcomes.filter(({ vim }) => vim !== undefined).length).toBeGreaterThan(1500)
  expect(outcomes.filter(({ vim, ours }) => vim !== ours)).toEqual([])
})

test('tags beyond ASCII rank by their bytes, as in Vim', () => {
  const tags = [
    'café',
    'cafe-x',
    'éa',
    'Éa',
    'ééa',
    'xxa',
    '名前',
    '名前-a',
    'a-🚀-b',
    'a-x-b',
    '🚀a',
  ]
  const outcomes = compareWithVim(tags, 400, 1)
  expect(outcomes.length).toBeGreaterThan(100)
  expect(outcomes.filter(({ vim, ours }) => vim !== ours)).toEqual([])
})
