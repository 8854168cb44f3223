/**
 * Runs Pagefind, and makes its output loadable from `file://`, where browsers refuse modules and
 * `fetch`. All that the generator assumes about Pagefind's files is here, and is checked.
 */
import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { gunzipSync } from 'node:zlib'
import type { PackedFiles } from '../../site/model/search.ts'
import { reasonOf, UserError } from '../../util/errors.ts'
import { packageFile } from '../../util/package-file.ts'

export interface PagefindInput {
  /** Separated by spaces. */
  words: string
  count: number
  language: string
  /** About how many of them each of the word lists locates. */
  wordsPerChunk: number
}

export interface PagefindOutput {
  /** The source of a function from a `fetch` to Pagefind's `createInstance`. */
  factory: string
  wasm: PackedFiles
  /** What Pagefind loads as it starts. */
  start: PackedFiles
  /** The word lists, which it loads as queries need them. */
  chunks: PackedFiles
}

const pinnedVersion = '1.6.0'

/** Each edit of `pagefind.js`: the text to find, how often it occurs, and what replaces it. */
const edits: [find: RegExp, count: number, replacement: string][] = [
  // A classic script has neither `import.meta` nor `export`.
  [/import\.meta\.url/g, 4, 'undefined'],
  [/export\{createInstance,[\w,]+\};\s*$/g, 1, 'return createInstance'],
  // How well each word matched is otherwise only given with the whole text of the page.
  [/words:locations,/g, 1, 'hits:weighted_locations,'],
  // Unchanged, but requests must be made this way: the factory's parameter takes them over.
  [/(?<![\w.])fetch\(/g, 2, 'fetch('],
]

/**
 * Indexes the words as a single page. Pagefind numbers pages in the order that the disk lists
 * them, so only one page gives the same bytes everywhere.
 */
export async function runPagefind(
  { words, count, language, wordsPerChunk }: PagefindInput,
  signal: AbortSignal,
): Promise<PagefindOutput> {
  // Each wait here would let the other families render pages first, and so start Pagefind late.
  const folder = mkdtempSync(join(tmpdir(), 'vimhelp-search-'))
  try {
    mkdirSync(join(folder, 'in'))
    writeFileSync(join(folder, 'in', 'index.html'), `<html><body>${words}</body></html>`)
    const flags = ['--site', 'in', '--output-path', 'out', '--force-language', language, '--silent']
    // Pagefind takes settings from the working folder and from variables; the user's stay out.
    const variables = Object.entries(process.env).filter(([name]) => !/^PAGEFIND_/i.test(name))
    variables.push(['PAGEFIND_UNSTABLE_INDEX_CHUNK_SIZE', String(wordsPerChunk)])
    const options = { cwd: folder, env: Object.fromEntries(variables), signal, windowsHide: true }
    try {
      await promisify(execFile)(await binaryPath(), flags, options)
    } catch (error) {
      signal.throwIfAborted()
      const reason = reasonOf(error).replace(/\s+/g, ' ').trim()
      throw new UserError(`Pagefind could not build the search index: ${reason}`)
    }
    return adaptOutput(readFiles(join(folder, 'out')), count)
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
  }
}

/** Pagefind's own choice of binary for this platform, which its package does not export. */
async function binaryPath(): Promise<string> {
  const resolver: { resolveBinaryPath(names: string[]): string } = await import(
    packageFile('pagefind/lib/resolveBinary.js')
  )
  return resolver.resolveBinaryPath(['pagefind_extended', 'pagefind'])
}

function readFiles(folder: string): Map<string, Buffer> {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  const files = names.filter((name) => name.includes('.')).sort()
  return new Map(
    files.map((name) => [name.replaceAll('\\', '/'), readFileSync(join(folder, name))]),
  )
}

export function adaptOutput(files: Map<string, Buffer>, wordCount: number): PagefindOutput {
  const matching = (pattern: RegExp): [string, Buffer][] => {
    const found = [...files].filter(([path]) => pattern.test(path))
    expectShape(found.length > 0, `no file matches ${pattern.source}`)
    return found
  }
  const first = (pattern: RegExp): Buffer => matching(pattern)[0]?.[1] ?? Buffer.alloc(0)
  const packed = (pattern: RegExp): PackedFiles =>
    matching(pattern).map(([path, bytes]) => [path, bytes.toString('base64')])

  const entry = first(/^pagefind-entry\.json$/).toString()
  const version = /"version":"([^"]*)"/.exec(entry)?.[1]
  expectShape(version === pinnedVersion, `it is version ${version}`)
  const counted = /"word_count":(\d+)/.exec(gunzipSync(first(/\.pf_fragment$/)).toString())?.[1]
  expectShape(Number(counted) === wordCount, `it counts ${counted} words, not ${wordCount}`)

  let script = first(/^pagefind\.js$/).toString()
  for (const [find, count, replacement] of edits) {
    expectShape(script.match(find)?.length === count, `pagefind.js has no ${count} of ${find}`)
    script = script.replace(find, replacement)
  }
  const stemmer = /"wasm":"([a-z-]+)"/.exec(entry)?.[1] ?? 'unknown'
  return {
    // With `document` hidden, Pagefind does not split a query by the language of the page.
    factory: `function(fetch,document){"use strict";${script}}`,
    wasm: packed(new RegExp(`^wasm\\.${stemmer}\\.pagefind$`)),
    start: [...packed(/^pagefind-entry\.json$/), ...packed(/\.pf_meta$/)],
    chunks: packed(/^index\/.+\.pf_index$/),
  }
}

function expectShape(holds: boolean, fault: string): void {
  if (holds) return
  throw new UserError(
    `Pagefind's output has changed shape: ${fault}. Search needs pagefind ${pinnedVersion}; ` +
      'install vimhelp-site again without overriding that version',
  )
}
