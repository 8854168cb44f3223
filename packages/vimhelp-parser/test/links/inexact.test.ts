import { expect, test } from 'vitest'
import { createFollower } from '../../src/links/inexact.ts'

const names = ['kettle-on', 'teapot-lid', 'x'.repeat(1_000_000)]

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
