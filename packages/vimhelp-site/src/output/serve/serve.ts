/** Serves the site and builds it anew on each change. A failed build leaves the last one up. */
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import type { Settings } from '../../config/types.ts'
import { createSite } from '../../site/create.ts'
import { openSite } from '../../site/open.ts'
import type { Content, Site } from '../../site/types.ts'
import { reasonOf } from '../../util/errors.ts'
import type { Run } from '../../util/reporter.ts'
import { LiveChannel } from './live.ts'
import { listen, siteServer } from './server.ts'
import { type Snapshot, takeSnapshot } from './snapshot.ts'
import { watchInputs } from './watch.ts'

/** After a save, the reloading page gets this long to itself before the slow families start. */
const slowFamiliesDelayMs = 2500

export interface ServeOptions {
  port: number
  /** Called for every build, so that an edit of the config file counts too. */
  settings(): Promise<Settings>
  /** The warnings to show in open pages. */
  problems(site: Site): string[]
  onListening(site: Site, port: number): void
  onRebuilt(site: Site): void
  onError(error: unknown): void
}

/** Resolves when `run.signal` is aborted. Only the first build's failure is thrown. */
export async function serveSite(options: ServeOptions, run: Run): Promise<void> {
  const live = new LiveChannel()
  let current: { snapshot: Snapshot; stop: AbortController } | undefined

  function fail(error: unknown): void {
    if (run.signal.aborted) return
    options.onError(error)
    live.publish({ build: live.build, error: reasonOf(error), problems: [] })
  }

  async function build(): Promise<Site> {
    const stop = new AbortController()
    const signal = AbortSignal.any([run.signal, stop.signal])
    const previous = current
    const opened = await openSite(await options.settings(), { ...run, signal })
    const site = createSite({ ...opened, live: true })
    current = { snapshot: takeSnapshot(site, previous ? slowFamiliesDelayMs : 0), stop }
    current.snapshot.listed.catch((error: unknown) => signal.aborted || fail(error))
    previous?.stop.abort()
    live.publish({ build: randomUUID(), problems: options.problems(site) })
    return site
  }

  async function read(path: string): Promise<Content | undefined> {
    const asked = current
    try {
      return await asked?.snapshot.read(path)
    } catch (error) {
      // A newer build replaced the one that was asked.
      if (asked !== current) return read(path)
      fail(error)
      throw error
    }
  }

  const first = await build()
  let queue = Promise.resolve()
  let isQueued = false
  const watcher = await watchInputs(first, () => {
    if (isQueued) return
    isQueued = true
    queue = queue.then(async () => {
      isQueued = false
      await build().then((site) => {
        watcher.add(site)
        options.onRebuilt(site)
      }, fail)
    })
  })
  const server = siteServer(read, live)
  try {
    options.onListening(first, await listen(server, options.port))
    if (!run.signal.aborted) await once(run.signal, 'abort')
  } finally {
    current?.stop.abort()
    // On Node 20.5 and earlier, `close` does not return the server.
    server.close()
    server.closeAllConnections()
    await watcher.close()
  }
}
