/** Makes the pages of changes, or takes them from the cache. It runs on any thread. */
import { deflateRawSync, inflateRawSync } from 'node:zlib'
import { parseCommit, TagIndex } from 'vimhelp-parser'
import { changedPaths, streamDiffs } from '../../history/git/diffs.ts'
import { placesKey } from '../../history/scan/types.ts'
import { linkCache } from '../../manual/link-cache.ts'
import { pageRenderer } from '../../render/astro.ts'
import { type Change, changeView } from '../../render/diff/index.ts'
import { createHighlighter } from '../../render/highlight/index.ts'
import { type CacheKey, digest } from '../../util/cache.ts'
import { groupBy } from '../../util/group-by.ts'
import type { CommitJob, MakePages, PageJob, Surroundings } from './types.ts'

type WholeDiffs = Map<string, { diff: string; paths: string[] }>

export function pageMaker(surroundings: Surroundings): MakePages {
  const { chrome, helpFiles, encoding, targets, patchUrls } = surroundings
  const index = new TagIndex()
  for (const target of targets) index.add(target)
  const cache = linkCache(index, patchUrls)
  const siteKey = digest([JSON.stringify({ chrome, helpFiles, encoding })])
  const render = pageRenderer(() => chrome)

  async function make(job: PageJob, key: CacheKey, diffs: WholeDiffs): Promise<Uint8Array> {
    const { tags, store, ...inquiry } = cache.inquiry(key)
    const patchUrl = (number: string): string | undefined =>
      inquiry.patchUrl(number)?.replace(/^changes\//, '')
    const highlighter = await createHighlighter(tags)
    const context = { page: job.page, tags, highlighter, helpFiles, patchUrl }
    const page = await render('change', job.page, await changeView(changeOf(job, diffs), context))
    store(deflateRawSync(page, { level: 1 }))
    return page
  }

  return async (jobs) => {
    const keys = jobs.map((job) => ['change', siteKey, digest([JSON.stringify(job)])])
    const cached = keys.map((key) => cache.recall(key)?.content)
    const diffs = await wholeDiffs(
      jobs.filter((_, at) => !cached[at]),
      encoding,
    )
    const pages: Uint8Array[] = []
    for (const [at, job] of jobs.entries()) {
      const stored = cached[at]
      pages.push(stored ? inflateRawSync(stored) : await make(job, keys[at] as CacheKey, diffs))
    }
    return pages
  }
}

async function wholeDiffs(jobs: PageJob[], encoding?: string): Promise<WholeDiffs> {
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

function changeOf({ content, change }: PageJob, diffs: WholeDiffs): Change {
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
