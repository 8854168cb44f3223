import type { SiteFile } from './types.ts'

/** In this order, other threads have all their work before this one starts on its own. */
export function elsewhereFirst(files: SiteFile[]): SiteFile[] {
  return [...files.filter((file) => file.isElsewhere), ...files.filter((file) => !file.isElsewhere)]
}
