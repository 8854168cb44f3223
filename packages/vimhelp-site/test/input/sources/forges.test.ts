import { join } from 'node:path'
import { expect, test } from 'vitest'
import { tempFolder } from '../../../../../scripts/lib/testing.ts'
import { withAbsolutePaths } from '../../../src/config/settings.ts'
import { commitPage, webUrl } from '../../../src/input/sources/forges.ts'

test.each([
  ['git@github.com:team/walk.git', 'https://github.com/team/walk'],
  ['github.com:team/walk.git', 'https://github.com/team/walk'],
  ['ssh://git@ssh.github.com:443/team/walk', 'https://github.com/team/walk'],
  ['git://GitHub.com/team/walk.git/', 'https://github.com/team/walk'],
  ['git@git.sr.ht:~one/walk', 'https://git.sr.ht/~one/walk'],
  ['https://one:token@example.org/team/walk/', 'https://example.org/team/walk'],
])('the web address of %s', (address, expected) => expect(webUrl(address)).toBe(expected))

test.each([
  'git@github-work:team/walk.git',
  'git@github.com-work:team/walk.git',
  'work:team/walk.git',
  'ssh://git@git.example.org:2222/team/walk',
  'https://forge/team/walk',
  'https://git.office.internal/team/walk',
  'http://192.168.1.4:3000/team/walk',
  'http://[::1]/team/walk',
  '/home/walk',
  'javascript:alert(1)',
])('%s has no web address to publish', (address) => expect(webUrl(address)).toBeUndefined())

test.each([
  ['https://github.com/team/walk', 'commit'],
  ['https://bitbucket.org/team/walk', 'commits'],
  ['https://example.org/projects/TEAM/repos/walk', 'commits'],
  ['https://gitlab.com/team/group/walk', '-/commit'],
  ['https://example.org/bitbucket.org/walk', 'commit'],
])('a commit of %s is under %s', (url, path) => {
  expect(commitPage(url, 'abc')).toBe(`${url}/${path}/abc`)
})

test('host:path is an address, unless it is on the disk or looks like a file', () => {
  const base = tempFolder({ 'old:copy/doc/a.txt': '' })
  const addresses = ['host:team/walk.git', 'host:walk.git', 'example.org:team/walk']
  const paths = ['old:copy/doc', 'notes:2.txt', 'ext::sh -c x/y', 'C:/src', 'a/b:c/d']
  expect(withAbsolutePaths({ sources: [...addresses, ...paths] }, base).sources).toEqual(
    [...addresses, ...paths.map((path) => join(base, path))].map((path) => ({ path })),
  )
})
