/** A site as the families of pages see it, and the files that they make of it. */
import type { Settings } from '../config/types.ts'
import type { History } from '../history/types.ts'
import type { Manual } from '../manual/types.ts'
import type { Run } from '../util/reporter.ts'
import type { Chrome } from './model/index.ts'
import type { ReadingOrder } from './reading-order.ts'
import type { Vim9Section } from './vim9/section.ts'

/** What a site is made from. */
export interface SiteBasis extends Run {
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

/** Its basis, and what several families need of it. Each of those is worked out on first use. */
export interface Site extends SiteBasis {
  history(): Promise<History>
  /** A docset has no history, and in `serve` no page waits for a long `git log`. */
  historyIfReady(): Promise<History | undefined>
  readingOrder(): ReadingOrder
  vim9(): Promise<Vim9Section>
  chrome(): Promise<Chrome>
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
  /** Another thread does that work, so a build goes on to the next file without waiting. */
  isElsewhere?: boolean
}

/**
 * Names the files of one folder of `pages/`, as early as it can: all families start at once. It
 * takes the site apart, and hands each function that it calls only what that needs.
 */
export type Family = (site: Site) => AsyncIterable<SiteFile>
