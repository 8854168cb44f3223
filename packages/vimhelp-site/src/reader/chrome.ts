import { perSite } from '../build/site.ts'
import type { Chrome } from '../model/index.ts'

export const chromeOf = perSite(async (site): Promise<Chrome> => ({ title: site.title }))
