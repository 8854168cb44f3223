/** Credits each source, and gives the text of a licence file a page. */
import { encodePath, tagFragment } from 'vimhelp-parser'
import { renderPage } from '../build/render.ts'
import type { Site, SiteFile } from '../build/site.ts'
import type { Manual } from '../manual/types.ts'
import type { SourceCredit } from '../model/index.ts'
import type { Source } from '../sources/types.ts'

const path = 'licences.html'

function idOf(source: Source): string {
  return `*${source.name.replace(/\s/g, '*')}`
}

export function creditOf(source: Source, { documents }: Manual): SourceCredit {
  const { name, version, url, licence } = source
  const holder = documents.find((one) => one.source === source && one.name === licence?.helpFile)
  const page = licence?.text ? path + tagFragment(idOf(source)) : holder && encodePath(holder.page)
  return { name, version, url, licence: licence && { name: licence.name, path: page } }
}

export function licenceFiles(site: Site): SiteFile[] {
  const licences = site.manual.sources.flatMap((source) => {
    const { name = '', text } = source.licence ?? {}
    return text ? [{ id: idOf(source), source: source.name, name, text }] : []
  })
  const content = (): Promise<Uint8Array> => renderPage(site, 'licences', path, { licences })
  return licences.length > 0 ? [{ path, content }] : []
}
