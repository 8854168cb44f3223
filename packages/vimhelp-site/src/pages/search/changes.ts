/** The changelog's side of search: its rows as passages, and where each patch number leads. */
import { encodePath } from 'vimhelp-parser'
import type { Changelog } from '../../history/changelog/types.ts'
import type { History } from '../../history/types.ts'
import type { PatchTable } from '../../site/model/search.ts'
import { counted } from '../../util/counted.ts'
import { layOut, type Passage } from './layout.ts'
import type { IndexPlan } from './text-index.ts'

/** Above a release note, which says the same and has no diff; well below the reference. */
const weight = 0.25
/** A commit message can be of any length. Its start says what it is about. */
const longestBody = 1500

export function changesPlan({ rows, changelog }: History): IndexPlan {
  const changes = rows.map(({ number, label, title, problem, solution, url }): Passage => {
    const isRepeated = problem?.toLowerCase().startsWith(title.toLowerCase())
    const parts = [isRepeated ? '' : title, problem, solution]
    return {
      url,
      title: number ? `Patch ${number}` : label,
      place: 'Changes',
      names: [],
      context: '',
      signatures: '',
      body: parts.filter(Boolean).join(' — ').slice(0, longestBody).replace(/\s+/g, ' '),
      summaries: [],
      phrases: [],
      weight,
      scope: 'changes',
    }
  })
  const passages = [...changelog.releases.flatMap(releasePassage), ...changes]
  const size = passages.reduce((sum, { body, url }) => sum + body.length + url.length, 0)
  return {
    name: 'changes',
    kind: 'changes',
    lang: 'en',
    scopes: ['changes'],
    size,
    layouts: async () => [layOut(passages)],
  }
}

/** The list of a release's changes, which is what "new in 1.2" asks for. */
function releasePassage({ name, title, count, pages }: Changelog['releases'][number]): Passage[] {
  const version = /\d+(?:\.\d+)+/.exec(name)?.[0]
  if (!version || !pages[0]) return []
  const passage: Passage = {
    url: encodePath(pages[0].path),
    title,
    place: 'Changes',
    names: [version],
    context: '',
    phrases: ['new', 'changes', 'changelog', 'release notes'].map((word) => `${word} ${version}`),
    signatures: '',
    body: `A list of ${counted(count, 'change')}.`,
    summaries: [],
    weight,
    scope: 'changes',
  }
  return [passage]
}

export function patchTable(history: History): PatchTable {
  return [...new Set(history.rows.map(({ number }) => number))].flatMap((number): PatchTable => {
    const url = number && history.patchUrl(number)
    return url ? [[number, url]] : []
  })
}
