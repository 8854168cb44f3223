/** How a change reads in a list. */
import type { ChangeLine, ChangelogRow } from '../../model/index.ts'
import type { Filters } from '../changelog/filters.ts'
import type { Item } from '../changelog/types.ts'
import { dayOf } from '../entries/origin.ts'

const filesNamed = 4

export function lineView({ label, url, date, title }: Item): ChangeLine {
  return { label, url, date: dayOf(date), title }
}

export function rowView(item: Item, { documentsOf }: Filters): ChangelogRow {
  const { id, hasPage, title, problem, solution, author } = item
  const paths = documentsOf(item).map(({ path }) => path)
  const more = paths.length > filesNamed ? ` and ${paths.length - filesNamed + 1} more` : ''
  const files = paths.slice(0, more ? filesNamed - 1 : undefined).join(', ') + more
  const after = item.commit?.afterPatch && `after patch ${item.commit.afterPatch}`
  return {
    ...lineView(item),
    ...{ id, hasPage, problem, solution },
    title: problem && gist(problem).startsWith(gist(title)) ? undefined : title,
    details: [files, after, author && `by ${author}`, savedAs(item)].filter(Boolean).join(' · '),
  }
}

function savedAs({ patch, fileName, title }: Item): string | undefined {
  if (!patch) return undefined
  const from = title === fileName ? '' : `from ${fileName}`
  return patch.damage.length > 0 ? `damaged copy ${from}`.trim() : from
}

function gist(text: string): string {
  return text.toLowerCase().replace(/\.$/, '')
}

/** Names a page by its oldest and newest row: by their numbers, else by their days. */
export function spanOf(items: Item[]): string {
  const numbers = items.flatMap(({ number }) => number ?? [])
  const names = numbers.length > 1 ? numbers : items.map((item) => dayOf(item.date) || item.label)
  return `${names.at(-1)} – ${names[0]}`
}
