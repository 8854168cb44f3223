import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { cpSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, expect, test } from 'vitest'
import { root } from '../lib/root.ts'
import { commitFiles, runGit, tempFolder } from '../lib/testing.ts'

const slow = 900_000
const help = { 'doc/tiny.txt': '*tiny.txt*\tA tiny plugin\n\nSee |tiny.txt|: >vim\n\techo 1\n' }

// A user's shell: the oldest supported Node, and nothing of the workspace.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|pnpm_|NODE_(ENV|PATH))/i.test(name)),
)
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' })
const project = (files = {}) => tempFolder({ 'package.json': '{ "type": "module" }', ...files })

// A copy of the work tree, so that packing never rebuilds the command under other tests.
const checkout = tempFolder()

beforeAll(() => {
  const folders = env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'))
  env.PATH = folders.join(delimiter)
  const node20 = project({ 'package.json': '{ "allowScripts": { "node": true } }' })
  if (!run(node20, 'node', '-v').startsWith('v20.')) {
    run(node20, 'npm', 'install', 'node@20')
    env.PATH = [join(node20, 'node_modules/.bin'), ...folders].join(delimiter)
  }
  expect(run(node20, 'node', '-v')).toMatch(/^v20\./)

  for (const file of runGit(root, 'ls-files', '-coz', '--exclude-standard').split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(checkout, file))
  }
  commitFiles(checkout, 'Copy', {})
}, slow)

function pack(folder) {
  const destination = tempFolder()
  const name = run(join(checkout, folder), 'npm', 'pack', '--pack-destination', destination)
  return join(destination, name.trim().split('\n').at(-1))
}

function fingerprint(folder) {
  const hash = createHash('sha256')
  for (const name of readdirSync(folder, { recursive: true }).sort()) {
    hash.update(`${name} ${statSync(join(folder, name)).mtimeMs}`)
  }
  return hash.digest('hex')
}

function typeCheck(folder, file) {
  const tsc = join(root, 'node_modules/typescript/bin/tsc')
  return run(folder, 'node', tsc, '--strict', '--noEmit', '--module', 'nodenext', file)
}

function expectWorkingCommand(spec) {
  const folder = project({
    ...help,
    'use.js': `import { build } from 'vimhelp-site'
      console.log((await build({ sources: ['@manual'], out: 'own' })).helpFiles)`,
    'typed.ts': `import { build, type Config } from 'vimhelp-site'
      // @ts-expect-error
      const wrong: Config = { diffs: 'some' }
      export const files: number = (await build(wrong)).files`,
  })
  run(folder, 'npm', 'install', spec)
  const before = fingerprint(join(folder, 'node_modules'))
  expect(run(folder, 'node_modules/.bin/vimhelp-site', 'build')).toContain('_site/index.html')
  expect(readFileSync(join(folder, '_site/tiny.txt.html'), 'utf8')).toContain('id="tiny.txt"')
  expect(run(folder, 'node', 'use.js')).toBe('1\n')
  expect(existsSync(join(folder, 'own/vimhelp-site.txt.html'))).toBe(true)
  expect(fingerprint(join(folder, 'node_modules'))).toBe(before)
  expect(typeCheck(folder, 'typed.ts')).toBe('')
}

test('installs from git', () => expectWorkingCommand(`git+${pathToFileURL(checkout)}`), slow)

test.each(['.', 'packages/vimhelp-site'])(
  'installs from the tarball of %s',
  (folder) => expectWorkingCommand(pack(folder)),
  slow,
)

test(
  'the parser installs alone, with types',
  () => {
    const folder = project({
      'use.js': `import { parseHelp } from 'vimhelp-parser'
        console.log(JSON.stringify(parseHelp('See |a|.')))`,
      'typed.ts': `import type { RootContent } from 'mdast'
        import { parseHelp } from 'vimhelp-parser'
        export const node: RootContent | undefined = parseHelp('').children[0]
        export const tag: RootContent = { type: 'helpTag', value: 'a' }
        // @ts-expect-error
        parseHelp(1)`,
    })
    run(folder, 'npm', 'install', pack('packages/vimhelp-parser'))
    expect(run(folder, 'node', 'use.js')).toContain('"type":"helpLink"')
    expect(typeCheck(folder, 'typed.ts')).toBe('')
  },
  slow,
)

test('the root manifest and the generator’s describe the same package', () => {
  const read = (folder) => JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'))
  const { name, version, engines, dependencies } = read('packages/vimhelp-site')
  expect(read('.')).toMatchObject({ name, version, engines })
  expect(read('.').dependencies).toEqual(dependencies)
})

test('the lockfile names no registry', () => {
  expect(readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8')).not.toMatch(/tarball: *https?:/)
})
