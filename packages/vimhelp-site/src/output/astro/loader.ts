/** A content loader for Astro: each help file becomes an entry of a collection. */
import { join, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { validateConfig } from '../../config/schema.ts'
import { withAbsolutePaths, withDefaults } from '../../config/settings.ts'
import { diagnosticsOf, formatDiagnostic } from '../../manual/check/diagnostics.ts'
import { stemOf } from '../../manual/languages.ts'
import { loadManual } from '../../manual/load.ts'
import type { HelpDocument, Manual } from '../../manual/types.ts'
import { descriptionOf } from '../../pages/help/article.ts'
import { createHighlighter } from '../../render/highlight/index.ts'
import { readingOrderOf } from '../../site/reading-order.ts'
import { reasonOf, UserError } from '../../util/errors.ts'
import { faultLines } from '../../util/faults.ts'
import { inTurn } from '../../util/in-turn.ts'
import { isInside } from '../../util/paths.ts'
import { silentReporter } from '../../util/reporter.ts'
import { articleOf, headingsOf } from './article.ts'
import type { HelpEntryData, HelpLoader, HelpLoaderOptions, LoaderContext } from './types.ts'

const storedIds = 'vimhelp-site:ids'

export function createLoader<Context extends LoaderContext>(
  options: HelpLoaderOptions<Context>,
): HelpLoader<Context> {
  const { prefix = '', url, alongside, ...keys } = options
  const config = validateConfig({ sources: ['doc'], ...keys }, 'helpLoader')

  async function fill(context: Context): Promise<Manual> {
    const { logger } = context
    const settings = withDefaults(withAbsolutePaths(config, fileURLToPath(context.config.root)))
    const reporter = { ...silentReporter, notice: (message: string) => logger.info(message) }
    const manual = await loadManual(settings, { reporter, signal: new AbortController().signal })
    if (manual.errors.length > 0) throw new UserError(faultLines(manual.errors))
    for (const fault of manual.documents.flatMap(({ file }) => diagnosticsOf(file))) {
      if (fault.severity !== 'info') logger.warn(formatDiagnostic(fault))
    }
    const urlOf = url ?? ((id: string) => defaultUrl(id, context.config))
    await store(manual, idsOf(manual.documents, prefix), urlOf, context)
    return manual
  }

  return {
    name: 'vimhelp-site',
    async load(context) {
      // Astro keeps the store between runs, and a file may be gone since.
      forget(context)
      await alongside?.load(context)
      const { watch } = await fill(context)
      const refill = inTurn(() => fill(context))
      context.watcher?.add(watch)
      context.watcher?.on('all', (_, path) => {
        if (!watch.some((place) => isInside(place, path))) return
        refill(undefined).catch((error: unknown) => context.logger.error(reasonOf(error)))
      })
    },
  }
}

function forget({ meta, store }: LoaderContext): void {
  for (const id of JSON.parse(meta.get(storedIds) ?? '[]') as string[]) store.delete(id)
  meta.set(storedIds, '[]')
}

async function store(
  manual: Manual,
  ids: Map<HelpDocument, string>,
  urlOf: (id: string) => string,
  context: LoaderContext,
): Promise<void> {
  const { collection, config } = context
  const tools = { tags: manual.tags, highlighter: await createHighlighter(manual.tags) }
  const urls = new Map([...ids].map(([{ page }, id]) => [page, urlOf(id)]))
  const order = [...readingOrderOf(manual).values()].flat()
  // Starlight groups its sidebar by where in the collection's folder an entry's file would be.
  const folder = relative(fileURLToPath(config.root), join(fileURLToPath(config.srcDir), 'content'))
  const entries = []
  for (const [document, id] of ids) {
    const at = order.findIndex((file) => file.document === document)
    const { tree, name: file, tags, text } = document
    const label = stemOf(document).replace(/^.*\//, '')
    const data: HelpEntryData = {
      title: tree.data?.help?.title ?? order[at]?.title ?? label,
      description: descriptionOf(tree),
      ...{ file, tags, editUrl: false, sidebar: { order: at, label } },
    }
    const html = await articleOf(document, urls, tools)
    entries.push({
      id,
      data: await context.parseData({ id, data }),
      body: text,
      filePath: join(folder, collection, `${id}.txt`).replaceAll(sep, '/'),
      rendered: { html, metadata: { headings: headingsOf(document) } },
    })
  }
  forget(context)
  const taken = entries.find(({ id }) => context.store.has(id))
  if (taken) throw new UserError(`the entry "${taken.id}" exists already; give helpLoader a prefix`)
  for (const entry of entries) context.store.set(entry)
  context.meta.set(storedIds, JSON.stringify([...ids.values()]))
}

/** `Tea.nvim.txt` is `tea-nvim`, and its Japanese translation `tea-nvim-ja`. */
function idsOf(documents: HelpDocument[], prefix: string): Map<HelpDocument, string> {
  const taken = new Set<string>()
  return new Map(
    documents.map((document) => {
      const stem = document.path.replace(/\.[^./]*$/, '').toLowerCase()
      const name = stem.replace(/[^\p{L}\p{N}_/]+/gu, '-')
      const language = document.lang === 'en' ? '' : `-${document.lang}`
      const wanted = [...prefix.split('/').filter(Boolean), name + language].join('/')
      let id = wanted
      for (let n = 2; taken.has(id); n++) id = `${wanted}-${n}`
      taken.add(id)
      return [document, id]
    }),
  )
}

function defaultUrl(id: string, { base, build, trailingSlash }: LoaderContext['config']): string {
  const ending = trailingSlash === 'never' ? '' : build.format === 'directory' ? '/' : '.html'
  return `${base.replace(/\/$/, '')}/${encodeURI(id)}${ending}`
}
