/** What a change's page needs to know about the site. Any thread can put it together. */
import type { TagContext, TagIndex } from 'vimhelp-parser'
import type { Manual } from '../../manual/types.ts'
import { tagUrl } from '../../manual/urls.ts'
import type { DiffLink } from '../../site/model/index.ts'
import type { Highlighter } from '../highlight/index.ts'

export interface ChangeContext {
  /** The site path of the page. */
  page: string
  tags: Pick<TagIndex, 'get'>
  highlighter: Highlighter
  helpFiles: HelpFileInfo[]
  /** The URL, from the page, of a patch that the message names. */
  patchUrl?: (number: string) => string | undefined
}

export interface HelpScope extends ChangeContext {
  /** The help file that the text belongs to. */
  from: TagContext
}

/** A file of today's manual, as plain data. */
export interface HelpFileInfo {
  name: string
  repositoryPath: string | undefined
  page: string
  context: TagContext
  tabstop: number
}

export function helpFilesOf(manual: Manual): HelpFileInfo[] {
  return manual.documents.map(({ name, repositoryPath, page, context, front }) => ({
    name,
    repositoryPath,
    page,
    context,
    tabstop: Number(front.modeline?.ts) || 8,
  }))
}

/** A patch file comes with no repository, so its paths are also matched by what follows `doc/`. */
export function findHelpFile(files: HelpFileInfo[], path: string): HelpFileInfo | undefined {
  const name = path.replace(/^(?:.*?\/)?doc\//, '')
  return (
    files.find((file) => file.repositoryPath === path) ?? files.find((file) => file.name === name)
  )
}

export function tagLink(tag: string, { tags, from, page }: HelpScope): DiffLink {
  const target = tags.get(tag, from)
  return { text: tag, url: target && tagUrl(target, page) }
}
