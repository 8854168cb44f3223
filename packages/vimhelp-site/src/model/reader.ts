/** What the layout and the reader's pages are told. A `path` is a URL from the site's root. */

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
  /** The language of the site's first help file, as HTML names it. */
  lang: string
  /** Pages have no navigation of their own. */
  bare: boolean
  siteUrl?: string
  /** The config's accent colour and style sheets. */
  styles: string[]
  /** The header's links. */
  links: NavLink[]
  /** Empty when the site has a single help file. */
  groups: FileGroup[]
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
  /** The help file's path, such as `eval.txt`. */
  file: string
  title: string
  description?: string
  lang: string
  html: string
  outline: OutlineItem[]
}

export interface ReaderViews {
  help: HelpView
}
