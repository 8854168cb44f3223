/**
 * Converts copies of other people's plugins and vimrcs, and holds each to its original.
 *
 *   node -C vimhelp-source scripts/conformance/convert-plugins.ts VIM RUNTIME FOLDER [--only NAME] [--keep-names] [--verbose]
 *
 * FOLDER holds `plugins/NAME/` and `vimrcs/NAME`. If it holds `suites/NAME.sh` too, that runs in
 * the plugin's folder with `$TEST_VIM` set, and must print its results as TAP or as Vader does.
 * docs/conformance-converter.md has examples.
 */
import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { convertFolder, reportShares, type Script } from './convert/folder.ts'
import { differences, type Editor, type Observations, observe } from './convert/observe.ts'
import { check } from './convert/report.ts'
import { compareSuite } from './convert/suite.ts'

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string' },
    verbose: { type: 'boolean' },
    'keep-names': { type: 'boolean' },
  },
})
const [program, runtime, folder] = positionals.map((path) => resolve(path))
if (!program || !runtime || !folder) {
  console.error(
    'usage: convert-plugins.ts VIM RUNTIME FOLDER [--only NAME] [--keep-names] [--verbose]',
  )
  process.exit(2)
}

/** What Vim loads of a plugin. Its tests stay as they are. */
const loadable =
  /^(?:after\/)?(?:plugin|autoload|ftplugin|ftdetect|indent|syntax|compiler|colors|lib|\w+_(?:plugin|linters|checkers))\/.*\.vim$/

const loadPlugin = `
let &runtimepath = s:input.root . ',' . &runtimepath . ',' . s:input.root . '/after'
call Record('starting', s:Errors('runtime! plugin/**/*.vim') + s:State('global'))
for s:path in s:input.paths
  let s:full = s:input.root . '/' . s:path
  if index(map(getscriptinfo(), 'v:val.name'), s:full) < 0
    new
    call Record(s:path, s:Errors('source ' . fnameescape(s:full)) + s:State('buffer'))
    silent! bwipeout!
  endif
endfor
call Record('compiling', s:Compile(s:input.root, s:input.failing))`

/** Not under `:silent!`, which would hide that a vimrc ends at its first error. */
const loadVimrc = `
for s:round in ['starting', 'sourced again']
  call Record(s:round, s:Errors('source ' . fnameescape(s:input.root . '/vimrc'), '') + s:State('global'))
endfor
call Record('compiling', s:Compile(s:input.root))`

function runSuite(editor: Editor, suite: string, cwd: string): Observations {
  const env = { ...process.env, TEST_VIM: editor.program, VIMRUNTIME: editor.runtime }
  const run = spawnSync('sh', [suite], { cwd, env, input: '', encoding: 'utf8', timeout: 600_000 })
  // A suite that hangs or cannot start fails its own check, and the others still run.
  if (run.error) console.error(`${suite}: ${run.error.message}`)
  return new Map([['suite', run.error ? [] : run.stdout.trim().split('\n')]])
}

/** Both dialects run at the same path, so that no value differs by its folder. */
function compare(editor: Editor, source: string, name: string, suite?: string): Script[] {
  const scratch = mkdtempSync(join(tmpdir(), 'vimhelp-plugin-'))
  try {
    const root = join(scratch, name)
    cpSync(source, suite ? root : join(root, 'vimrc'), { recursive: true })
    const paths = readdirSync(root, { recursive: true, encoding: 'utf8' })
      .filter((path) => loadable.test(path))
      .sort()
    const run = (failing: string[]): Observations =>
      new Map([
        ...observe(editor, suite ? loadPlugin : loadVimrc, { root, paths, failing }),
        ...(suite && existsSync(suite) ? runSuite(editor, suite, root) : []),
      ])
    const before = run([])
    const scripts = convertFolder(root, suite ? loadable : /^vimrc$/, {
      keepNames: flags['keep-names'],
    })
    // Such a file needs another plugin, or a buffer that its own has set up.
    const failing = paths.filter((path) => /^E\d+:/.test(before.get(path)?.[0] ?? ''))
    const after = run(failing)
    const part = (fails: boolean): Observations =>
      new Map([...before].filter(([observed]) => failing.includes(observed) === fails))
    const stopped = differences(part(true), after).length
    const errors = stopped ? `; ${stopped} differ after an error that the original gives too` : ''
    const lines = before.get('suite')
    const tests = lines && compareSuite(lines, after.get('suite') ?? [])
    const { length } = differences(part(false), after)
    const refused = scripts.filter(({ conversion }) => !conversion.ok).length
    const findings = [
      refused > 0 && `${refused} of ${scripts.length} files are refused`,
      scripts.length === 0 && 'it has no legacy script to convert',
      refused < scripts.length &&
        `${before.size - length - stopped} of ${before.size} observations are the same${errors}`,
      refused < scripts.length && tests?.summary,
    ]
    check(
      length === 0 && refused === 0 && scripts.length > 0 && tests?.passed !== false,
      `${name}: ${findings.filter(Boolean).join('; ')}`,
    )
    return scripts.map((script) => ({ ...script, path: join(name, script.path) }))
  } finally {
    rmSync(scratch, { recursive: true })
  }
}

function namesIn(path: string): string[] {
  return existsSync(path) ? readdirSync(path).filter((name) => name === (flags.only ?? name)) : []
}

const kinds = ['plugins', 'vimrcs']
if (kinds.every((kind) => namesIn(join(folder, kind)).length === 0)) {
  console.error(`${folder} has no ${flags.only ?? 'NAME'} in plugins/ or vimrcs/`)
  process.exit(2)
}
for (const kind of kinds) {
  const names = namesIn(join(folder, kind))
  const scripts = names.sort().flatMap((name) => {
    const suite = kind === 'plugins' ? join(folder, 'suites', `${name}.sh`) : undefined
    return compare({ program, runtime }, join(folder, kind, name), name, suite)
  })
  if (names.length > 0) reportShares(`${names.length} ${kind}`, scripts, flags.verbose)
}
