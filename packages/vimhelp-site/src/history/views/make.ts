/** Makes the views of changes, or takes them from the cache. It runs on any thread. */
import { deflateRawSync, inflateRawSync } from 'node:zlib'
import { parseCommit } from 'vimhelp-parser'
import { digest, readCache, writeCache } from '../../cache.ts'
import { type Change, changeView } from '../../diff/index.ts'
import { createHighlighter, type Highlighter } from '../../highlight/index.ts'
import type { ChangeView } from '../../model/index.ts'
import { changedPaths, streamDiffs } from '../git/diffs.ts'
import { groupBy } from '../group-by.ts'
import { placesKey } from '../scan/types.ts'
import { Facts, type Questions } from './facts.ts'
import type { CommitJob, MakeViews, Surroundings, ViewJob } from './types.ts'

interface Stored {
  questions: Questions
  answers: string
  view: ChangeView
}

type WholeDiffs = Map<string, { diff: string; paths: string[] }>

export function viewMaker(surroundings: Surroundings): MakeViews {
  const { helpFiles, encoding } = surroundings
  const facts = new Facts(surroundings)
  const siteKey = digest([JSON.stringify({ helpFiles, encoding })])
  const keyOf = (job: ViewJob): string[] => ['change', siteKey, JSON.stringify(job)]
  let highlighter: Highlighter | undefined

  async function cached(job: ViewJob): Promise<ChangeView | undefined> {
    const bytes = await readCache(keyOf(job))
    const stored = bytes && (JSON.parse(inflateRawSync(bytes).toString()) as Stored)
    return stored && facts.answers(stored.questions) === stored.answers ? stored.view : undefined
  }

  async function make(job: ViewJob, diffs: WholeDiffs): Promise<Stored> {
    const { tags, patchUrl } = facts
    highlighter ??= await createHighlighter(tags)
    const context = { page: job.page, tags, highlighter, helpFiles, patchUrl }
    const view = await changeView(changeOf(job, diffs), context)
    const questions = facts.takeQuestions()
    return { questions, answers: facts.answers(questions), view }
  }

  async function makeAll(jobs: ViewJob[]): Promise<ChangeView[]> {
    const views = await Promise.all(jobs.map(cached))
    const diffs = await wholeDiffs(
      jobs.filter((_, at) => !views[at]),
      encoding,
    )
    const writes: Promise<void>[] = []
    for (const [at, job] of jobs.entries()) {
      if (views[at]) continue
      const stored = await make(job, diffs)
      views[at] = stored.view
      writes.push(writeCache(keyOf(job), deflateRawSync(JSON.stringify(stored), { level: 1 })))
    }
    await Promise.all(writes)
    return views as ChangeView[]
  }

  // One batch at a time, or `facts` could not tell whose questions it hears.
  let queue: Promise<unknown> = Promise.resolve()
  return (jobs) => {
    const views = queue.then(() => makeAll(jobs))
    queue = views.catch(() => {})
    return views
  }
}

async function wholeDiffs(jobs: ViewJob[], encoding?: string): Promise<WholeDiffs> {
  const commits = jobs.flatMap(({ content }) => ('commit' in content ? content.commit : []))
  const unread = commits.filter(({ diff }) => diff === undefined)
  const diffs: WholeDiffs = new Map()
  for (const [dir, group] of groupBy(unread, ({ dir }) => [dir])) {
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
