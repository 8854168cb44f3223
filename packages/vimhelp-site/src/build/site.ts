/** What the parts of a site share, and the shape of a part. */
import type { Settings } from '../config/types.ts'
import type { Manual } from '../manual/types.ts'
import type { Run } from '../reporter.ts'

export interface Site extends Run {
  settings: Settings
  manual: Manual
  /** The site's name. */
  title: string
  /** The versions to switch between, oldest first; empty unless the config lists some. */
  versions: SiteVersion[]
  /** `docset` pages have no navigation of their own: the docset's viewer has it. */
  target: 'site' | 'docset'
  /** Set by `serve`, where a page that comes at once matters more than one with its history. */
  live?: boolean
}

export interface SiteVersion {
  name: string
  /** The URL of that version's root from this site's root: `''`, `v/9.0/` or `../../`. */
  root: string
  current: boolean
  /** Loads that version's help. */
  manual(): Promise<Manual>
}

export type Content = string | Uint8Array

export interface SiteFile {
  /** From the site's root, with `/`, not URL-encoded. */
  path: string
  /** Does the work. `build` calls it once; `serve` calls it only for a request. */
  content(): Content | Promise<Content>
}

/** A family of files. All parts start at once; each should name its files as early as it can. */
export type Part = (site: Site) => AsyncIterable<SiteFile>

/** Computes something once for each site, on first use, for parts to share. */
export function perSite<Value>(compute: (site: Site) => Value): (site: Site) => Value {
  const values = new WeakMap<Site, Value>()
  return (site) => {
    if (!values.has(site)) values.set(site, compute(site))
    return values.get(site) as Value
  }
}
