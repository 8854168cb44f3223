/** Reads and validates files of legacy/Vim9 pairs. They are data: nothing in them is run. */
import { readdir } from 'node:fs/promises'
import { join } from 'node:path'
import type { Dialect } from '@vimhelp-site/vimscript'
import * as z from 'zod'
import { object, validate } from '../../config/validate.ts'
import { readSmallFile } from '../../input/small-file.ts'
import { parseYaml } from '../../input/yaml.ts'
import { UserError } from '../../util/errors.ts'
import { contentFolder } from '../../util/install.ts'

export interface Pair extends Record<Dialect, string> {
  id: string
  title: string
  why: string
  help: string[]
  /** What each side prints. */
  result?: Record<Dialect, string>
}

export interface PairFile {
  path: string
  topic: string
  pairs: Pair[]
}

const text = z.string().trim().min(1, 'must not be empty')
const lines = z
  .string()
  .regex(/\S/, 'must not be empty')
  .transform((value) => value.trimEnd())

const pairSchema = object({
  id: text.regex(/^[a-z0-9][a-z0-9-]*$/, 'must be lower-case letters, digits and "-"'),
  title: text,
  why: text,
  help: z.array(text).default([]),
  legacy: lines,
  vim9: lines,
  result: z
    .union([lines, object({ legacy: lines, vim9: lines })])
    .transform((value) => (typeof value === 'string' ? { legacy: value, vim9: value } : value))
    .optional(),
})

const formatSchema = z.object(
  { format: z.literal('1', 'must be 1; a higher format needs a newer vimhelp-site') },
  'a pair file must be a YAML mapping with the keys "format", "topic" and "pairs"',
)

const fileSchema = object({
  ...formatSchema.shape,
  topic: text,
  pairs: z.array(pairSchema).min(1, 'must hold at least one pair'),
})

export function parsePairFile(source: string, path: string): PairFile {
  const value = parseYaml(source, path, 'pair file')
  // The keys of a later format would each be reported as unknown, so the format comes first.
  validate(formatSchema, value, path)
  const { topic, pairs } = validate(fileSchema, value, path)
  return { path, topic, pairs }
}

/** An id is a pair's address on the page, so it must be unique over all files. */
export async function readPairFiles(
  paths: string[],
  notice?: (message: string) => void,
): Promise<PairFile[]> {
  const files: PairFile[] = []
  const owners = new Map<string, string>()
  for (const path of paths) {
    const file = parsePairFile(await readSmallFile(path, notice), path)
    for (const { id } of file.pairs) {
      const owner = owners.get(id)
      if (owner) throw new UserError(`${path}: the id "${id}" is already used in ${owner}`)
      owners.set(id, path)
    }
    files.push(file)
  }
  return files
}

/** The pair files that come with the tool, in the order of the page. */
export async function ownPairPaths(): Promise<string[]> {
  const folder = join(contentFolder, 'pairs')
  const names = (await readdir(folder)).filter((name) => name.endsWith('.yaml'))
  return names.sort().map((name) => join(folder, name))
}
