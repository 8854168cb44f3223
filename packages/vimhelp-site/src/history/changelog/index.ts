import { resolveCommit } from '../../input/git/objects.ts'
import type { Inputs, Source } from '../../input/sources/types.ts'
import { readNotes } from '../../manual/editors/release-notes.ts'
import { UserError } from '../../util/errors.ts'
import type { Run } from '../../util/reporter.ts'
import { scanOf } from '../scan/index.ts'
import type { Scan } from '../scan/types.ts'
import type { HistorySettings } from '../types.ts'
import { layOut } from './layout.ts'
import { releaseNotesOf } from './notes.ts'
import { copyNames, findOriginals, patchFileLog, savedPatches } from './patch-files.ts'
import { sourceLog } from './source-log.ts'
import type { Changelog, Draft, Log } from './types.ts'

/** `serve` makes a new site on every save, and the changelog seldom differs from the last. */
let last: { inputs: unknown[]; changelog: Changelog } | undefined

export async function changelogOf(
  manual: Inputs,
  settings: HistorySettings,
  run: Run,
): Promise<Changelog> {
  const skipsHistory = settings.diffs === 'none'
  if (skipsHistory && manual.patches.length === 0) return layOut([])
  const scans = skipsHistory ? [] : await scanSources(settings, manual.sources, run)
  const inputs = [
    ...[settings.diffs, settings.since, ...scans],
    ...manual.patches.flatMap(({ origin, text }) => [origin, text]),
    ...manual.sources.flatMap((source) => [
      JSON.stringify({ ...source, files: undefined }),
      ...releaseNotesOf(source).map(({ text }) => text),
    ]),
  ]
  if (last?.inputs.length !== inputs.length || last.inputs.some((one, at) => one !== inputs[at])) {
    last = { inputs, changelog: layOut(await draftLogs(manual, scans)) }
  }
  return last.changelog
}

/** Starts the scans that `changelogOf` will ask for, which also reports their failure. */
export function startScans(settings: HistorySettings, sources: Source[], run: Run): void {
  if (settings.diffs !== 'none') scanSources(settings, sources, run).catch(() => {})
}

/** `--since` bounds each repository that has that revision. */
async function scanSources(
  settings: HistorySettings,
  sources: Source[],
  run: Run,
): Promise<(Scan | undefined)[]> {
  const { since, encoding, diffs } = settings
  const options = { encoding, allFiles: diffs === 'all' }
  const starts = await Promise.all(
    sources.map(({ repository: git }) =>
      git && since ? resolveCommit(git.dir, since) : undefined,
    ),
  )
  if (since && !starts.some(Boolean)) {
    const hasGit = sources.some(({ repository }) => repository)
    const reason = hasGit ? 'no source has that revision' : 'no source is a git repository'
    throw new UserError(`cannot start history after "${since}": ${reason}`)
  }
  return Promise.all(
    sources.map(
      ({ name, repository, editor }, at) =>
        repository && scanOf({ ...repository, ...options, editor, since: starts[at] }, name, run),
    ),
  )
}

async function draftLogs(manual: Inputs, scans: (Scan | undefined)[]): Promise<Log<Draft>[]> {
  const saved = savedPatches(manual.patches)
  const originals = await findOriginals(saved, manual.sources)
  const replaced = new Map(originals.map((one) => [one.commit.id, copyNames(one)]))
  const logs = scans.map((scan, at) => {
    const source = manual.sources[at] as Source
    const notes = readNotes(releaseNotesOf(source))
    return sourceLog({ source, scan, notes }, replaced)
  })

  const listed = new Set(logs.flatMap(({ items }) => items.map(({ commit }) => commit?.id)))
  const copies = new Set(originals.flatMap((one) => one.copies))
  const patchFiles = patchFileLog(
    saved.filter((one) => !copies.has(one)),
    originals.filter(({ commit }) => !listed.has(commit.id)),
  )
  return [...logs, patchFiles].filter(({ items, scan }) => items.length > 0 || scan)
}
