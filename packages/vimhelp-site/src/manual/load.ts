/** Sources to linked trees: parses each help file, indexes all tags, then links. */
import { setImmediate } from 'node:timers/promises'
import type { Nodes, Root } from 'mdast'
import { VFile } from 'vfile'
import type { VFileMessage } from 'vfile-message'
import { type HelpTag, linkHelp, parseHelp, TagIndex } from 'vimhelp-parser'
import type { Settings } from '../config/types.ts'
import { helpLanguage } from '../input/sources/help-names.ts'
import { readSources } from '../input/sources/read.ts'
import type { HelpFile, Source } from '../input/sources/types.ts'
import { vfileOf } from '../input/sources/vfile.ts'
import { reasonOf } from '../util/errors.ts'
import { unreadable } from '../util/faults.ts'
import { pathAllocator } from '../util/page-paths.ts'
import type { Run } from '../util/reporter.ts'
import type { SourceLinks } from './editors/choose.ts'
import { editorOf, editors } from './editors/index.ts'
import { addOutsideTags, type OutsideSettings } from './outside/index.ts'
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

interface Parsed {
  tree: Root
  tags: HelpTag[]
  /** The names between bars. */
  links: Set<string>
  messages: VFile['messages']
}

/** Lets `serve` skip the parse of files that have not changed. */
const parses = new WeakMap<HelpDocument, Parsed>()

/** Files that cannot be read or parsed are listed in `errors`; the rest is loaded all the same. */
export async function loadManual(
  settings: ManualSettings,
  run: Run,
  previous?: Manual,
): Promise<Manual> {
  const inputs = await readSources({ ...settings, editors }, run)
  if (inputs.errors.length === 0) settings.beforeParsing?.(inputs.sources)
  const manual: Manual = { ...inputs, documents: [], tags: new TagIndex() }
  const earlier = new Map(previous?.documents.map((document) => [document.path, document]))
  const pathOf = pathAllocator()
  const total = inputs.sources.reduce((sum, source) => sum + source.files.length, 0)
  const stage = run.reporter.stage('Parsing help', total)

  for (const source of inputs.sources) {
    for (const helpFile of source.files) {
      const { name, text, origin, repositoryPath } = helpFile
      const path = pathOf(name, source.name)
      const old = earlier.get(path)
      const parsed = (old?.text === text && parses.get(old)) || parse(helpFile, manual.errors)
      stage.tick()
      if (!parsed) continue
      const lang = helpLanguage(name) ?? 'en'
      const document: HelpDocument = {
        ...{ path, page: `${path}.html`, name, repositoryPath, lang, source, text },
        role: editorOf(source).roleOf(name, origin),
        tree: parsed.tree,
        tags: [],
        file: vfileOf(helpFile),
        context: { file: path, lang, source: source.name },
      }
      document.file.messages = [...parsed.messages, ...document.file.messages]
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
  const links = inputs.sources.map((source) => linksOf(source, manual))
  const excuse = await addOutsideTags(links, manual.tags, settings, run.reporter)
  for (const { tree, context, page, file, source } of manual.documents) {
    context.editor = source.editor
    linkHelp(tree, { index: manual.tags, from: context, url: (to) => tagUrl(to, page) }, file)
    excuse(file)
  }
  stage.done()
  return manual
}

function parse({ text, origin }: HelpFile, errors: VFileMessage[]): Parsed | undefined {
  const file = new VFile({ path: origin })
  try {
    const tree = parseHelp(text, file)
    const parsed: Parsed = { tree, tags: [], links: new Set(), messages: file.messages }
    collect(tree, parsed)
    return parsed
  } catch (error) {
    // The parser refuses only what is past its limits, and says which.
    errors.push(unreadable(origin, reasonOf(error)))
    return undefined
  }
}

function collect(node: Nodes, found: Parsed): void {
  if (node.type === 'helpTag') found.tags.push(node)
  else if (node.type === 'helpLink') found.links.add(node.value)
  else if ('children' in node) for (const child of node.children) collect(child, found)
}

function linksOf(source: Source, { documents, tags }: Manual): SourceLinks {
  const own = documents.filter((document) => document.source === source)
  const from = { source: source.name, lang: own[0]?.lang }
  const defines = (tag: string): boolean => tags.get(tag, from)?.source === source.name
  const names = new Set(own.flatMap((document) => [...(parses.get(document)?.links ?? [])]))
  const links = [...names].filter((name) => !defines(name))
  return { source, tags: own.flatMap((document) => document.tags), defines, links }
}

function indexTags(document: HelpDocument, nodes: HelpTag[], index: TagIndex): void {
  const { context, path, file } = document
  for (const { value: name, position } of nodes) {
    const first = index.add({ ...context, name, file: path })
    if (!first) document.tags.push(name)
    else {
      const origin = { place: position, ruleId: 'duplicate-tag', source: 'vimhelp' }
      // `:helptags` fails on this too (E154), but a site can still be built.
      file.message(`duplicate tag "${name}", first defined in ${first.file}`, origin).fatal = true
    }
  }
}
