/** What the Vim9 section of a site holds. A plugin's site has none unless its config asks. */
import { perSite, type Site } from '../build/site.ts'
import { safePath } from '../manual/page-paths.ts'
import { ownPairPaths, type PairFile, readPairFiles } from './pair-file.ts'
import { type Rewrite, readRewrites } from './rewrite-sources.ts'

export const pairsPage = 'vim9/index.html'
export const converterPage = 'vim9/convert.html'

export interface Section {
  /** The tool's own pair files, then those of the config. */
  pairFiles: (PairFile & { own: boolean })[]
  rewrites: (Rewrite & { page: string })[]
}

/** The manual of a Vim from before Vim9 script has no use for twins or pairs. */
export function predatesVim9(site: Site): boolean {
  return site.manual.sources.some(
    ({ kind, version }) => kind === 'vim' && /^v?(?:[1-7]\.|8\.[01])/.test(version ?? ''),
  )
}

export const sectionOf = perSite(async (site): Promise<Section> => {
  const aboutVim = site.manual.sources.some(({ kind }) => kind !== 'plugin') && !predatesVim9(site)
  const own = aboutVim ? await ownPairPaths() : []
  const pairFiles = await readPairFiles([...own, ...(site.settings.pairs ?? [])])
  const rewrites = aboutVim || site.settings.rewrites ? await readRewrites(site) : []
  const taken = new Set([
    pairsPage,
    converterPage,
    ...site.manual.documents.map(({ page }) => page.toLowerCase()),
  ])
  return {
    pairFiles: pairFiles.map((file, index) => ({ ...file, own: index < own.length })),
    rewrites: rewrites.map((rewrite) => {
      const stem = `vim9/${safePath(rewrite.file.replace(/\.txt$/i, ''))}`
      let page = `${stem}.html`
      for (let n = 2; taken.has(page.toLowerCase()); n++) page = `${stem}-${n}.html`
      taken.add(page.toLowerCase())
      return { ...rewrite, page }
    }),
  }
})
