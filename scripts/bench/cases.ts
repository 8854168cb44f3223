/** The work that the benchmark measures, each case on a clone of Vim's repository. */
import { execFileSync } from 'node:child_process'
import { appendFileSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseHelp } from 'vimhelp-parser'
import { cliPath } from '../lib/root.ts'
import { commitFiles, runGit, tempFolder } from '../lib/testing.ts'
import { type Measurement, measure, printRatio, report, whileBusy } from './measure.ts'
import { reportReload } from './reload.ts'

interface Bench {
  repository: string
  runs: number
  /** The seconds that the `--peer` commands took together. */
  peers: number
}

const docOf = (repository: string): string => join(repository, 'runtime/doc')

function helpFiles(repository: string): [name: string, text: string][] {
  return readdirSync(docOf(repository))
    .filter((name) => name.endsWith('.txt'))
    .map((name) => [name, readFileSync(join(docOf(repository), name), 'utf8')])
}

function cli(args: string[], cache = tempFolder()): Promise<Measurement> {
  return measure(process.execPath, [cliPath, ...args], { VIMHELP_SITE_CACHE: cache })
}

function build(args: string[], cache?: string, out = tempFolder()): Promise<Measurement> {
  return cli(['build', ...args, '--out', out], cache)
}

/** A clone that a case may change. */
function scratchClone(repository: string): string {
  const folder = join(tempFolder(), 'vim')
  runGit(repository, 'clone', '-q', '--shared', '.', folder)
  return folder
}

export const cases: Record<string, (bench: Bench) => Promise<void>> = {
  async parse({ repository, runs }) {
    const texts = helpFiles(repository).map(([, text]) => text)
    const megabytes = (Buffer.byteLength(texts.join('')) / 1e6).toFixed(1)
    const pass = async (): Promise<Measurement> => {
      const started = performance.now()
      for (const text of texts) parseHelp(text)
      return { seconds: (performance.now() - started) / 1000 }
    }
    await report(`parse ${megabytes} MB, first pass`, 1, pass)
    await report(`parse ${megabytes} MB, later passes`, runs, pass)
  },

  async build({ repository, runs, peers }) {
    const args = [repository, '--diffs', 'none']
    const [cache, out] = [tempFolder(), tempFolder()]
    const cold = await report('cold build, --diffs none', runs, () => build(args))
    await build(args, cache, out)
    const warm = await report('the same with nothing changed', runs, () => build(args, cache, out))
    const busy = await whileBusy(() =>
      report('cold, beside one busy process a core', runs, () => build(args)),
    )
    if (peers > 0) printRatio('cold against the peers together', cold, peers)
    printRatio('nothing changed against cold', warm, cold)
    printRatio('busy against quiet', busy, cold)
  },

  async history({ repository }) {
    const [clone, cache, warm, cold] = [
      scratchClone(repository),
      tempFolder(),
      tempFolder(),
      tempFolder(),
    ]
    const log = `git -C "$0" log -p -- 'runtime/doc/*.txt'`
    const git = await report('git log -p of the help files', 1, () =>
      measure('sh', ['-c', log, clone]),
    )
    const ours = await report('cold build, all help history', 1, () => build([clone], cache, warm))
    printRatio('cold against git log -p', ours, git)
    appendFileSync(join(docOf(clone), 'eval.txt'), '\n\t\t*benchmark-tag*\nA new paragraph.\n')
    commitFiles(clone, 'runtime(doc): add a paragraph', {})
    await report('rebuild after one new commit', 1, () => build([clone], cache, warm))
    await report('the same, cold', 1, () => build([clone], undefined, cold))
    execFileSync('diff', ['-rq', warm, cold], { stdio: 'inherit' })
    console.log('  the rebuilt site equals the cold one')
  },

  async serve({ repository, runs }) {
    const text = readFileSync(join(docOf(repository), 'terminal.txt'))
    const plugin = tempFolder()
    commitFiles(plugin, 'Start', { 'doc/terminal.txt': text })
    await reportReload('a plugin', runs, [plugin], join(plugin, 'doc/terminal.txt'))
    const clone = scratchClone(repository)
    for (const name of ['eval.txt', 'builtin.txt']) {
      await reportReload(
        'the full manual',
        runs,
        [clone, '--diffs', 'none'],
        join(docOf(clone), name),
      )
    }
  },

  async file({ repository, runs }) {
    for (const verb of ['check', 'markdown']) {
      for (const name of ['usr_41.txt', 'eval.txt']) {
        await report(`${verb} ${name}`, runs, () => cli([verb, join(docOf(repository), name)]))
      }
    }
  },

  /** Each further copy of the manual has its own file names, tags and links. */
  async scale({ repository }) {
    const copy = (n: number): [string, string][] =>
      helpFiles(repository).map(([name, text]) =>
        n === 0
          ? [name, text]
          : [`c${n}-${name}`, text.replace(/(?<=^|\s)([*|])([^\s*|]+)\1/g, `$1$2_${n}$1`)],
      )
    for (const times of [1, 10]) {
      const files = Array.from({ length: times }, (_, n) => copy(n)).flat()
      const folder = tempFolder(Object.fromEntries(files))
      await report(`cold build, ${times} x the manual`, 1, () => build([folder, '--diffs', 'none']))
    }
  },

  async all({ repository }) {
    await report('cold build, --diffs all', 1, () => build([repository, '--diffs', 'all']))
  },
}

export const defaultCases: string[] = ['parse', 'build', 'history', 'serve', 'file']
