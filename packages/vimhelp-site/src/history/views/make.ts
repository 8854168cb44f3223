/** Makes the pages of changes, or takes them from the cache. It runs on any thread. */
import { parseCommit } from 'vimhelp-parser'
import { Facts } from '../../build/facts.ts'
import { renderWithChrome } from '../../build/renderer.ts'
import { digest } from '../../cache.ts'
import { type Change, changeView } from '../../diff/index.ts'
import { groupBy } from '../../group-by.ts'
import { createHighlighter, type Highlighter } from '../../highlight/index.ts'
import { changedPaths, streamDiffs } from '../git/diffs.ts'
import { placesKey } from '../scan/types.ts'
import type { CommitJob, MakePages, Surroundings, ViewJob } from './types.ts'

type WholeDiffs = Map<string, { diff: string; paths: string[] }>

export function pageMaker(surroundings: Surroundings): MakePages {
  const { chrome, helpFiles, encoding } = surroundings
  const facts = new Facts(surroundings)
  const { tags } = facts
  const patchUrl = (number: string): string | undefined =>
    facts.patchUrl(number)?.replace(/^changes\//, '')
  const siteKey = digest([JSON.stringify({ chrome, helpFiles, encoding })])
  let highlighter: Highlighter | undefined

  async function make(job: ViewJob, diffs: WholeDiffs): Promise<Uint8Array> {
    highlighter ??= await createHighlighter(tags)
    const context = { page: job.page, tags, highlighter, helpFiles, patchUrl }
    const view = await changeView(changeOf(job, diffs), context)
    return renderWithChrome(chrome, 'change', job.page, view)
  }

  async function makeAll(jobs: ViewJob[]): Promise<Uint8Array[]> {
    const keys = jobs.map((job) => ['change', siteKey, digest([JSON.stringify(job)])])
    const cached = keys.map((key) => facts.recall(key))
    const diffs = await wholeDiffs(
      jobs.filter((_, at) => !cached[at]),
      encoding,
    )
    const pages: Uint8Array[] = []
    for (const [at, job] of jobs.entries()) {
      const page = cached[at] ?? (await make(job, diffs))
      if (!cached[at]) facts.store(keys[at] as string[], page)
      pages.push(page)
    }
    return pages
  }

  // One batch at a time, or `facts` could not tell whose questions it hears.
  let queue: Promise<unknown> = Promise.resolve()
  return (jobs) => {
    const pages = queue.then(() => makeAll(jobs))
    queue = pages.catch(() => {})
    return pages
  }
}

async function wholeDiffs(jobs: ViewJob[], encoding?: string): Promise<WholeDiffs> {
  const commits = jobs.flatMap(({ content }) => ('commit' in content ? content.commit : []))
  const unread = commits.filter(({ diff }) => diff === undefined)
  const diffs: WholeDiffs = new Map()
  for (const [dir, group] of groupBy(unread, ({ dir }) => dir)) {
    const ids = group.map(({ id }) => id)
    const paths = await changedPaths(dir, ids)
    for await (const { id, files } of streamDiffs(dir, ids, { encoding })) {
      diffs.set(id, { diff: files.join(''), paths: paths.get(id) ?? [] })
    }
  }
  return diffs
}

function changeOf({ content, change }: ViewJob, diffs: WholeDiffs): Change {
  if ('patch' in content) return { ...change, patch: content.patch }
  const job: CommitJob = content.commit
  const whole = diffs.get(job.id)
  const patch = parseCommit({ ...job, commit: job.id, diff: job.diff ?? whole?.diff ?? '' })
  Object.assign(patch.info, job.fields)
  patch.info.title ||= job.fields.problem ?? ''
  const files = patch.children.filter((child) => child.type === 'patchFile')
  const places = new Map(job.places)
  const shown = new Set(files.flatMap(({ path, oldPath }) => [path, oldPath]))
  return {
    ...change,
    patch,
    places: files.map((file) => places.get(placesKey(file)) ?? []),
    otherFiles: whole
      ? whole.paths.filter((path) => !shown.has(path)).map((path) => ({ path }))
      : change.otherFiles,
  }
}
