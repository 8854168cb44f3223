import type { Site, SiteFile } from '../build/site.ts'

export async function* markdownFiles(_site: Site): AsyncIterable<SiteFile> {}
