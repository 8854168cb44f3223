import { perSite, type Site, type SiteFile } from '../build/site.ts'
import type { History } from './types.ts'

export type * from './types.ts'

export const historyOf = perSite(
  async (): Promise<History> => ({
    rows: [],
    patchUrl: () => undefined,
    fileUrl: () => undefined,
    since: () => undefined,
  }),
)

export async function* historyFiles(_site: Site): AsyncIterable<SiteFile> {}
