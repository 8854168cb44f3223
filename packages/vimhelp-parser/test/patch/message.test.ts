import { parseCommit, parseCommitMessage, personName } from 'vimhelp-parser'
import { expect, test } from 'vitest'
import { diffLines, fixture, lines } from './helpers.ts'

test.each([
  ['patch 9.1.0027: lid is loose', '9.1.0027', 'lid is loose'],
  ['Patch 9.0.2050v2: lid is loose', '9.0.2050', 'lid is loose'],
  ['patch 9.2.0: a release', '9.2.0', 'a release'],
  ['patch 7.4.1000', '7.4.1000', ''],
  ['updated for version 7.3.100', '7.3.100', ''],
  ['updated for version 7.0-123', '7.0.123', ''],
  ['updated for version 7.2a.001', '7.2a.001', ''],
  ['updated for version 7.2c-003', '7.2c.003', ''],
  ['updated for version 7.2-167fix', '7.2.167', ''],
  ['updated for version 7.0232', '7.0232', ''],
  ['updated for version 7.0g05', '7.0g05', ''],
  ['updated for version 7.2a', undefined, 'updated for version 7.2a'],
  ['runtime(doc): fix a typo', undefined, 'runtime(doc): fix a typo'],
  ['Missing part of patch 8.0.0014', undefined, 'Missing part of patch 8.0.0014'],
  ['patch memory leak', undefined, 'patch memory leak'],
])('subject: %s', (subject, number, title) => {
  const message = parseCommitMessage(subject)
  expect([message.subject, message.number, message.title]).toEqual([subject, number, title])
})

test('fields are unwrapped, and trailers are told from the body', () => {
  const message = lines(
    'patch 9.1.0001: lid is loose',
    '',
    'Problem:  The lid falls off when',
    '          pouring.',
    'Solution: Add a hinge.',
    '',
    'Fix: it was the spring.',
    'See scp://user@host/file and <C-@>.',
    '',
    'closes: #12',
    'Signed-off-by: Test Author <author@example.org>',
    'Co-Authored-By: bot[bot] <1+bot[bot]@example.org>',
    'Reported-by: finder@example.org',
  )
  expect(parseCommitMessage(message)).toEqual({
    subject: 'patch 9.1.0001: lid is loose',
    title: 'lid is loose',
    number: '9.1.0001',
    problem: 'The lid falls off when pouring.',
    solution: 'Add a hinge.',
    body: 'Fix: it was the spring.\nSee scp://user@host/file and <C-@>.',
    trailers: [
      { key: 'closes', value: '#12' },
      { key: 'Signed-off-by', value: 'Test Author' },
      { key: 'Co-Authored-By', value: 'bot[bot]' },
      { key: 'Reported-by', value: '' },
    ],
  })
})

test.each(['\n', ' '])('fields may follow the subject directly, after %j', (gap) => {
  const message = ['patch 7.4.1000', 'Problem:    Cold.', 'Solution:   Heat.'].join(gap)
  expect(parseCommitMessage(message)).toMatchObject({
    subject: 'patch 7.4.1000',
    title: 'Cold.',
    problem: 'Cold.',
    solution: 'Heat.',
  })
})

test.each([
  ['A B <a@example.org>', 'A B'],
  ['"B, A \\"Al\\"" <a@example.org>', 'B, A "Al"'],
  ['a@example.org (A B)', 'A B'],
  ['A B <a at example dot org>', 'A B'],
  ['<someone@example.org>', 'someone'],
  ['someone@example.org', 'someone'],
])('the name in %s', (text, name) => {
  expect(personName(text)).toBe(name)
})

test('a commit that comes in parts', () => {
  const patch = parseCommit({
    commit: 'abc1234',
    author: 'author@example.org',
    date: '2020-01-02T09:00:00+00:00',
    message: 'Add the bang',
    diff: fixture('kettle.diff'),
  })
  expect(patch.info).toMatchObject({ title: 'Add the bang', author: 'author', commit: 'abc1234' })
  expect(diffLines(patch)).toContain('+\t:Boil!')
})
