/** What `:helptags` finds in a file, without building a tree. */
import { cleanText, restorePoint } from './clean.ts'
import { continuesExample, eachTag, exampleMarker } from './markers.ts'

export interface ScannedTag {
  name: string
  /** Counted from 1. */
  line: number
  /** Of the opening star, in UTF-16 code units, counted from 1. */
  column: number
}

export function scanHelpTags(given: string): ScannedTag[] {
  const { text, dropped } = cleanText(given)
  const tags: ScannedTag[] = []
  let inExample = false
  for (let offset = 0, line = 1; offset < text.length; line++) {
    const lineFeed = text.indexOf('\n', offset)
    const content = text.slice(offset, lineFeed < 0 ? text.length : lineFeed)
    if (!inExample || !continuesExample(content)) {
      eachTag(content, (start, end) => {
        const point = { line, column: start + 1, offset: offset + start }
        const { column } = restorePoint(point, dropped, 'start')
        tags.push({ name: content.slice(start + 1, end - 1), line, column })
      })
      inExample = exampleMarker(content) >= 0
    }
    offset += content.length + 1
  }
  return tags
}
