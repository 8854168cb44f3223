/** The page of each change that has a diff to show. */
import { renderPage } from '../../build/render.ts'
import type { Site, SiteFile } from '../../build/site.ts'
import { helpFilesOf } from '../../diff/index.ts'
import type { ChangeView } from '../../model/index.ts'
import { changePath } from '../changelog/layout.ts'
import type { Changelog } from '../changelog/types.ts'
import { type ChangePage, changePagesOf, jobOf } from '../views/jobs.ts'
import { viewMaker } from '../views/make.ts'
import { viewPool } from '../views/pool.ts'
import type { MakeViews, Surroundings } from '../views/types.ts'

/** Fewer pages than this are done before threads would have started. */
const threadsFrom = 150
const batchSize = 16
/** Views are made this many batches ahead of the pages being written, and no more are held. */
const batchesAhead = 16

export async function* changePages(site: Site, changelog: Changelog): AsyncIterable<SiteFile> {
  const pages = changelog.logs.flatMap(changePagesOf)
  const file = (page: ChangePage, view: () => Promise<ChangeView>): SiteFile => {
    const path = changePath(page.item)
    return { path, content: async () => renderPage(site, 'change', path, await view()) }
  }
  const surroundings = (): Surroundings => ({
    targets: site.manual.tags.all(),
    helpFiles: helpFilesOf(site.manual),
    patchUrls: changelog.patchUrls,
    encoding: site.settings.encoding,
  })
  const allFiles = site.settings.diffs === 'all'

  if (site.live || pages.length < threadsFrom) {
    let makeViews: MakeViews | undefined
    for (const page of pages) {
      yield file(page, async () => {
        makeViews ??= viewMaker(surroundings())
        return (await makeViews([jobOf(page, allFiles)]))[0] as ChangeView
      })
    }
    return
  }

  const finished = new AbortController()
  const makeViews = viewPool(surroundings(), AbortSignal.any([site.signal, finished.signal]))
  const stage = site.reporter.stage('Rendering changes', pages.length)
  const ahead: Promise<ChangeView[]>[] = []
  try {
    for (let at = 0, asked = 0; at < pages.length; ) {
      for (; ahead.length < batchesAhead && asked < pages.length; asked += batchSize) {
        const views = makeViews(
          pages.slice(asked, asked + batchSize).map((one) => jobOf(one, allFiles)),
        )
        // It is awaited in its turn; until then a failure must not count as unhandled.
        views.catch(() => {})
        ahead.push(views)
      }
      for (const view of (await ahead.shift()) ?? []) {
        yield file(pages[at++] as ChangePage, async () => view)
        stage.tick()
      }
    }
  } finally {
    finished.abort()
    stage.done()
  }
}
