import type { RootContent } from 'hast'
import { toHtml } from 'hast-util-to-html'

export function htmlOf(nodes: RootContent[]): string {
  return toHtml(nodes)
}
