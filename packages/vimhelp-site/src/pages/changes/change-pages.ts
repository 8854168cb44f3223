/** The page of each change that has a diff to show. */
import { availableParallelism } from 'node:os'
import { changePath } from '../../history/changelog/layout.ts'
import type { Changelog } from '../../history/changelog/types.ts'
import type { SiteFile } from '../../site/types.ts'
import { memo } from '../../util/memo.ts'
import type { Run } from '../../util/reporter.ts'
import { workerPool } from '../../util/worker-pool.ts'
import { type ChangePage, changePagesOf, jobOf } from './jobs.ts'
import { pageMaker } from './page-maker.ts'
import { shareOut } from './share-out.ts'
import type { PageJob, Surroundings } from './types.ts'

/** Fewer pages than this are done before threads would have started. */
const threadsFrom = 150
/** Each has a highlighter of its own, and past this many the main thread cannot keep up. */
const mostThreads = 4
const batchSize = 16
/** From 2 GB on, V8 lets a heap grow to four times what is in use; below, to twice at most. */
const heapMb = 2000

interface Options {
  surroundings(): Surroundings
  /** Whether a page has the diffs of all files, or only those of help. */
  allFiles: boolean
  /** Whether a page is made only when it is asked for, as in `serve`. */
  onRequest: boolean
}

export async function* changePages(
  changelog: Changelog,
  { surroundings, allFiles, onRequest }: Options,
  run: Run,
): AsyncIterable<SiteFile> {
  const pages = changelog.logs.flatMap(changePagesOf)
  const file = (page: ChangePage, content: SiteFile['content']): SiteFile => ({
    path: changePath(page.item),
    content,
  })

  const jobsOf = (batch: ChangePage[]): PageJob[] => batch.map((page) => jobOf(page, allFiles))
  const maker = memo(() => pageMaker(surroundings()))
  const here = (batch: ChangePage[]): Promise<Uint8Array[]> => maker()(jobsOf(batch))

  if (onRequest || pages.length < threadsFrom) {
    for (const page of pages) yield file(page, async () => (await here([page]))[0] as Uint8Array)
    return
  }

  const finished = new AbortController()
  const makePages = workerPool<Surroundings, PageJob[], Uint8Array[]>('change-pages', {
    setup: surroundings(),
    // One core is the main thread's, whose code for help is warm already.
    threads: Math.max(1, Math.min(availableParallelism() - 1, mostThreads)),
    resourceLimits: { maxOldGenerationSizeMb: heapMb },
    signal: AbortSignal.any([run.signal, finished.signal]),
  })
  const stage = run.reporter.stage('Rendering changes', pages.length)
  const batches = Array.from({ length: Math.ceil(pages.length / batchSize) }, (_, at) =>
    pages.slice(at * batchSize, (at + 1) * batchSize),
  )
  const elsewhere = (batch: ChangePage[]): Promise<Uint8Array[]> => makePages(jobsOf(batch))
  try {
    for await (const [batch, made] of shareOut(batches, { here, elsewhere })) {
      for (const [at, page] of batch.entries()) {
        yield file(page, () => made[at] as Uint8Array)
        stage.tick()
      }
    }
  } finally {
    finished.abort()
    stage.done()
  }
}
