import type { Site, SiteFile } from '../build/site.ts'

export async function* vim9Files(_site: Site): AsyncIterable<SiteFile> {}
export { exampleRenderer } from './manual-examples.ts'
