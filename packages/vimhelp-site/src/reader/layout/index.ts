/** The data files of the "As in Vim" switch. They cost as much as the pages themselves. */
import { on } from 'node:events'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import type { Site, SiteFile } from '../../build/site.ts'
import { highlighterOf } from '../../highlight/index.ts'
import { distFolder } from '../../install.ts'
import type { HelpDocument } from '../../manual/types.ts'
import { historyIfReady } from '../history.ts'
import { homeDocument, homePath } from '../home.ts'
import { anchorsOf } from '../words.ts'
import type { LayoutRequest } from './layout.worker.ts'
import { type LayoutJob, renderLayout } from './render.ts'

/** For fewer characters of help, starting a thread takes longer than the work. */
const worthAThread = 2_000_000

/** By default a thread takes some 200 MB for new objects alone. */
const resourceLimits = { maxYoungGenerationSizeMb: 24 }

/** For a large build this starts the work on another thread, so take the files last. */
export async function startLayouts(site: Site): Promise<SiteFile[]> {
  const { documents } = site.manual
  const main = homeDocument(site)
  const shown = documents.map((document) => ({ document, page: document.page }))
  if (main) shown.push({ document: main, page: homePath })
  const size = documents.reduce((sum, { text }) => sum + text.length, 0)
  const isThreaded = !site.live && size > worthAThread && availableParallelism() > 1
  const results = isThreaded ? await inThread(site, shown.map(jobOf)) : []
  return shown.map((one, at) => ({
    // Its links are relative, so it belongs to a page rather than to a file.
    path: `data/layout/${one.page.replace(/\.html$/, '')}.js`,
    content: () => results[at] ?? inPlace(site, jobOf(one)),
  }))
}

function jobOf({ document, page }: { document: HelpDocument; page: string }): LayoutJob {
  const own = [...anchorsOf(document.tree)].filter(([, id]) => id.startsWith('*'))
  const headingIds = new Map(
    own.map(([section, id]) => [section.children[0]?.position?.start.line, id]),
  )
  return { text: document.text, context: document.context, page, headingIds }
}

async function inPlace(site: Site, job: LayoutJob): Promise<string> {
  const [history, highlighter] = await Promise.all([historyIfReady(site), highlighterOf(site)])
  const patchUrl = (number: string): string | undefined => history?.patchUrl(number)
  return renderLayout(job, { tags: site.manual.tags, highlighter, patchUrl })
}

async function inThread(site: Site, jobs: LayoutJob[]): Promise<Promise<Uint8Array>[]> {
  const { signal, manual } = site
  const history = await historyIfReady(site)
  signal.throwIfAborted()
  const patchUrls = new Map<string, string>()
  for (const { number } of history?.rows ?? []) {
    const url = number && history?.patchUrl(number)
    if (number && url) patchUrls.set(number, url)
  }
  const workerData: LayoutRequest = { jobs, targets: manual.tags.all(), patchUrls }
  const worker = new Worker(join(distFolder, 'layout.worker.js'), { workerData, resourceLimits })
  signal.addEventListener('abort', () => void worker.terminate(), { once: true })
  const messages = on(worker, 'message', { signal })
  let previous: Promise<unknown> = Promise.resolve()
  return jobs.map(() => {
    const result = previous.then(async (): Promise<Uint8Array> => (await messages.next()).value[0])
    // A failure is reported when its file is written, which may be much later.
    result.catch(() => {})
    previous = result
    return result
  })
}
