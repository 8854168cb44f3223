/** Converts the legacy scripts of a folder in place, and counts what became of them. */
import { isUtf8 } from 'node:buffer'
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Conversion, type ConvertOptions, convertToVim9 } from '@vimhelp-site/vimscript'
import { check, detail, percent } from './report.ts'

export interface Script {
  /** From the folder that was converted. */
  path: string
  conversion: Conversion
}

export function convertFolder(root: string, wanted: RegExp, options?: ConvertOptions): Script[] {
  const paths = readdirSync(root, { recursive: true, encoding: 'utf8' }).sort()
  return paths.flatMap((path) => {
    if (!wanted.test(path) || !statSync(join(root, path)).isFile()) return []
    const bytes = readFileSync(join(root, path))
    const encoding = isUtf8(bytes) ? 'utf8' : 'latin1'
    const source = bytes.toString(encoding)
    if (/^vim9s/m.test(source)) return []
    const conversion = convertToVim9(source, { ...options, path })
    if (conversion.ok) writeFileSync(join(root, path), conversion.code, encoding)
    return { path, conversion }
  })
}

/** `verbose` adds the reasons for keeping script, the most frequent first. */
export function reportShares(what: string, scripts: Script[], verbose = false): void {
  const converted = scripts.flatMap(({ conversion }) => (conversion.ok ? conversion : []))
  const sum = (key: 'defined' | 'compiled'): number =>
    converted.reduce((total, { functions }) => total + (functions?.[key] ?? 0), 0)
  const whole = converted.filter(({ kept }) => kept?.length === 0).length
  for (const { path, conversion } of scripts) {
    const [first] = conversion.ok ? [] : conversion.refusals
    if (first) detail(`${path}:${first.line}: refused: ${first.reason}`)
  }
  check(
    converted.length > 0 && converted.length >= scripts.length * 0.9,
    `${what}: ${percent(converted.length, scripts.length)} files convert, ${whole} with nothing kept; ` +
      `${percent(sum('compiled'), sum('defined'))} functions became a def`,
  )
  const places = new Map<string, string[]>()
  for (const { path, conversion } of verbose ? scripts : []) {
    for (const { reason, line } of (conversion.ok && conversion.kept) || []) {
      const kind = reason.replace(/`[^`]*`/g, '…').slice(0, 70)
      places.set(kind, [`${path}:${line}`, ...(places.get(kind) ?? [])])
    }
  }
  for (const [kind, found] of [...places].sort((a, b) => b[1].length - a[1].length)) {
    detail(`${found.length} × ${kind} ${found[0]}`)
  }
}
