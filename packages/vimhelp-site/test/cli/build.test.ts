import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, readdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { requireProgram } from '../../../../scripts/lib/programs.ts'
import { cliPath } from '../../../../scripts/lib/root.ts'
import { commitFiles, runCli, tempFolder, writeFiles } from '../../../../scripts/lib/testing.ts'
import { contentsOf, plugin, read } from '../plugin.ts'

describe('bad input gets one line and no stack trace', () => {
  const cwd = tempFolder({
    'empty/README.md': 'Nothing here.',
    'binary.txt': new Uint8Array([137, 80, 78, 71, 13, 10, 26, 10, 0, 0, 0, 13, 0, 1, 2, 0]),
    'notes.md': '# Notes\n',
    'mine/keep.me': 'mine',
    'ok/a.txt': '*a.txt*\n',
  })
  test.each([
    [['build', 'missing'], 'missing: no such file or folder'],
    [['build', 'empty'], 'empty: no help files'],
    [['build', 'binary.txt'], 'binary.txt: '],
    [['build', 'notes.md'], 'notes.md: neither a help file'],
    [['build', '--oot', 'x'], "unknown option '--oot' (Did you mean --out?)"],
    [['biuld'], "unknown command 'biuld'"],
    [['build', '--diffs', 'some'], 'help, all, none'],
    [['build', 'ok', '--at', 'v1'], 'no source is a git repository'],
    [['build', 'ok', '--at=--output=x'], 'cannot start with "-"'],
    [['build', 'ok', '--site-url', 'javascript:x'], 'must be an http or https URL'],
    [['build', 'ok', '--config', 'none.json'], 'none.json: no such file'],
    [['build', 'ok', '--out', 'mine'], 'mine: this folder holds files that vimhelp-site did not'],
    [['build', 'ok', '--out', 'notes.md'], 'this is a file'],
    [['build', 'ok', '--out', '.'], 'cannot replace the current folder'],
    [['bundle', 'ok', '--out', 'a.tar'], 'must end in .zip or .docset'],
    [['serve', '--port', 'http'], 'from 0 to 65535'],
  ])('%j', (args, message) => {
    const before = contentsOf(cwd)
    const { status, stderr } = runCli(args, { cwd })
    expect(status).toBeGreaterThan(0)
    expect(stderr).toContain(message)
    expect(stderr).toMatch(/^vimhelp-site: [^\n]+\n$/)
    expect(contentsOf(cwd)).toEqual(before)
  })
})

test('each unreadable file is named, and none hides another', () => {
  const cwd = tempFolder({ ...plugin(), 'doc/b.txt': new Uint8Array(64).fill(1, 0, 9) })
  symlinkSync('gone.txt', join(cwd, 'doc/a.txt'))
  const { status, stderr } = runCli(['build', '.', 'missing'], { cwd })
  expect(status).toBe(1)
  expect(stderr.match(/(?<=^vimhelp-site: )[^:]+/gm)).toEqual(['doc/a.txt', 'doc/b.txt', 'missing'])
})

test.each(['', 'build', 'serve', 'bundle', 'check', 'markdown', 'convert'])(
  '%s --help has examples',
  (verb) => {
    const { status, stdout } = runCli([verb, '--help'].filter(Boolean))
    expect(status).toBe(0)
    expect(stdout).toMatch(new RegExp(`Examples:[^]*vimhelp-site ${verb}`))
  },
)

test('with no Vim, the default site is our manual, and says how to get the rest', () => {
  const [cwd, bin] = [tempFolder(), tempFolder()]
  symlinkSync(spawnSync('which', ['git'], { encoding: 'utf8' }).stdout.trim(), join(bin, 'git'))
  const { status, stderr } = runCli(['build'], { cwd, env: { PATH: bin } })
  expect(status).toBe(0)
  expect(stderr).toContain('vimhelp-site build https://github.com/vim/vim')
  expect(read(cwd, '_site/vimhelp-site.txt.html')).toContain('id="vimhelp-site"')
})

test('our manual has no fault by its own check', () => {
  requireProgram('vim')
  expect(runCli(['check', '@manual', '--strict'])).toMatchObject({ status: 0 })
})

