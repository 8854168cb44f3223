/** Sources to linked trees: parses each help file, indexes all tags, then links. */
import { setImmediate } from 'node:timers/promises'
import { TagIndex } from 'vimhelp-parser'
import type { Settings } from '../config/types.ts'
import { helpLanguage } from '../input/sources/help-names.ts'
import { readSources } from '../input/sources/read.ts'
import type { HelpFile, Source } from '../input/sources/types.ts'
import { vfileOf } from '../input/sources/vfile.ts'
import { reasonOf } from '../util/errors.ts'
import { messageOf, unreadable } from '../util/faults.ts'
import { pathAllocator } from '../util/page-paths.ts'
import type { Run, Stage } from '../util/reporter.ts'
import type { SourceLinks } from './editors/choose.ts'
import { editorOf, editors } from './editors/index.ts'
import { type HeldFile, holdFiles, type OtherThreads } from './held-file.ts'
import { inexactLinks } from './link-file.ts'
import { addOutsideTags, type OutsideSettings } from './outside/index.ts'
import type { ParsedFile } from './parse-file.ts'
import type { HelpDocument, Manual, ParsedDocument } from './types.ts'

export interface ManualSettings
  extends Pick<Settings, 'sources' | 'at' | 'encoding'>,
    OutsideSettings {
  /** Makes a repository that git cannot read an error. */
  needsHistory?: boolean
  /** Without them, this thread holds every tree. */
  threads?: OtherThreads
  /** A chance to start other work, before parsing takes the thread. */
  beforeParsing?: (sources: Source[]) => void
  /** A chance to add tags, once the documents' own are indexed. */
  beforeLinking?: (documents: ParsedDocument[], tags: TagIndex) => void
}

type SourceFile = HelpFile & { source: Source }

interface Parse {
  file: SourceFile
  held: HeldFile
  outcome: ParsedFile | { reason: string }
}

interface Loading {
  document: ParsedDocument
  parsed: ParsedFile
  held: HeldFile
}

/** Files that cannot be read or parsed are listed in `errors`; the rest is loaded all the same. */
export async function loadManual(settings: ManualSettings, run: Run): Promise<Manual> {
  const inputs = await readSources({ ...settings, editors }, run)
  const { sources, errors } = inputs
  if (errors.length === 0) settings.beforeParsing?.(sources)
  const files = sources.flatMap((source) => source.files.map((file) => ({ ...file, source })))
  const stage = run.reporter.stage('Parsing help', files.length)
  const pathOf = pathAllocator()
  const tags = new TagIndex()
  const all: Loading[] = []

  for (const { file, held, outcome } of await parseAll(
    files,
    settings.threads,
    stage,
    run.signal,
  )) {
    const path = pathOf(file.name, file.source.name)
    // The parser refuses only what is past its limits, and says which.
    if ('reason' in outcome) errors.push(unreadable(file.origin, outcome.reason))
    else {
      const document = parsedDocument(file, path, outcome)
      indexTags(document, outcome.tags, tags)
      all.push({ document, parsed: outcome, held })
    }
  }
  // `:helptags` gives an editor's own manual one tag that no file defines: the list of all tags.
  const own = sources.find(({ kind }) => kind === 'editor')
  if (own) tags.add({ name: editorOf(own).tagsFileTag, file: 'tags', source: own.name })
  settings.beforeLinking?.(
    all.map(({ document }) => document),
    tags,
  )
  const links = sources.map((source) => linksOf(source, all, tags))
  const excuse = await addOutsideTags(links, tags, settings, run.reporter)
  const documents = await Promise.all(all.map((one) => link(one, tags)))
  for (const { file } of documents) excuse(file)
  stage.done()
  return { ...inputs, documents, tags }
}

/** Waits for other threads only when this one has parsed its own files. */
async function parseAll(
  files: SourceFile[],
  threads: OtherThreads | undefined,
  stage: Stage,
  signal: AbortSignal,
): Promise<Parse[]> {
  async function parse(file: SourceFile, held: HeldFile): Promise<Parse> {
    const outcome = await held.parse().catch((error: unknown) => ({ reason: reasonOf(error) }))
    stage.tick()
    return { file, held, outcome }
  }
  const started: Promise<Parse>[] = []
  for (const [file, held] of holdFiles(files, threads)) {
    started.push(parse(file, held))
    // Lets progress be drawn and Ctrl-C be heard.
    await setImmediate(undefined, { signal })
  }
  return Promise.all(started).finally(() => signal.throwIfAborted())
}

function parsedDocument(
  helpFile: SourceFile,
  path: string,
  { front, messages }: ParsedFile,
): ParsedDocument {
  const { name, text, origin, repositoryPath, source } = helpFile
  const lang = helpLanguage(name) ?? 'en'
  const file = vfileOf(helpFile)
  file.messages = [...messages.map((one) => messageOf(one, origin)), ...file.messages]
  return {
    ...{ path, page: `${path}.html`, name, repositoryPath, lang, source, text, front, file },
    role: editorOf(source).roleOf(name, origin),
    tags: [],
    context: { file: path, lang, source: source.name },
  }
}

async function link({ document, parsed, held }: Loading, tags: TagIndex): Promise<HelpDocument> {
  const { repositoryPath, lang, source, text, file, ...facts } = document
  facts.context.editor = source.editor
  const inexact = inexactLinks(parsed.links, facts.context, tags)
  const { messages, tree, ...linked } = await held.link({ facts, inexact }, tags)
  for (const message of messages) file.messages.push(messageOf(message, file.path))
  return {
    ...document,
    ...linked,
    get tree() {
      return tree()
    },
  }
}

function linksOf(source: Source, all: Loading[], tags: TagIndex): SourceLinks {
  const own = all.filter(({ document }) => document.source === source)
  const from = { source: source.name, lang: own[0]?.document.lang }
  const defines = (tag: string): boolean => tags.get(tag, from)?.source === source.name
  const names = new Set(own.flatMap(({ parsed }) => parsed.links))
  const links = [...names].filter((name) => !defines(name))
  return { source, tags: own.flatMap(({ document }) => document.tags), defines, links }
}

function indexTags(document: ParsedDocument, tags: ParsedFile['tags'], index: TagIndex): void {
  const { context, path, file } = document
  for (const { name, position } of tags) {
    const first = index.add({ ...context, name, file: path })
    if (!first) document.tags.push(name)
    else {
      const origin = { place: position, ruleId: 'duplicate-tag', source: 'vimhelp' }
      // `:helptags` fails on this too (E154), but a site can still be built.
      file.message(`duplicate tag "${name}", first defined in ${first.file}`, origin).fatal = true
    }
  }
}
