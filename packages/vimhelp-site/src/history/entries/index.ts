/** The history of each document's sections and entries, worked out when it is first asked for. */
import { perSite } from '../../build/site.ts'
import type { HelpDocument } from '../../manual/types.ts'
import { changelogOf } from '../changelog/index.ts'
import { DocumentHistory } from './document.ts'

export function entriesPath({ path }: HelpDocument): string {
  return `changes/entries/${path}.html`
}

/** Holds the documents whose source has a repository. */
export const documentHistoriesOf = perSite(async (site) => {
  const { logs } = await changelogOf(site)
  const histories = new Map<HelpDocument, () => DocumentHistory>()
  for (const document of site.manual.documents) {
    const { source, repositoryPath } = document
    const log = logs.find(({ name, scan }) => scan && name === source.name)
    if (!log || !repositoryPath) continue
    let history: DocumentHistory | undefined
    histories.set(document, () => (history ??= new DocumentHistory(document, repositoryPath, log)))
  }
  return histories
})
