/** Parses the tool's own phrases of search, so that no build of a site has to. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import {
  ownPhrasePaths,
  ownRowsPath,
  parsePhraseFile,
} from '../../packages/vimhelp-site/src/pages/search/phrase-file.ts'
import { dist } from './step.ts'

export async function buildPhrases(): Promise<void> {
  const paths = await ownPhrasePaths()
  const rows = paths.flatMap((path) => parsePhraseFile(readFileSync(path, 'utf8'), path))
  mkdirSync(dist, { recursive: true })
  writeFileSync(ownRowsPath, JSON.stringify(rows))
}
