import { expect, test } from 'vitest'
import { createFollower } from '../../src/links/inexact.ts'

const filler = Array.from({ length: 5000 }, (_, at) => `${at}`.padEnd(200, 'x'))
const names = ['kettle-on', 'teapot-lid', ...filler]

test('once the work is used up, only the words already followed find a tag', () => {
  const follow = createFollower(names)
  expect(follow('kettle')).toBe('kettle-on')
  for (let at = 0; at < 500; at++) follow(`dead${at}`)
  expect([follow('kettle'), follow('teapot')]).toEqual(['kettle-on', undefined])
})

test('a word of many wildcards is not searched for, and costs the others nothing', () => {
  const follow = createFollower(names)
  expect([follow('x?'.repeat(500)), follow('tea?ot')]).toEqual([undefined, 'teapot-lid'])
})

test('a very long tag is not reached by a part of its name', () => {
  const follow = createFollower([`cup-${'x'.repeat(196)}`, `mug-${'x'.repeat(197)}`])
  expect([follow('cup')?.length, follow('mug')]).toEqual([200, undefined])
})