describe('the output folder', () => {
  function built(files = plugin()) {
    const cwd = tempFolder(files)
    const result = runCli(['build'], { cwd })
    expect(result).toMatchObject({ status: 0, stdout: expect.stringContaining('_site/index.html') })
    return { cwd, out: join(cwd, '_site'), before: contentsOf(join(cwd, '_site')) }
  }

  function start(cwd, ...args) {
    const child = spawn(process.execPath, [cliPath, 'build', ...args], { cwd, stdio: 'ignore' })
    return { child, exit: once(child, 'exit') }
  }

  test('a rebuild drops stale pages and keeps what the user added', () => {
    const { cwd, out } = built()
    writeFiles(out, { CNAME: 'example.org', '.git/HEAD': 'ref', 'assets/mine.png': 'image' })
    renameSync(join(cwd, 'doc/walk.txt'), join(cwd, 'doc/run.txt'))
    expect(runCli(['build'], { cwd }).status).toBe(0)
    const after = contentsOf(out)
    expect(after).toMatchObject({
      CNAME: 'example.org',
      '.git/HEAD': 'ref',
      'assets/mine.png': 'image',
    })
    expect(Object.keys(after)).toContain('run.txt.html')
    expect(Object.keys(after)).not.toContain('walk.txt.html')
  })

  test('a write that fails, as on a full disk, leaves the last site whole', () => {
    const { cwd, out, before } = built()
    const limited = ['-c', 'trap "" XFSZ; ulimit -f 8; exec "$@"', '-', process.execPath, cliPath]
    const { status, stderr } = spawnSync('sh', [...limited, 'build'], { cwd, encoding: 'utf8' })
    expect(status).toBe(1)
    expect(stderr).toMatch(/^vimhelp-site: [^\n]+\n$/)
    expect(contentsOf(out)).toEqual(before)
    expect(readdirSync(cwd).sort()).toEqual(['_site', 'doc'])
  })

  test.each(['SIGINT', 'SIGKILL'])('%s leaves the last site whole', async (signal) => {
    const { cwd, out, before } = built()
    const { child, exit } = start(cwd, '@vim')
    const isWriting = () => readdirSync(cwd).some((name) => existsSync(join(cwd, name, 'new')))
    await expect.poll(isWriting, { timeout: 60_000 }).toBe(true)
    child.kill(signal)
    expect(await exit).toEqual(signal === 'SIGINT' ? [130, null] : [null, signal])
    expect(contentsOf(out)).toEqual(before)
    if (signal === 'SIGKILL') runCli(['build'], { cwd })
    expect(readdirSync(cwd).sort()).toEqual(['_site', 'doc'])
  })

  test('a site that a kill left between the two renames comes back', () => {
    const { cwd, out, before } = built()
    const staging = join(cwd, `._site.vimhelp-site-${spawnSync('true').pid}-abcdef`)
    mkdirSync(staging)
    renameSync(out, join(staging, 'old'))
    expect(runCli(['build', 'missing'], { cwd }).status).toBe(1)
    expect(contentsOf(out)).toEqual(before)
  })

  test('builds at once end in one whole site', async () => {
    const { cwd, out, before } = built()
    const exits = await Promise.all([1, 2, 3].map(() => start(cwd).exit))
    expect(exits.map(([status]) => status)).toEqual([0, 0, 0])
    expect(contentsOf(out)).toEqual(before)
  })
})

test('cold, warm and damaged caches give the same bytes', () => {
  const cwd = tempFolder({ '.gitignore': '_site' })
  commitFiles(cwd, 'Start', plugin())
  const env = { VIMHELP_SITE_CACHE: tempFolder() }
  const build = (cache = env) => {
    expect(runCli(['build'], { cwd, env: cache }).status).toBe(0)
    return contentsOf(join(cwd, '_site'))
  }
  build()
  commitFiles(cwd, 'Say more', plugin('Walks far, see |walk.txt|. >\n\tlet g:far = 1'))
  const cold = build({ VIMHELP_SITE_CACHE: tempFolder() })
  expect(build()).toEqual(cold)
  const entries = Object.entries(contentsOf(env.VIMHELP_SITE_CACHE))
  expect(entries.length).toBeGreaterThan(0)
  for (const [path, bytes] of entries) {
    writeFileSync(join(env.VIMHELP_SITE_CACHE, path), `${bytes.slice(0, -9)}damaged!!`, 'latin1')
  }
  expect(build()).toEqual(cold)
})
