/**
 * Converts a copy of Vim's runtime, and holds it to the original: indenting, loading, highlighting.
 *
 *   node -C vimhelp-source scripts/conformance/convert-runtime.ts VIM RUNTIME [--only indent|load|highlight] [--verbose]
 *
 * RUNTIME is the `runtime` folder of Vim's source, which has the test files.
 */
import { spawnSync } from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { convertFolder, reportShares, type Script } from './convert/folder.ts'
import { differences, type Editor, type Observations, observe } from './convert/observe.ts'
import { check, detail } from './convert/report.ts'

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, verbose: { type: 'boolean' } },
})
const [program, original] = positionals.map((path) => resolve(path))
if (!program || !original) {
  console.error('usage: convert-runtime.ts VIM RUNTIME [--only indent|load|highlight] [--verbose]')
  process.exit(2)
}

/** Each script is sourced for two buffers, since the second time often takes another path. */
const load = `
for s:path in s:input
  for s:round in [1, 2]
    new
    let s:errors = s:Errors('source $VIMRUNTIME/' . s:path, '')
    call Record(s:path . ' ' . s:round, s:errors + s:State('buffer'))
    bwipeout!
  endfor
endfor
call Record('compiling from ' . s:input[0], s:Compile($VIMRUNTIME))`

const highlight = String.raw`
filetype plugin on
syntax on
for s:path in s:input
  let s:before = copy(g:)
  for s:line in filter(readfile(s:path, '', 20), 'v:val =~# "VIM_TEST_SETUP"')
    silent! execute matchstr(s:line, 'VIM_TEST_SETUP \zs.*')
  endfor
  let s:lines = s:Errors('split ' . fnameescape(s:path), '')
  for s:lnum in range(1, line('$'))
    let s:ids = uniq(map(range(1, col([s:lnum, '$'])), {_, col -> synID(s:lnum, col, 0)}), 'N')
    call add(s:lines, s:lnum . ' ' . join(map(s:ids, {_, id -> synIDattr(id, 'name') . '>' . synIDattr(synIDtrans(id), 'name')})))
  endfor
  call Record(fnamemodify(s:path, ':t'), ['syntax ' . &syntax] + s:lines)
  bwipeout!
  call filter(g:, 'has_key(s:before, v:key)')
endfor`

/** Vim slows down as highlight groups pile up, and stops at 20,000. */
function inBatches(editor: Editor, driver: string, paths: string[]): Observations {
  const size = 25
  const starts = Array.from({ length: Math.ceil(paths.length / size) }, (_, index) => index * size)
  return new Map(
    starts.flatMap((start) => [...observe(editor, driver, paths.slice(start, start + size))]),
  )
}

/** What Vim's own runner makes of each test file, whether or not that is what it expects. */
function indent({ program, runtime }: Editor): Observations {
  const folder = join(runtime, 'indent/testdir')
  // A test that gives up a search after so many milliseconds would differ on a busy machine.
  for (const name of readdirSync(folder).filter((file) => file.endsWith('.in'))) {
    const text = readFileSync(join(folder, name), 'latin1')
    writeFileSync(join(folder, name), text.replace(/(?<=_timeout = )\d+/g, '60000'), 'latin1')
  }
  const args = ['--clean', '--not-a-term', '-u', 'testdir/runtest.vim']
  const env = { ...process.env, VIMRUNTIME: runtime }
  spawnSync(program, args, { cwd: join(folder, '..'), env, stdio: 'ignore', timeout: 600_000 })
  const results = readdirSync(folder).filter((name) => /\.(?:out|fail)$/.test(name))
  return new Map(
    results.map((name) => {
      const lines = readFileSync(join(folder, name), 'latin1').split('\n')
      rmSync(join(folder, name))
      return [name.replace(/\.\w+$/, ''), lines.map((line, index) => `${index + 1} ${line}`)]
    }),
  )
}

function checkIndent(before: Observations, after: Observations, scripts: Script[]): void {
  const different = differences(before, after)
  const tested = scripts.filter(({ path }) =>
    before.has(/^indent\/(\w+)\.vim$/.exec(path)?.[1] ?? ''),
  )
  const converted = tested.filter(({ conversion }) => conversion.ok).length
  detail(`${before.size} indent tests, ${tested.length} of them named after a legacy script`)
  check(
    different.length === 0 && converted > 0 && converted >= tested.length - 1,
    `indent: ${converted} of those scripts convert; ${different.length} tests give other text`,
  )
}

const runtime = mkdtempSync(join(tmpdir(), 'vimhelp-runtime-'))
try {
  const unused = /\/(?:doc|lang|spell|tutor|print|dumps)$/
  cpSync(original, runtime, { recursive: true, filter: (path) => !unused.test(path) })
  const inputs = join(runtime, 'syntax/testdir/input')
  if (!existsSync(inputs)) throw new Error(`${original} has no syntax/testdir/input`)
  const editor = { program, runtime }
  const list = (folder: string, wanted: RegExp): string[] =>
    readdirSync(join(runtime, folder))
      .filter((name) => wanted.test(name))
      .map((name) => `${folder}/${name}`)
  // These are no syntax of a language: they switch highlighting on or off, or make a page.
  const language = /^(?!(?:2html|colortest|hitest|manual|nosyntax|syn(?:color|load|tax))\.).*\.vim$/
  const loaded = ['syntax', 'ftplugin', 'indent'].flatMap((folder) => list(folder, language))
  const samples = list('syntax/testdir/input', /\./).map((path) => join(runtime, path))
  const runs: Record<string, () => Observations> = {
    indent: () => indent(editor),
    load: () => inBatches(editor, load, loaded),
    highlight: () => inBatches(editor, highlight, samples),
  }
  const chosen = Object.entries(runs).filter(([name]) => name === (flags.only ?? name))
  const before = chosen.map(([, run]) => run())
  const scripts = convertFolder(
    runtime,
    /^(?:syntax|ftplugin|indent|autoload)\/(?!testdir|generator).*\.vim$/,
  )
  reportShares('syntax/, ftplugin/, indent/ and autoload/', scripts, flags.verbose)
  for (const [index, [name, run]] of chosen.entries()) {
    const [old, now] = [before[index] ?? new Map(), run()]
    if (name === 'indent') checkIndent(old, now, scripts)
    else {
      const { length } = differences(old, now)
      const what = name === 'load' ? `${loaded.length} scripts, each twice` : `${old.size} files`
      check(length === 0, `${name}: ${what}; ${length} differ`)
    }
  }
} finally {
  rmSync(runtime, { recursive: true })
}
