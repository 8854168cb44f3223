import type { Site } from '../build/site.ts'
import type { Vim9Link } from '../model/index.ts'
import { converterPage, pairsPage, sectionOf } from './section.ts'

/** The pages of the Vim9 section, for navigation; none where the site has no such section. */
export async function vim9Links(site: Site): Promise<Vim9Link[]> {
  const { pairFiles } = await sectionOf(site)
  const links = [
    ...(pairFiles.length > 0 ? [{ title: 'Pairs by topic', path: pairsPage }] : []),
    ...(await rewriteLinks(site)),
  ]
  return links.length > 0 ? [...links, { title: 'Converter', path: converterPage }] : []
}

export async function rewriteLinks(site: Site): Promise<Vim9Link[]> {
  const { rewrites } = await sectionOf(site)
  return rewrites.map(({ file, page }) => ({ title: `${file} rewritten`, path: page }))
}
