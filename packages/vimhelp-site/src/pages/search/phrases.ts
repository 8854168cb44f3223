/** Reads files of phrases: how people ask for a tag, in words that its entry may not use. */
import { readdir } from 'node:fs/promises'
import { join } from 'node:path'
import * as z from 'zod'
import { validate } from '../../config/validate.ts'
import { parseYaml, readSmallFile } from '../../input/small-file.ts'
import { remembered } from '../../util/cache.ts'
import { contentFolder } from '../../util/install.ts'
import type { Reporter } from '../../util/reporter.ts'

/** By tag. */
export type Phrases = Map<string, string[]>

const fileSchema = z.record(
  z.string(),
  z.array(
    z
      .string('must be a phrase; quote one that holds ": " or brackets')
      .trim()
      .min(1, 'must not be empty')
      .max(200, 'must be at most 200 characters'),
    'must be a list of phrases',
  ),
  'a phrase file must be a YAML mapping from each tag to a list of phrases',
)

export function parsePhraseFile(source: string, path: string): [string, string[]][] {
  return Object.entries(validate(fileSchema, parseYaml(source, path, 'phrase file'), path))
}

/** The phrase files that come with the tool. */
export async function ownPhrasePaths(): Promise<string[]> {
  const folder = join(contentFolder, 'phrases')
  const names = (await readdir(folder)).filter((name) => name.endsWith('.yaml'))
  return names.sort().map((name) => join(folder, name))
}

/** The tool's phrases and those of the `configured` files, for those of `tags` that have any. */
export async function readPhrases(
  configured: string[],
  tags: Set<string>,
  reporter: Reporter,
): Promise<Phrases> {
  const phrases: Phrases = new Map()
  for (const path of [...(await ownPhrasePaths()), ...configured]) {
    const source = await readSmallFile(path, reporter.notice)
    const rows = await remembered(['phrases', source], () => parsePhraseFile(source, path))
    for (const [tag, list] of rows) {
      if (tags.has(tag)) phrases.set(tag, [...(phrases.get(tag) ?? []), ...list])
      else if (configured.includes(path)) {
        reporter.notice(`${path}: the site has no tag "${tag}", so its phrases are not used`)
      }
    }
  }
  return phrases
}
