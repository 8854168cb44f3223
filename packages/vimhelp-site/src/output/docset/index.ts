/** A site as a docset for Dash and Zeal: the help pages, with an index in place of navigation. */
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { tagFragment } from 'vimhelp-parser'
import type { Settings } from '../../config/types.ts'
import { helpFiles } from '../../pages/help/index.ts'
import { createSite } from '../../site/create.ts'
import type { Content, Site } from '../../site/types.ts'
import { UserError } from '../../util/errors.ts'
import { distFolder } from '../../util/install.ts'
import type { Run } from '../../util/reporter.ts'
import { assetFiles } from '../assets.ts'
import { describeHelpFiles, withSite } from '../build.ts'
import { replaceFolder, type WriteFile } from '../out-folder.ts'
import type { BuildResult } from '../result.ts'
import { withContents } from './contents.ts'
import { type IndexRow, searchIndex } from './database.ts'
import { type DocsetEntry, entriesOf } from './entries.ts'
import { infoPlist } from './plist.ts'

const resources = 'Contents/Resources'

/** The site's styles again, in selectors that the engine of Debian's Zeal can read. */
const oldEngineStyles = join(distFolder, 'old-engine.css')

/** Where `|help-tags|` leads. The viewer's index takes that page's place. */
const linkToTagsPage = / href="(?:\.\.\/)*tags\.html#[^"]*"/g

export function buildDocset(settings: Settings, run: Run): Promise<BuildResult> {
  // A docset holds one version of the help, with no history, and has no address on the web.
  const own: Settings = { ...settings, diffs: 'none', versions: undefined, siteUrl: undefined }
  return replaceFolder(own.out, (write) =>
    withSite(own, run, (site) => writeDocset(createSite({ ...site, target: 'docset' }), write)),
  )
}

async function writeDocset(site: Site, write: WriteFile): Promise<BuildResult> {
  const { documents, sources } = site.manual
  const [source] = sources
  if (!source) throw new UserError('a docset needs help files, and the sources have only patches')
  const result = { out: site.settings.out, files: 0, bytes: 0, ...describeHelpFiles(documents) }
  const stage = site.reporter.stage('Writing files')
  const add = (path: string, content: Content): void => {
    write(path, content)
    result.files++
    result.bytes += Buffer.byteLength(content)
    stage.tick()
  }

  const entries = new Map(documents.map((document) => [document.page, entriesOf(document)]))
  const usedAssets = new Set<string>()
  for await (const { path, content } of helpFiles(site)) {
    const made = await content()
    const html = path.endsWith('.html')
      ? Buffer.from(made).toString().replace(linkToTagsPage, '')
      : undefined
    for (const [asset] of html?.matchAll(/assets\/[\w.-]+(?=")/g) ?? []) usedAssets.add(asset)
    add(`${resources}/Documents/${path}`, html ? withContents(html, entries.get(path) ?? []) : made)
    await setImmediate(undefined, { signal: site.signal })
  }
  // The rest serve search, changes and other pages that a docset lacks.
  for await (const { path, content } of assetFiles(site)) {
    if (!usedAssets.has(path)) continue
    const more = path === 'assets/site.css' ? [await readFile(oldEngineStyles)] : []
    add(`${resources}/Documents/${path}`, Buffer.concat([Buffer.from(await content()), ...more]))
  }
  add(`${resources}/docSet.dsidx`, await searchIndex([...entries].flatMap(rowsOf)))
  add('Contents/Info.plist', infoPlist(site.title, source.name))
  stage.done()
  return result
}

/** Zeal takes what is before the `#` as a file's name, as it stands, and decodes only the rest. */
function rowsOf([page, entries]: [string, DocsetEntry[]]): IndexRow[] {
  return entries.map(({ name, type, tag }) => [name, type, tag ? page + tagFragment(tag) : page])
}
