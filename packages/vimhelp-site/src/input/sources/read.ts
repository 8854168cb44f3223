/** The first stage: every source that the settings name, read and decoded. */
import { existsSync, realpathSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import type { VFileMessage } from 'vfile-message'
import { scanHelpTags } from 'vimhelp-parser'
import { isRemote, isSpecial } from '../../config/addresses.ts'
import type { Settings, SourceConfig } from '../../config/types.ts'
import { UserError } from '../../util/errors.ts'
import { FileError, faultOf, unreadable } from '../../util/faults.ts'
import { buildInfo, checkoutFolder, contentFolder } from '../../util/install.ts'
import { displayPath } from '../../util/paths.ts'
import { type Run, silentReporter } from '../../util/reporter.ts'
import { unpackedName } from '../decode/unpack.ts'
import { codeOf } from './code.ts'
import { findLicence } from './describe.ts'
import { installedAt, type KnownEditors } from './editor.ts'
import { helpLanguage } from './help-names.ts'
import { isGitBundle, locate, nameOf, type SourceLocation, statSource } from './locate.ts'
import { type FoundFiles, scanFiles, scanTree } from './scan.ts'
import { withoutStrays } from './strays.ts'
import { folderTree, readLimited } from './trees.ts'
import type { Inputs, Source } from './types.ts'

interface ReadSettings extends Pick<Settings, 'sources' | 'at' | 'encoding' | 'editor'> {
  editors: KnownEditors
  /** Whether history will be shown, so that a repository that git cannot read is an error. */
  needsHistory?: boolean
}

/** Faults are collected in `errors`, so that one bad file does not hide the next. */
export async function readSources(settings: ReadSettings, run: Run): Promise<Inputs> {
  const inputs: Inputs = { sources: [], patches: [], watch: [], errors: [] }
  const looseSources = new Map<string, Source>()
  const seen = new Set<string>()
  const empty: VFileMessage[] = []
  for (const config of settings.sources) {
    const key = `${config.path}\n${config.at}`
    if (seen.has(key)) continue
    seen.add(key)
    try {
      const { source, scan, watch, isLoose } = await readSource(config, settings, run)
      inputs.patches.push(...scan.patches)
      inputs.errors.push(...scan.errors)
      empty.push(...scan.empty)
      inputs.watch.push(...watch)
      if (source.files.length === 0) continue
      // Files named one by one (`doc/*.txt`) form one manual when they share a folder.
      const sibling = isLoose ? looseSources.get(dirname(config.path)) : undefined
      if (sibling) sibling.files.push(...source.files)
      else inputs.sources.push(source)
      if (isLoose && !sibling) looseSources.set(dirname(config.path), source)
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      if (config.optional) run.reporter.notice(error.message)
      else inputs.errors.push(faultOf(error))
    }
  }
  if (inputs.sources.length + inputs.patches.length === 0) inputs.errors.push(...empty)
  else for (const { file, reason } of empty) run.reporter.notice(`${file}: left out: ${reason}`)
  const hasRevisions = inputs.sources.some(({ repository, kind }) => repository && kind !== 'own')
  if (settings.at && inputs.errors.length === 0 && !hasRevisions) {
    const reason = `cannot read revision "${settings.at}": no source is a git repository`
    inputs.errors.push(unreadable('', reason))
  }
  makeNamesUnique(inputs.sources)
  return inputs
}

interface Read {
  source: Source
  scan: FoundFiles
  watch: string[]
  isLoose?: boolean
}

async function readSource(config: SourceConfig, settings: ReadSettings, run: Run): Promise<Read> {
  const { path } = config
  const isBuiltIn = isSpecial(path) || settings.editors.some(({ address }) => address === path)
  if (!isBuiltIn && !isRemote(path) && !statSource(path).isDirectory()) {
    if (!statSource(path).isFile()) throw new FileError(displayPath(path), 'not a regular file')
    if (!isGitBundle(path)) return readLooseFile(config, settings, run)
  }
  const { location, known } = await locationOf(config, settings, run)
  reportOnGit(location, config, Boolean(settings.needsHistory) && known?.kind !== 'own', run)
  const scan = await scanTree(location.tree, settings.encoding, location.helpFolder)
  // In a repository with no doc/, most text files are something else, such as CMakeLists.txt.
  if ((location.git || location.gitFailure) && scan.helpFolders[0] === '') {
    scan.files = scan.files.filter(({ text }) => scanHelpTags(text).length > 0)
  }
  scan.files = withoutStrays(scan.files, false, run.reporter.notice)
  if ([scan.files, scan.patches, scan.errors, scan.empty].every(({ length }) => length === 0)) {
    throw new FileError(location.label, 'no help files (*.txt) or patches here or in doc/')
  }
  const source = { ...(await describe(location, scan, settings.editors)), ...known }
  const { folder } = location
  const watch = folder ? [join(folder, scan.helpFolders[0] ?? '')] : []
  return { source: configured(source, config), scan, watch }
}

function reportOnGit(
  { label, git, gitFailure }: SourceLocation,
  config: SourceConfig,
  needsHistory: boolean,
  { reporter }: Run,
): void {
  if (gitFailure && needsHistory) {
    throw new FileError(label, `${gitFailure}\nTo build without history, give --diffs none`)
  }
  if (gitFailure) reporter.notice(`${label}: read without its repository: ${gitFailure}`)
  if (needsHistory && git?.origin && !git.url && !config.repository) {
    const cure = 'to link to its commits, give the source a "repository" in the config'
    reporter.notice(`${label}: its origin is no public web address; ${cure}`)
  }
}

async function locationOf(
  { path, at }: SourceConfig,
  settings: ReadSettings,
  run: Run,
): Promise<{ location: SourceLocation; known?: Partial<Source> }> {
  const installed = await installedAt(path, settings.editors, settings.editor)
  if (installed) {
    const { name, runtime, version } = installed
    const location = { label: runtime, name, tree: folderTree(runtime, run.reporter) }
    return { location, known: version ? { version } : undefined }
  }
  if (path === '@manual') {
    const location = await locate(checkoutFolder ?? dirname(contentFolder), undefined, run)
    const known = { name: 'vimhelp-site', kind: 'own', version: buildInfo().version } as const
    return { location: { ...location, helpFolder: 'content/doc' }, known }
  }
  const address = existsSync(path) ? realpathSync(path) : path
  const location = await locate(address, at ?? settings.at, run)
  if (at && !location.git) throw new FileError(location.label, '"at" needs a git repository')
  return { location }
}

async function describe(
  location: SourceLocation,
  { files, helpFolders }: FoundFiles,
  editors: KnownEditors,
): Promise<Source> {
  const repository = location.git && {
    dir: location.git.dir,
    commit: location.git.commit,
    helpFolders,
    isAtUrl: Boolean(location.git.url),
  }
  const { version: tagged, origin, url } = location.git ?? {}
  // A fork has its parent's files too, so it is asked first.
  for (const editor of editors.toReversed()) {
    const known = editor.recognise(files, tagged)
    if (!known) continue
    const { id, name, repositoryUrl } = editor
    const text = known.licence?.helpFile ? undefined : (await findLicence(location.tree, []))?.text
    return {
      name,
      kind: 'editor',
      editor: id,
      ...known,
      licence: known.licence && { ...known.licence, ...(text && { text }) },
      url: url ?? repositoryUrl,
      files,
      repository,
    }
  }
  return {
    name: origin ? nameOf(url ?? origin) : location.name,
    kind: 'plugin',
    editor: editors[0].id,
    code: await codeOf(location.tree, location.name),
    version: tagged,
    licence: await findLicence(location.tree, files),
    url,
    files,
    repository,
  }
}

async function readLooseFile(
  config: SourceConfig,
  { encoding, editors }: ReadSettings,
  { reporter }: Run,
): Promise<Read> {
  const { path } = config
  const file = { origin: () => displayPath(path), read: async () => [readLimited(path)] }
  const scan = await scanFiles(file, [basename(path)], [''], encoding)
  // `doc/*.txt` may take in an empty file by chance, but whoever names a patch wants to see it.
  if (!helpLanguage(path)) scan.errors.push(...scan.empty.splice(0))
  scan.files = withoutStrays(scan.files, true, reporter.notice)
  const root = basename(dirname(path)) === 'doc' ? dirname(dirname(path)) : undefined
  const source: Source = {
    name: unpackedName(basename(path)).replace(/\.\w+$/, ''),
    kind: 'plugin',
    editor: editors[0].id,
    code: root ? await codeOf(folderTree(root, silentReporter), basename(root)) : undefined,
    licence: await findLicence(undefined, scan.files),
    files: scan.files,
  }
  return { source: configured(source, config), scan, watch: [path], isLoose: true }
}

function configured(source: Source, config: SourceConfig): Source {
  return {
    ...source,
    name: config.name ?? source.name,
    url: config.repository?.replace(/\/$/, '') ?? source.url,
    repository:
      source.repository && config.repository
        ? { ...source.repository, isAtUrl: true }
        : source.repository,
    licence: config.licence ? { ...source.licence, name: config.licence } : source.licence,
  }
}

function makeNamesUnique(sources: Source[]): void {
  const taken = new Set<string>()
  for (const source of sources) {
    const { name } = source
    for (let n = 2; taken.has(source.name.toLowerCase()); n++) source.name = `${name}-${n}`
    taken.add(source.name.toLowerCase())
  }
}
