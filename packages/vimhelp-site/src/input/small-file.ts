/** Reads the small files that a config names: pairs, phrases, a rewrite's patch. */
import { readFile, stat } from 'node:fs/promises'
import { parseDocument } from 'yaml'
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

/** `kind` is what the file should have been, such as "pair file". */
export function parseYaml(source: string, path: string, kind: string): unknown {
  try {
    // In the failsafe schema every value is text, so that `017` or `true` stays as it is.
    const document = parseDocument(source, { schema: 'failsafe', uniqueKeys: true })
    const [fault] = [...document.errors, ...document.warnings]
    if (fault) throw fault
    return document.toJS({ maxAliasCount: 0 })
  } catch (error) {
    throw new UserError(`${path}: not a ${kind}: ${reasonOf(error).replace(/:?\n.*/s, '')}`)
  }
}
