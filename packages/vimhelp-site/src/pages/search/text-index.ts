/** One full-text index: passages in, the files of `data/search/NAME/` out. */
import { dataScript, jsonScript } from '../../render/data-script.ts'
import type { CatalogEntry, IndexHead } from '../../site/model/search.ts'
import type { SiteFile } from '../../site/types.ts'
import { digest, remembered } from '../../util/cache.ts'
import { memo } from '../../util/memo.ts'
import type { Run } from '../../util/reporter.ts'
import { dataFile, dataPath } from './data-file.ts'
import { fieldsOf, joinLayouts, type Layout } from './layout.ts'
import { runPagefind } from './pagefind.ts'
import { spellingOf } from './spelling.ts'

export interface IndexPlan extends CatalogEntry {
  /** About how many characters it has. This fixes the file names before any work is done. */
  size: number
  /** Its passages, in runs. */
  layouts(): Promise<Layout[]>
}

export interface TextIndex {
  plan: IndexPlan
  /** Does the work that the files wait for, once. */
  build(): Promise<unknown>
  files: SiteFile[]
  /** Pagefind itself, which indexes of the same language share. */
  runtime: SiteFile
}

/**
 * A query loads a file for each of its words and each of its results, so small files make it
 * light. Hosts limit the number of files, so the indexes that few queries need have larger ones.
 */
const grains = {
  help: { charactersPerTextFile: 12_000, wordsPerChunk: 3000 },
  other: { charactersPerTextFile: 24_000, wordsPerChunk: 5000 },
}
/** In English. With this many packs, most hold one chunk. */
const charactersPerWord = 7

/** In these languages only the English words have stems; the rest is indexed as pairs. */
const unspacedLanguages = new Set(['cn', 'ja', 'ko', 'th', 'tw', 'zh'])

export function createTextIndex(plan: IndexPlan, run: Run): TextIndex {
  const language = unspacedLanguages.has(plan.lang) ? 'en' : plan.lang
  const { charactersPerTextFile, wordsPerChunk } = grains[plan.kind === 'help' ? 'help' : 'other']
  const textFiles = Math.ceil((plan.size + 1) / charactersPerTextFile)
  const packs = Math.ceil((plan.size + 1) / charactersPerWord / wordsPerChunk)

  const build = memo(async () => {
    const stage = run.reporter.stage(`Indexing ${plan.name} for search`)
    const layout = joinLayouts(await plan.layouts())
    const { weights, scopes, sizes } = layout
    // One word beyond the last passage: Pagefind refuses to index nothing.
    const [words, count] = [`${layout.words} zq`, layout.count + 1]
    const stamp = digest([language, plan.kind, words])
    const output = await remembered(['search index', stamp], () =>
      runPagefind({ words, count, language, wordsPerChunk }, run.signal),
    )
    stage.done()
    const head: IndexHead = {
      stamp: stamp.slice(0, 8),
      language,
      fields: fieldsOf(layout),
      weights,
      scopes: scopes.flatMap((scope, at): IndexHead['scopes'] =>
        scope === scopes[at - 1] ? [] : [[at, scope]],
      ),
      textStarts: evenStarts(sizes, textFiles),
      files: output.start,
      chunks: output.chunks.map(([path]) => path),
      packs,
    }
    return { head, output, layout, stamp }
  })

  const packFile = (number: number): SiteFile =>
    dataFile(`${plan.name}/words-${number}`, async () =>
      (await build()).output.chunks.filter((_, at) => at % packs === number),
    )
  const textFile = (number: number): SiteFile => ({
    path: dataPath(`${plan.name}/text-${number}`),
    async content() {
      const { head, layout } = await build()
      const own = layout.stored.slice(head.textStarts[number], head.textStarts[number + 1])
      return jsonScript(`[${own.join(',')}]`)
    },
  })
  const spellingFile = dataFile(`${plan.name}/spelling`, async () => {
    const { layout, stamp } = await build()
    const { words, named } = layout
    return remembered(['spelling', stamp, named], () => spellingOf(words, named))
  })
  return {
    plan,
    build,
    files: [
      dataFile(`${plan.name}/head`, async () => (await build()).head),
      ...(plan.kind === 'help' ? [spellingFile] : []),
      ...Array.from({ length: packs }, (_, number) => packFile(number)),
      ...Array.from({ length: textFiles }, (_, number) => textFile(number)),
    ],
    runtime: {
      path: dataPath(`pagefind-${language}`),
      async content() {
        const { factory, wasm } = (await build()).output
        return `${dataScript({ files: wasm })};document.currentScript.data.factory=${factory}\n`
      },
    },
  }
}

/** Where to cut passages of these sizes into `count` runs of about the same size. */
function evenStarts(sizes: number[], count: number): number[] {
  const total = sizes.reduce((sum, size) => sum + size, 0)
  const starts: number[] = []
  let reached = 0
  sizes.forEach((size, at) => {
    while (reached >= (starts.length * total) / count) starts.push(at)
    reached += size
  })
  while (starts.length < count) starts.push(sizes.length)
  return starts
}
