/** Runs all parts of a site side by side, and hands each file on as soon as it is named. */
import { setImmediate } from 'node:timers/promises'
import { parts } from './parts.ts'
import type { Site, SiteFile } from './site.ts'
import { sitemapFiles } from './sitemap.ts'
import { versionSite } from './versions.ts'

export type FileSink = (file: SiteFile) => void | Promise<void>

/** A part waits for `take` before it names its next file, which bounds memory. */
export async function eachFile(main: Site, take: FileSink): Promise<void> {
  const paths = await runParts(main, take)
  for (const file of sitemapFiles(main, paths)) await take(file)
  // One version at a time, so that a build holds no more than two manuals.
  for (const version of main.versions.filter(({ current }) => !current)) {
    const site = await versionSite(main, version)
    await runParts(site, (file) => take({ ...file, path: version.root + file.path }))
  }
}

async function runParts(site: Site, take: FileSink): Promise<string[]> {
  const paths = new Map<string, string>()
  await Promise.all(
    parts.map(async (part) => {
      for await (const file of part(site)) {
        claim(paths, file.path)
        await take(file)
        // Other processes' pipes, progress and Ctrl-C all need the event loop.
        await setImmediate(undefined, { signal: site.signal })
      }
    }),
  )
  return [...paths.values()].sort()
}

/** The last guard of the output folder: whatever a part names, it stays inside and is unique. */
function claim(paths: Map<string, string>, path: string): void {
  const isUnsafe = (name: string): boolean => /^\.{0,2}$|[<>:"|?*\\\p{Cc}]/u.test(name)
  if (path.split('/').some(isUnsafe)) throw new Error(`unsafe path in the site: ${path}`)
  const key = path.toLowerCase()
  if (paths.has(key)) throw new Error(`two files of the site have the path ${path}`)
  paths.set(key, path)
}
