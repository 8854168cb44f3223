/** Whether a text shows any sign of being help. */
import { modelineReach, readModeline } from '../help/modeline.ts'
import { scanHelpTags } from '../help/scan-tags.ts'

const link = /(?<![^\s(])\|[^\s|*"=+-][^\s|*"]{0,200}\|(?![^\s.,;:)])/

/** Whether it has a tag, a `|link|` or a modeline that makes it help. */
export function hasHelpMarkup(text: string): boolean {
  // Nearly all help shows it in its first line.
  const tagged = [text.slice(0, 200), text].some((part) => scanHelpTags(part).length > 0)
  if (tagged || link.test(text)) return true
  const lines = text.trimEnd().split(/\r?\n/)
  return [...lines.slice(0, modelineReach), ...lines.slice(-modelineReach)].some((line) => {
    const { ft, filetype } = readModeline(line)?.settings ?? {}
    return ft === 'help' || filetype === 'help'
  })
}
