import { parseDocument } from 'yaml'
import { reasonOf, UserError } from '../util/errors.ts'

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
