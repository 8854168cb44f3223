/** Renders Vim's layout of each file, in order, while the main thread renders the pages. */
import { parentPort, workerData } from 'node:worker_threads'
import { TagIndex, type TagTarget } from 'vimhelp-parser'
import { createHighlighter } from '../../highlight/index.ts'
import { type LayoutJob, renderLayout } from './render.ts'

export interface LayoutRequest {
  jobs: LayoutJob[]
  targets: TagTarget[]
  patchUrls: Map<string, string | undefined>
}

const { jobs, targets, patchUrls } = workerData as LayoutRequest
const tags = new TagIndex()
for (const target of targets) tags.add(target)
const highlighter = await createHighlighter(tags)

for (const job of jobs) {
  const script = await renderLayout(job, {
    tags,
    highlighter,
    patchUrl: (number) => patchUrls.get(number),
  })
  const bytes = new TextEncoder().encode(script)
  parentPort?.postMessage(bytes, [bytes.buffer])
}
