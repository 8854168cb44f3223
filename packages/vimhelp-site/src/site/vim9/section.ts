import type { Settings } from '../../config/types.ts'
import { hasVim9 } from '../../manual/editors/index.ts'
import type { Manual } from '../../manual/types.ts'
import { safePath } from '../../util/page-paths.ts'
import type { Reporter } from '../../util/reporter.ts'
import { ownPairPaths, type PairFile, readPairFiles } from './pair-file.ts'
import type { RewriteSettings } from './rewrite-sources.ts'
import { type Rewrite, readRewrites } from './rewrite-sources.ts'

export const pairsPage = 'vim9/index.html'
export const converterPage = 'vim9/convert.html'

export interface Vim9Section {
  /** The tool's own pair files, then those of the config. */
  pairFiles: (PairFile & { own: boolean })[]
  rewrites: (Rewrite & { page: string })[]
}

export async function readVim9Section(
  manual: Manual,
  settings: RewriteSettings & Pick<Settings, 'pairs' | 'vim9'>,
  reporter: Reporter,
): Promise<Vim9Section> {
  if (settings.vim9 === false) return { pairFiles: [], rewrites: [] }
  const aboutVim =
    manual.sources.some(({ kind }) => kind !== 'plugin') && hasVim9(manual.sources, settings)
  const own = aboutVim ? await ownPairPaths() : []
  const pairFiles = await readPairFiles([...own, ...(settings.pairs ?? [])], reporter.notice)
  const rewrites =
    aboutVim || settings.rewrites ? await readRewrites(manual, settings, reporter) : []
  const taken = new Set([
    pairsPage,
    converterPage,
    ...manual.documents.map(({ page }) => page.toLowerCase()),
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
}
