import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'

/** A one-file plugin whose help says `body`. */
export const plugin = (body = 'Walks through the buffer.', name = 'walk') => ({
  [`doc/${name}.txt`]: `*${name}.txt*\tA test plugin\n\n\t\t\t\t\t*${name}-intro*\n${body}\n`,
})

export const read = (...path) => readFileSync(join(...path), 'utf8')

/** Every file under `folder` with its bytes, to compare whole sites. */
export function contentsOf(folder) {
  const paths = readdirSync(folder, { recursive: true }).sort()
  const files = paths.filter((path) => statSync(join(folder, path)).isFile())
  return Object.fromEntries(files.map((path) => [path, readFileSync(join(folder, path), 'latin1')]))
}
