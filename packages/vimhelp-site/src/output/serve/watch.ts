/**
 * Notices when something that the site was made from changes. The system tells of a save at once,
 * but its watch ends silently with the folder that it was set on, so the paths are also polled.
 */
import { once } from 'node:events'
import { basename } from 'node:path'
import { type FSWatcher, watch } from 'chokidar'
import { isSourceName } from '../../input/sources/scan.ts'
import type { Site } from '../../site/types.ts'
import { reasonOf } from '../../util/errors.ts'
import { inTurn } from '../../util/in-turn.ts'
import { headFiles } from './head-files.ts'
import { PathStates } from './path-states.ts'

/** An editor's save is several operations; this long a pause means that it is over. */
const settleMs = 40
const pollMs = 500

export interface Watcher {
  /** Also watches what a newer build was made from. */
  add(site: Site): void
  close(): Promise<void>
}

export async function watchInputs(site: Site, onChange: () => void): Promise<Watcher> {
  const named = new Set(inputsOf(site))
  const states = new PathStates()
  let watcher: FSWatcher | undefined
  let timer: NodeJS.Timeout | undefined
  let isClosed = false
  const report = (error: unknown): void => site.reporter.notice(`cannot watch: ${reasonOf(error)}`)
  const queue = inTurn(async (step: () => Promise<void>) => {
    if (!isClosed) await step().catch(report)
  })

  async function open(): Promise<void> {
    await watcher?.close()
    states.add(named)
    const present = [...named].filter((path) => states.kindOf(path) !== 'missing')
    watcher = watch(present, {
      ignoreInitial: true,
      followSymlinks: false,
      ignored: (path, stats) =>
        !named.has(path) &&
        (stats?.isFile() ? !isSourceName(path) : /^(\.|node_modules$)/.test(basename(path))),
    })
    watcher.on('all', changed).on('error', report)
    watcher.on('addDir', (path) => states.add([path]))
    // chokidar drops a change that follows another within 50 ms; the raw event is never dropped.
    watcher.on('raw', (_event, name) => isSourceName(name ?? '') && changed())
    // A failure to watch was reported above, and is no reason not to serve.
    if (present.length > 0) await once(watcher, 'ready').catch(() => {})
    states.add(Object.keys(watcher.getWatched()))
  }

  function changed(): void {
    clearTimeout(timer)
    timer = setTimeout(queue, settleMs, async () => {
      if (states.refresh().isReplaced) await open()
      if (!isClosed) onChange()
    })
  }

  async function followHeads({ manual }: Site): Promise<void> {
    const folders = manual.watch.filter((path) => states.kindOf(path) === 'folder')
    states.add((await Promise.all(folders.map(headFiles))).flat())
  }

  await queue(open)
  await followHeads(site)
  const poll = setInterval(() => states.differ() && changed(), pollMs)
  return {
    add: (newer) =>
      void queue(async () => {
        const before = named.size
        for (const path of inputsOf(newer)) named.add(path)
        if (named.size > before) await open()
        await followHeads(newer)
      }),
    async close() {
      isClosed = true
      clearInterval(poll)
      clearTimeout(timer)
      // Waits for the step that is running.
      await queue(async () => {})
      await watcher?.close()
    },
  }
}

function inputsOf({ manual, settings }: Site): string[] {
  return [
    ...manual.watch,
    settings.configFile,
    ...(settings.css ?? []),
    ...(settings.pairs ?? []),
    ...(settings.editorTags ?? []),
    ...(settings.phrases ?? []),
    ...(settings.outside ?? []).map(({ tags }) => tags),
    ...(settings.rewrites ?? []).map((rewrite) => ('patch' in rewrite ? rewrite.patch : undefined)),
  ].filter((path) => path !== undefined)
}
