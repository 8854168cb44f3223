/** The page of each change that has a diff to show. */
import type { Site, SiteFile } from '../../build/site.ts'
import { helpFilesOf } from '../../diff/index.ts'
import { chromeOf } from '../../reader/chrome.ts'
import { changePath } from '../changelog/layout.ts'
import type { Changelog } from '../changelog/types.ts'
import { type ChangePage, changePagesOf, jobOf } from '../views/jobs.ts'
import { pageMaker } from '../views/make.ts'
import { pagePool } from '../views/pool.ts'
import type { MakePages, Surroundings } from '../views/types.ts'

/** Fewer pages than this are done before threads would have started. */
const threadsFrom = 150
const batchSize = 16
/** Pages are made this many batches ahead of those being written, and no more are held. */
const batchesAhead = 16

export async function* changePages(site: Site, changelog: Changelog): AsyncIterable<SiteFile> {
  const pages = changelog.logs.flatMap(changePagesOf)
  const file = (page: ChangePage, content: SiteFile['content']): SiteFile => ({
    path: changePath(page.item),
    content,
  })
  const current = await chromeOf(site)
  // Today's version says nothing about an old change, and would outdate every cached page.
  const chrome = { ...current, sources: current.sources.map(({ version, ...rest }) => rest) }
  const surroundings = (): Surroundings => ({
    chrome,
    targets: site.manual.tags.all(),
    helpFiles: helpFilesOf(site.manual),
    patchUrls: changelog.patchUrls,
    encoding: site.settings.encoding,
  })
  const allFiles = site.settings.diffs === 'all'

  if (site.live || pages.length < threadsFrom) {
    let makePages: MakePages | undefined
    for (const page of pages) {
      yield file(page, async () => {
        makePages ??= pageMaker(surroundings())
        return (await makePages([jobOf(page, allFiles)]))[0] as Uint8Array
      })
    }
    return
  }

  const finished = new AbortController()
  const makePages = pagePool(surroundings(), AbortSignal.any([site.signal, finished.signal]))
  const stage = site.reporter.stage('Rendering changes', pages.length)
  const ahead: Promise<Uint8Array[]>[] = []
  try {
    for (let at = 0, asked = 0; at < pages.length; ) {
      for (; ahead.length < batchesAhead && asked < pages.length; asked += batchSize) {
        const batch = makePages(
          pages.slice(asked, asked + batchSize).map((one) => jobOf(one, allFiles)),
        )
        // It is awaited in its turn; until then a failure must not count as unhandled.
        batch.catch(() => {})
        ahead.push(batch)
      }
      for (const html of (await ahead.shift()) ?? []) {
        yield file(pages[at++] as ChangePage, () => html)
        stage.tick()
      }
    }
  } finally {
    finished.abort()
    stage.done()
  }
}
