/** The README's and the Pages workflow's own commands, and the tarballs, on npm 10 to 12. */
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { cpSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe, expect, test } from 'vitest'
import { parse } from 'yaml'
import { cliPath, root } from '../lib/root.ts'
import { commitFiles, runCli, runGit, tempFolder } from '../lib/testing.ts'
import { installNode, userShell } from '../lib/user-shell.ts'

const slow = 900_000
const help = {
  'doc/tiny.txt':
    '*tiny.txt*\tA tiny plugin\n\nSee |tiny.txt|: >vim\n\techo 1\n<\nOr: >lua\n\tprint(1)\n',
}
const project = (files = {}) => tempFolder({ 'package.json': '{ "type": "module" }', ...files })
const read = (...path) => readFileSync(join(...path), 'utf8')
const workflow = parse(/```yaml\n(.*?)```/s.exec(read(root, 'docs/publishing.md'))[1])

// A copy of the work tree, so that packing never rebuilds the command under other tests.
const checkout = tempFolder()
const gitUrl = `git+${pathToFileURL(checkout)}`

beforeAll(() => {
  for (const file of runGit(root, 'ls-files', '-coz', '--exclude-standard').split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(checkout, file))
  }
  commitFiles(checkout, 'Copy', {})
})

function fingerprint(folder) {
  const hash = createHash('sha256')
  for (const name of readdirSync(folder, { recursive: true }).sort()) {
    hash.update(`${name} ${statSync(join(folder, name)).mtimeMs}`)
  }
  return hash.digest('hex')
}

function typeCheck(run, folder) {
  const tsc = join(root, 'node_modules/typescript/bin/tsc')
  return run(folder, `node '${tsc}' --strict --noEmit --module nodenext typed.ts`)
}

function expectWorkingCommand(run, install) {
  const folder = project({
    ...help,
    'use.js': `import { build } from 'vimhelp-site'
      console.log((await build({ sources: ['@manual'], out: 'own' })).helpFiles)`,
    'typed.ts': `import { build, type Config } from 'vimhelp-site'
      // @ts-expect-error
      const wrong: Config = { diffs: 'some' }
      export const files: number = (await build(wrong)).files`,
  })
  run(folder, install)
  const before = fingerprint(join(folder, 'node_modules'))
  // A cached search index would hide a Pagefind that does not start.
  const cold = { VIMHELP_SITE_CACHE: tempFolder() }
  expect(run(folder, 'npx vimhelp-site build', cold)).toContain('_site/index.html')
  expect(read(folder, '_site/tiny.txt.html')).toContain('id="tiny.txt"')
  expect(run(folder, 'node use.js')).toBe('1\n')
  expect(existsSync(join(folder, 'own/vimhelp-site.txt.html'))).toBe(true)
  expect(fingerprint(join(folder, 'node_modules'))).toBe(before)
  expect(typeCheck(run, folder)).toBe('')
  return folder
}

/** Fails unless `serve` starts, and ends when it is told to. */
const serveAndStop = `node_modules/.bin/vimhelp-site serve >log 2>&1 &
  until grep -qs Serving log; do kill -0 $!; sleep 0.2; done
  kill $!
  for turn in $(seq 150); do kill -0 $! || exit 0; sleep 0.2; done
  kill -9 $!; exit 1`

// `.ci/run` names the oldest that npm 10 runs on. A user's tests need not download it.
const oldNode = process.env.VIMHELP_TEST_NODE
const node = oldNode ? `Node ${oldNode}` : 'the user’s Node'

test(`the README’s command installs from git, on npm 10 and ${node}`, { timeout: slow }, () => {
  const run = userShell(oldNode && installNode(oldNode), 10)
  expect(run(root, 'npm -v')).toMatch(/^10\./)
  if (oldNode) expect(run(root, 'node -v')).toBe(`v${oldNode}\n`)
  const [install] = /^npm install .*git\+\S+/m.exec(read(root, 'README.md'))
  run(expectWorkingCommand(run, install.replace(/git\+\S+/, gitUrl)), serveAndStop)
})

