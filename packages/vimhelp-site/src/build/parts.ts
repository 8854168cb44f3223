/** Every family of files that a site has. */
import { changeFiles, historyFiles } from '../history/index.ts'
import { markdownFiles } from '../markdown/index.ts'
import { readerFiles } from '../reader/index.ts'
import { searchFiles } from '../search/index.ts'
import { vim9Files } from '../vim9/index.ts'
import { assetFiles } from './assets.ts'
import type { Part } from './site.ts'

/** Parts that name their files at once. */
export const quickParts: Part[] = [assetFiles, readerFiles, markdownFiles]

/** Parts that work before they can name their files; `serve` holds them back after a save. */
export const slowParts: Part[] = [searchFiles, historyFiles, changeFiles, vim9Files]
