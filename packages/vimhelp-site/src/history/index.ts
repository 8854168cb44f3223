import type { Site, SiteFile } from '../build/site.ts'

export async function* historyFiles(_site: Site): AsyncIterable<SiteFile> {}
