/** Gathers a site's phrases. */
import { readFile } from 'node:fs/promises'
import { readSmallFile } from '../../input/small-file.ts'
import { remembered } from '../../util/cache.ts'
import type { Reporter } from '../../util/reporter.ts'
import { ownRowsPath, type PhraseRow, parsePhraseFile } from './phrase-file.ts'

/** By tag. */
export type Phrases = Map<string, string[]>

/** The tool's phrases and those of the `configured` files, for those of `tags` that have any. */
export async function readPhrases(
  configured: string[],
  tags: Set<string>,
  reporter: Reporter,
): Promise<Phrases> {
  const phrases: Phrases = new Map()
  function add([tag, list]: PhraseRow): void {
    if (tags.has(tag)) phrases.set(tag, [...(phrases.get(tag) ?? []), ...list])
  }
  for (const row of JSON.parse(await readFile(ownRowsPath, 'utf8')) as PhraseRow[]) add(row)
  for (const path of configured) {
    const source = await readSmallFile(path, reporter.notice)
    const rows = await remembered(['phrases', source], () => parsePhraseFile(source, path))
    rows.forEach(add)
    for (const [tag] of rows.filter(([tag]) => !tags.has(tag))) {
      reporter.notice(`${path}: the site has no tag "${tag}", so its phrases are not used`)
    }
  }
  return phrases
}
