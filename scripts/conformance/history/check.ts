/** Compares a built site's history with git's. */
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { scanHelpTags } from 'vimhelp-parser'
import { shownFiles } from '../patches/shown.ts'
import { git, helpCommits, type LoggedCommit, pickaxe } from './git-log.ts'
import { commitPages, shortIdLength, tagOrigins } from './site.ts'

export interface HistoryReport {
  commits: number
  lines: number
  tags: number
  /** Tags whose text `git log -S` finds earlier, at a commit where it is not yet a tag. */
  excused: string[]
  faults: string[]
}

export interface HistoryCheck {
  repository: string
  site: string
  /** The revision that the site was built at. */
  at: string
  tags: number
  seed: string
}

export async function checkHistory(check: HistoryCheck): Promise<HistoryReport> {
  const { repository, site } = check
  const pages = commitPages(site)
  const pageOf = (id = ''): string | undefined => pages.get(id.slice(0, shortIdLength))
  const sample = sampleTags(check)
  const report: HistoryReport = { commits: 0, lines: 0, tags: sample.size, excused: [], faults: [] }

  for await (const commit of helpCommits(repository, check.at)) {
    report.commits++
    report.lines += commit.files.reduce((sum, { lines }) => sum + lines.length, 0)
    const page = pageOf(commit.id)
    const fault = page ? difference(commit, join(site, 'changes', page)) : 'has no page'
    if (fault) report.faults.push(`${page ?? commit.id}: ${fault}`)
    // Only a commit whose changed lines hold a text can change how often it occurs. Giving
    // `git log -S` just those spares it a pass over all of history for each tag.
    const changed = commit.files.flatMap(({ lines }) => lines.filter((line) => line[0] !== ' '))
    const text = changed.filter((line) => line.includes('*')).join('\n')
    for (const [tag, candidates] of sample) if (text.includes(`*${tag}*`)) candidates.push(commit)
  }

  const origins = tagOrigins(site)
  for (const [tag, candidates] of sample) {
    const ids = candidates.map(({ id }) => id)
    const [first] = pickaxe(repository, `*${tag}*`, ids)
    const ours = origins.get(tag)
    if (ours && ours === pageOf(first)) continue
    const defining = candidates.find((commit) => defines(repository, commit, tag))
    const note = `${tag}: git log -S gives ${pageOf(first)}, the site ${ours}`
    report[ours && ours === pageOf(defining?.id) ? 'excused' : 'faults'].push(note)
  }
  return report
}

/** Drawn from the site's `tags` file; each has room for the commits that mention it. */
function sampleTags({ site, tags, seed }: HistoryCheck): Map<string, LoggedCommit[]> {
  const rows = readFileSync(join(site, 'tags'), 'utf8').split('\n')
  const names = rows.filter((row) => row.includes('.txt\t')).map((row) => row.split('\t')[0] ?? '')
  const lot = (name: string): string => createHash('sha1').update(`${seed} ${name}`).digest('hex')
  const drawn = names.map((name) => `${lot(name)} ${name}`).sort()
  return new Map(drawn.slice(0, tags).map((row) => [row.slice(row.indexOf(' ') + 1), []]))
}

function difference({ files }: LoggedCommit, page: string): string | undefined {
  const shown = shownFiles(readFileSync(page, 'utf8'))
  if (shown.length !== files.length) return `shows ${shown.length} files, git ${files.length}`
  for (const { path, lines } of files) {
    // A path stands twice where a file becomes a symbolic link.
    const index = shown.findIndex((file) => file.path === path)
    if (index < 0) return `lacks ${path}`
    const ours = shown.splice(index, 1)[0]?.lines ?? []
    const at = lines.findIndex((line, row) => line !== ours[row])
    if (at >= 0) return `${path}: ${JSON.stringify(ours[at])}, git ${JSON.stringify(lines[at])}`
    if (ours.length > lines.length) return `${path}: has lines that git lacks`
  }
  return undefined
}

function defines(repository: string, { id, files }: LoggedCommit, tag: string): boolean {
  return files
    .filter(({ lines }) => lines.some((line) => line[0] === '+' && line.includes(`*${tag}*`)))
    .some(({ path }) =>
      scanHelpTags(git(repository, ['show', `${id}:${path}`])).some(({ name }) => name === tag),
    )
}
