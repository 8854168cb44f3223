/** Sources to linked trees: parses each help file, indexes all tags, then links. */
import { setImmediate } from 'node:timers/promises'
import type { Root } from 'mdast'
import { VFile } from 'vfile'
import type { VFileMessage } from 'vfile-message'
import { linkHelp, TagIndex } from 'vimhelp-parser'
import type { Settings } from '../config/types.ts'
import { helpLanguage } from '../input/sources/help-names.ts'
import { readSources } from '../input/sources/read.ts'
import type { HelpFile, Source } from '../input/sources/types.ts'
import { vfileOf } from '../input/sources/vfile.ts'
import { digest } from '../util/cache.ts'
import { reasonOf } from '../util/errors.ts'
import { messageOf, type PlainMessage, plainMessage, unreadable } from '../util/faults.ts'
import { memo } from '../util/memo.ts'
import { pathAllocator } from '../util/page-paths.ts'
import type { Run } from '../util/reporter.ts'
import type { SourceLinks } from './editors/choose.ts'
import { editorOf, editors } from './editors/index.ts'
import { type LinkCache, linkCache, type TagResolver } from './link-cache.ts'
import { addOutsideTags, type OutsideSettings } from './outside/index.ts'
import { type ParsedFile, parseFile } from './parse-file.ts'
import type { HelpDocument, Manual } from './types.ts'
import { tagUrl } from './urls.ts'

export interface ManualSettings
  extends Pick<Settings, 'sources' | 'at' | 'encoding'>,
    OutsideSettings {
  /** Makes a repository that git cannot read an error. */
  needsHistory?: boolean
  /** A chance to start other work, before parsing takes the thread. */
  beforeParsing?: (sources: Source[]) => void
  /** A chance to add tags, once the documents' own are indexed. */
  beforeLinking?: (manual: Manual) => Promise<void>
}

/** Files that cannot be read or parsed are listed in `errors`; the rest is loaded all the same. */
export async function loadManual(settings: ManualSettings, run: Run): Promise<Manual> {
  const inputs = await readSources({ ...settings, editors }, run)
  if (inputs.errors.length === 0) settings.beforeParsing?.(inputs.sources)
  const manual: Manual = { ...inputs, documents: [], tags: new TagIndex() }
  const parses = new Map<HelpDocument, ParsedFile>()
  const linkedTrees = new Map<HelpDocument, () => Root>()
  const pathOf = pathAllocator()
  const total = inputs.sources.reduce((sum, source) => sum + source.files.length, 0)
  const stage = run.reporter.stage('Parsing help', total)

  for (const source of inputs.sources) {
    for (const helpFile of source.files) {
      const { name, text, origin, repositoryPath } = helpFile
      const path = pathOf(name, source.name)
      const parsed = parse(helpFile, manual.errors)
      stage.tick()
      if (!parsed) continue
      const lang = helpLanguage(name) ?? 'en'
      const document: HelpDocument = {
        ...{ path, page: `${path}.html`, name, repositoryPath, lang, source, text },
        role: editorOf(source).roleOf(name, origin),
        front: parsed.front,
        get tree() {
          return (linkedTrees.get(document) ?? parsed.tree)()
        },
        stamp: '',
        tags: [],
        file: vfileOf(helpFile),
        context: { file: path, lang, source: source.name },
      }
      const { file } = document
      file.messages = [...parsed.messages.map((one) => messageOf(one, origin)), ...file.messages]
      parses.set(document, parsed)
      manual.documents.push(document)
      indexTags(document, parsed.tags, manual.tags)
      // Lets progress be drawn and Ctrl-C be heard.
      await setImmediate(undefined, { signal: run.signal })
    }
  }
  // `:helptags` gives an editor's own manual one tag that no file defines: the list of all tags.
  const own = inputs.sources.find(({ kind }) => kind === 'editor')
  if (own) manual.tags.add({ name: editorOf(own).tagsFileTag, file: 'tags', source: own.name })
  await settings.beforeLinking?.(manual)
  const links = inputs.sources.map((source) => linksOf(source, parses, manual.tags))
  const excuse = await addOutsideTags(links, manual.tags, settings, run.reporter)
  const cache = linkCache(manual.tags)
  for (const [document, parsed] of parses) {
    document.context.editor = document.source.editor
    linkedTrees.set(document, link(document, parsed, manual.tags, cache))
    excuse(document.file)
  }
  stage.done()
  return manual
}

function parse({ text, origin }: HelpFile, errors: VFileMessage[]): ParsedFile | undefined {
  try {
    return parseFile(text)
  } catch (error) {
    // The parser refuses only what is past its limits, and says which.
    errors.push(unreadable(origin, reasonOf(error)))
    return undefined
  }
}

/** Gives the document its stamp and its links' messages. If those are known, linking is put off. */
function link(
  document: HelpDocument,
  parsed: ParsedFile,
  tags: TagResolver,
  cache: LinkCache,
): () => Root {
  const { context, page, name, role, file } = document
  const linked = (index: TagResolver, report?: VFile): Root => {
    linkHelp(parsed.tree(), { index, from: context, url: (to) => tagUrl(to, page) }, report)
    return parsed.tree()
  }
  const key = ['links', parsed.stamp, JSON.stringify({ context, name, role })]
  let known = cache.recall(key)
  const tree = known ? memo(() => linked(tags)) : parsed.tree
  if (!known) {
    const [inquiry, report] = [cache.inquiry(key), new VFile()]
    linked(inquiry.tags, report)
    known = inquiry.store(Buffer.from(JSON.stringify(report.messages.map(plainMessage))))
  }
  document.stamp = digest([...key, known.answers])
  for (const message of JSON.parse(known.content.toString()) as PlainMessage[]) {
    file.messages.push(messageOf(message, file.path))
  }
  return tree
}

function linksOf(
  source: Source,
  parses: Map<HelpDocument, ParsedFile>,
  tags: TagIndex,
): SourceLinks {
  const own = [...parses.keys()].filter((document) => document.source === source)
  const from = { source: source.name, lang: own[0]?.lang }
  const defines = (tag: string): boolean => tags.get(tag, from)?.source === source.name
  const names = new Set(own.flatMap((document) => parses.get(document)?.links ?? []))
  const links = [...names].filter((name) => !defines(name))
  return { source, tags: own.flatMap((document) => document.tags), defines, links }
}

function indexTags(document: HelpDocument, tags: ParsedFile['tags'], index: TagIndex): void {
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
