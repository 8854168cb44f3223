/** Reads the small files that a config names: pairs, phrases, a rewrite's patch. */
import { readFile, stat } from 'node:fs/promises'
import { reasonOf, UserError } from '../util/errors.ts'
import { decodeOwnFile } from './decode/own-file.ts'

const mostBytes = 1_000_000

export async function readSmallFile(
  path: string,
  notice: (message: string) => void = () => {},
): Promise<string> {
  try {
    const { size } = await stat(path)
    if (size > mostBytes) throw new Error(`it has ${size} bytes; the limit is ${mostBytes}`)
    return decodeOwnFile(await readFile(path), path, notice)
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(`${path}: ${reasonOf(error)}`)
  }
}
