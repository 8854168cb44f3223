/** The history of each document's sections and entries, worked out when it is first asked for. */
import type { HelpDocument } from '../../manual/types.ts'
import { memo } from '../../util/memo.ts'
import type { Changelog } from '../changelog/types.ts'
import { DocumentHistory } from './document.ts'
import { documentParts } from './parts.ts'

export function entriesPath({ path }: HelpDocument): string {
  return `changes/entries/${path}.html`
}

/** Holds the documents whose source has a repository. */
export function documentHistoriesOf(
  { logs }: Changelog,
  documents: HelpDocument[],
): Map<HelpDocument, () => DocumentHistory> {
  const histories = new Map<HelpDocument, () => DocumentHistory>()
  for (const document of documents) {
    const { source, repositoryPath } = document
    const log = logs.find(({ name, scan }) => scan && name === source.name)
    if (!log || !repositoryPath) continue
    histories.set(
      document,
      memo(() => new DocumentHistory(documentParts(document), document.text, repositoryPath, log)),
    )
  }
  return histories
}
