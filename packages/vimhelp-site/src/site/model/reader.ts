/** What the layout and the reader's pages are told. A `path` is a URL from the site's root. */
import type { TagContext, TagTarget } from 'vimhelp-parser'

export interface NavLink {
  title: string
  path: string
}

export interface FileLink {
  /** The help file's name, less its folder and `.txt`. */
  name: string
  title?: string
  path: string
}

export interface FileGroup {
  /** A heading above this group and those after it, such as "User manual". */
  part?: string
  title?: string
  files: FileLink[]
}

export interface FileList {
  groups: FileGroup[]
  /** Too long for every page: a group that is not the page's own is a link to its first file. */
  isLong: boolean
}

export interface SourceCredit {
  name: string
  version?: string
  licence?: { name: string; path?: string }
  /** The web address of its repository. */
  url?: string
}

/** What every page knows about the site around it. */
export interface Chrome {
  title: string
  /** The site's main language, as HTML names it. */
  lang: string
  /** Pages have no navigation of their own. */
  bare: boolean
  siteUrl?: string
  /** The config's accent colour and style sheets. */
  styles: string[]
  /** The header's links. */
  links: NavLink[]
  /** The file list for each language; none when there is a single help file. */
  fileLists: Record<string, FileList>
  /** The changelog's Atom feed. */
  feed?: string
  sources: SourceCredit[]
  /** Each `root` is a URL from this site's root. */
  versions: { name: string; root: string; current: boolean }[]
}

export interface OutlineItem {
  text: string
  id: string
  /** An entry, which is shown as code. */
  code?: boolean
  children?: OutlineItem[]
}

export interface HelpView {
  /** The help file's path, such as `eval.txt`, as a URL. Its data files are named after it. */
  file: string
  /** For the window's title. */
  title: string
  description?: string
  lang: string
  /** Where the file stands in the file list, such as "User manual", "Tuning Vim". */
  place: string[]
  html: string
  /** The article is worth opening in parts: see `opening.ts`. */
  isLong: boolean
  outline: OutlineItem[]
  previous?: FileLink
  next?: FileLink
  history?: string
  /** The page that sets this file beside its rewrite in Vim9 script. */
  rewrite?: string
  /** Some of the page's twins have no switch of their own. */
  dialectSwitch: boolean
  translations: (NavLink & { lang: string })[]
}

export interface HomeView {
  description: string
  /** Where to start. */
  starts: (NavLink & { about: string })[]
  /** Things to look up, which show what the search box takes. */
  queries: string[]
  groups: FileGroup[]
}

export interface TagsView {
  /** The tags file that the page shows. */
  file: string
  lang: string
  count: number
  /** Vim's manual names this list `help-tags`. */
  tag?: string
  /** The tags by their first character. */
  groups: { initial: string; id: string; html: string }[]
}

export interface LicencesView {
  licences: { id: string; source: string; name: string; text: string }[]
}

/** `data/previews/FILE.js` is a list of these. */
export interface Preview {
  tags: string[]
  /** A heading, or an entry's signatures. */
  title: PreviewBlock
  blocks: PreviewBlock[]
}

/** Prose, or lines to show in a monospace font. */
export type PreviewBlock = string | string[]

/** `data/links/FILE.js` pairs the id of each entry or section with a list of these. */
export interface LinkingFile {
  file: string
  places: [label: string, fragment: string][]
}

export interface ReaderViews {
  help: HelpView
  home: HomeView
  tags: TagsView
  licences: LicencesView
}

/** What Vim's layout of a page is made from. */
export interface LayoutSource {
  text: string
  context: TagContext
  /** The site path of the page that shows it. */
  page: string
  /** The ids that sections without a tag have on that page, by their line in the source. */
  headingIds: [line: number, id: string][]
  /** From the site's root. */
  patchUrls: [number: string, url: string][]
}

/** Every tag that a link may lead to, in the index's order, in runs that share their place. */
export type LayoutTargets = [place: Omit<TagTarget, 'name'>, names: string[]][]
