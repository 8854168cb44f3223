/** A file of phrases: how people ask for a tag, in words that its entry may not use. */
import { readdir } from 'node:fs/promises'
import { join } from 'node:path'
import * as z from 'zod'
import { validate } from '../../config/validate.ts'
import { parseYaml } from '../../input/yaml.ts'
import { contentFolder, distFolder } from '../../util/install.ts'

export type PhraseRow = [tag: string, phrases: string[]]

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

export function parsePhraseFile(source: string, path: string): PhraseRow[] {
  return Object.entries(validate(fileSchema, parseYaml(source, path, 'phrase file'), path))
}

/** The phrase files that come with the tool. */
export async function ownPhrasePaths(): Promise<string[]> {
  const folder = join(contentFolder, 'phrases')
  const names = (await readdir(folder)).filter((name) => name.endsWith('.yaml'))
  return names.sort().map((name) => join(folder, name))
}

/** Their rows as JSON, from when the package was built. The YAML takes half a second to parse. */
export const ownRowsPath: string = join(distFolder, 'phrases.json')
