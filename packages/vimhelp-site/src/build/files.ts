/** Runs all parts of a site side by side, and hands each file on as soon as it is named. */
import { setImmediate } from 'node:timers/promises'
import { quickParts, slowParts } from './parts.ts'
import type { Part, Site, SiteFile } from './site.ts'
import { sitemapFiles } from './sitemap.ts'
import { versionSite } from './versions.ts'

/** Parts share the main thread by time, so that many small files do not queue behind a few large. */
const turnMs = 20

export type FileSink = (file: SiteFile) => void | Promise<void>

/**
 * A part waits for `take` before it names its next file, which bounds memory. With `pause`, the
 * quick parts run alone, and the rest once it has resolved.
 */
export async function eachFile(
  main: Site,
  take: FileSink,
  pause?: () => Promise<void>,
): Promise<void> {
  const paths = new Map<string, string>()
  const run = (site: Site, parts: Part[], root = ''): Promise<unknown> =>
    Promise.all(
      parts.map(async (part) => {
        let turnStarted = performance.now()
        for await (const file of part(site)) {
          claim(paths, root + file.path)
          await take({ ...file, path: root + file.path })
          if (performance.now() - turnStarted < turnMs) continue
          // Other parts, other processes' pipes, progress and Ctrl-C all need the event loop.
          await setImmediate(undefined, { signal: site.signal })
          turnStarted = performance.now()
        }
      }),
    )
  // Slow parts start first: they run other processes, which can work while pages render.
  const all = [...slowParts, ...quickParts]
  if (pause) await run(main, quickParts).then(pause)
  await run(main, pause ? slowParts : all)
  for (const file of sitemapFiles(main, [...paths.values()].sort())) await take(file)
  // One version at a time, so that a build holds no more than two manuals.
  for (const version of main.versions.filter(({ current }) => !current)) {
    await run(await versionSite(main, version), all, version.root)
  }
}

/** The last guard of the output folder: whatever a part names, it stays inside and is unique. */
function claim(paths: Map<string, string>, path: string): void {
  const isUnsafe = (name: string): boolean => /^\.{0,2}$|[<>:"|?*\\\p{Cc}]/u.test(name)
  if (path.split('/').some(isUnsafe)) throw new Error(`unsafe path in the site: ${path}`)
  const key = path.toLowerCase()
  if (paths.has(key)) throw new Error(`two files of the site have the path ${path}`)
  paths.set(key, path)
}
