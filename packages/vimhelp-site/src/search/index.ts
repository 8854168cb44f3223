import type { Site, SiteFile } from '../build/site.ts'

export async function* searchFiles(_site: Site): AsyncIterable<SiteFile> {}