test('the Pages workflow’s commands build a site, on npm 12', { timeout: slow }, () => {
  const run = userShell(process.execPath, 12)
  const [plugin, RUNNER_TEMP] = [tempFolder(), tempFolder()]
  commitFiles(plugin, 'Write the help', help)
  const { steps } = workflow.jobs.publish
  const SITE_URL = 'https://owner.example/tiny'
  for (const step of steps.filter((one) => one.run)) {
    const script = step.run.replace('git+https://github.com/OWNER/vimhelp-site', gitUrl)
    // The tests have their Vim, and leave the system alone.
    run(plugin, `sudo() { :; }\n${script}`, {
      RUNNER_TEMP,
      ...(step.env?.SITE_URL && { SITE_URL }),
    })
  }
  const site = join(plugin, steps.find(({ uses }) => uses?.includes('upload-pages')).with.path)
  expect(read(site, 'sitemap.xml')).toContain(`${SITE_URL}/tiny.txt.html`)
  expect(read(site, 'changes/index.html')).toContain('Write the help')
})

test('no workflow uses an action that runs on Node 20', () => {
  const firstOnNode24 = {
    'actions/checkout': 5,
    'actions/setup-node': 5,
    'actions/configure-pages': 6,
    'actions/upload-pages-artifact': 5,
    'actions/deploy-pages': 5,
  }
  const folder = join(root, '.github/workflows')
  const actions = [workflow, ...readdirSync(folder).map((name) => parse(read(folder, name)))]
    .flatMap(({ jobs }) => Object.values(jobs).flatMap(({ steps }) => steps))
    .flatMap(({ uses }) => (uses ? [uses.split('@v')] : []))
  expect(actions.length).toBeGreaterThan(5)
  expect(actions.filter(([name, major]) => !(major >= firstOnNode24[name]))).toEqual([])
})

describe('tarballs, on npm 11', { timeout: slow }, () => {
  const run = userShell(process.execPath, 11)

  // The installs from git have built from nothing. Here the build finds its work done.
  beforeAll(() => {
    const built = readdirSync(join(root, 'packages')).map((name) => `packages/${name}/dist`)
    for (const path of [...built, 'node_modules/.cache/vimhelp-site']) {
      cpSync(join(root, path), join(checkout, path), { recursive: true })
    }
  })

  function pack(folder) {
    const destination = tempFolder()
    const name = run(join(checkout, folder), `npm pack --pack-destination '${destination}'`)
    return join(destination, name.trim().split('\n').at(-1))
  }

  test.each(['.', 'packages/vimhelp-site'])('that of %s installs', (folder) =>
    expectWorkingCommand(run, `npm install '${pack(folder)}'`),
  )

  test('the parser installs alone, with types', () => {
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
    run(folder, `npm install '${pack('packages/vimhelp-parser')}'`)
    expect(run(folder, 'node use.js')).toContain('"type":"helpLink"')
    expect(typeCheck(run, folder)).toBe('')
  })

  test('packing installs the build’s tools and no others', () => {
    if (!existsSync(join(checkout, 'node_modules/.pnpm'))) pack('packages/vimhelp-parser')
    const installed = readdirSync(join(checkout, 'node_modules/.pnpm'))
    expect(installed).toContainEqual(expect.stringMatching(/^astro@/))
    const others = /^(@biomejs|@astrojs\+check|@img|vitest|playwright|node@|npm@)/
    expect(installed.filter((name) => others.test(name))).toEqual([])
  })
})

test.each(['18.20.8', '20.2.0'])('Node %s is refused in one line', (version) => {
  const pose = `Object.defineProperty(process.versions, 'node', { value: '${version}' })`
  const NODE_OPTIONS = `--require ${join(tempFolder({ 'pose.cjs': pose }), 'pose.cjs')}`
  expect(runCli(['--version'], { env: { NODE_OPTIONS } })).toMatchObject({
    status: 1,
    stderr: `vimhelp-site: needs Node 20.3 or newer; this is Node ${version}\n`,
  })
})

test('an install whose scripts were blocked says so in one line', () => {
  const folder = project({ 'bin/cli.js': read(cliPath) })
  const { status, stderr } = spawnSync(process.execPath, [join(folder, 'bin/cli.js')])
  expect([status, `${stderr}`]).toEqual([1, expect.stringMatching(/^.*--ignore-scripts=false\n$/)])
})

test('the root manifest and the generator’s describe the same package', () => {
  const manifest = (folder) => JSON.parse(read(root, folder, 'package.json'))
  const { name, version, engines, dependencies } = manifest('packages/vimhelp-site')
  expect(manifest('.')).toMatchObject({ name, version, engines })
  expect(manifest('.').dependencies).toEqual(dependencies)
  // npm would download them for every install from git.
  expect(manifest('.').devDependencies).toBeUndefined()
})

test('the lockfile names no registry', () => {
  expect(read(root, 'pnpm-lock.yaml')).not.toMatch(/tarball: *https?:/)
})
