/** Every family of files that a site has. */
import { historyFiles } from '../history/index.ts'
import { markdownFiles } from '../markdown/index.ts'
import { readerFiles } from '../reader/index.ts'
import { searchFiles } from '../search/index.ts'
import { vim9Files } from '../vim9/index.ts'
import { assetFiles } from './assets.ts'
import type { Part } from './site.ts'

// Search comes first: its indexer is another process, which can work while pages render.
export const parts: Part[] = [
  searchFiles,
  assetFiles,
  readerFiles,
  markdownFiles,
  historyFiles,
  vim9Files,
]
