/** Runs all families of a site side by side, and hands each file on as soon as it is named. */
import { setImmediate } from 'node:timers/promises'
import type { Family, Site, SiteFile } from '../site/types.ts'
import { versionSite } from '../site/versions.ts'
import { awaitedLater } from '../util/awaited-later.ts'
import { quickFamilies, slowFamilies } from './families.ts'
import { sitemapFiles } from './sitemap.ts'

/** Families share the main thread by time, so that many small files do not queue behind a few large. */
const turnMs = 20

export type FileSink = (file: SiteFile) => void | Promise<void>

/**
 * A family waits for `take` before it names its next file, which bounds memory, unless the file
 * `isElsewhere`. With `pause`, the quick families run alone, and the rest once it has resolved.
 */
export async function eachFile(
  main: Site,
  take: FileSink,
  pause?: () => Promise<void>,
): Promise<void> {
  const paths = new Map<string, string>()
  const run = (site: Site, families: Family[], root = ''): Promise<unknown> =>
    Promise.all(
      families.map(async (family) => {
        const elsewhere: Promise<void>[] = []
        let turnStarted = performance.now()
        for await (const file of family(site)) {
          claim(paths, root + file.path)
          const taken = Promise.resolve(take({ ...file, path: root + file.path }))
          if (file.isElsewhere) elsewhere.push(awaitedLater(taken))
          else await taken
          if (performance.now() - turnStarted < turnMs) continue
          // Other families, other processes' pipes, progress and Ctrl-C all need the event loop.
          await setImmediate(undefined, { signal: site.signal })
          turnStarted = performance.now()
        }
        await Promise.all(elsewhere)
      }),
    )
  // Slow families start first: they run other processes, which can work while pages render.
  const all = [...slowFamilies, ...quickFamilies]
  if (pause) await run(main, quickFamilies).then(pause)
  await run(main, pause ? slowFamilies : all)
  for (const file of sitemapFiles(main.settings.siteUrl, [...paths.values()].sort()))
    await take(file)
  // One version at a time, so that a build holds no more than two manuals.
  for (const version of main.versions.filter(({ current }) => !current)) {
    await run(await versionSite(main, version), all, version.root)
  }
}

/** The last guard of the output folder: whatever a family names, it stays inside and is unique. */
function claim(paths: Map<string, string>, path: string): void {
  const isUnsafe = (name: string): boolean => /^\.{0,2}$|[<>:"|?*\\\p{Cc}]/u.test(name)
  if (path.split('/').some(isUnsafe)) throw new Error(`unsafe path in the site: ${path}`)
  const key = path.toLowerCase()
  if (paths.has(key)) throw new Error(`two files of the site have the path ${path}`)
  paths.set(key, path)
}
