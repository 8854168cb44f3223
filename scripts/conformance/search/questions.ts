/** The questions that search is measured on, and what counts as a right answer to one. */
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export interface Question {
  text: string
  /** Any of these tags answers it. */
  tags: string[]
}

export function readQuestions(path: string | URL): Question[] {
  const lines = readFileSync(path, 'utf8').split('\n')
  return lines
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map((line) => {
      const [text = '', tags = ''] = line.split('\t')
      return { text, tags: tags.split(' ') }
    })
}

/**
 * Tells whether a link answers a question. An entry has several names, so a link to a tag on the
 * same line as an answer, or on the next, is right too. This reads the source, not our parser.
 */
export function createJudge(docFolder: string): (url: string, question: Question) => boolean {
  const places = new Map<string, { file: string; line: number }>()
  for (const file of readdirSync(docFolder).filter((name) => name.endsWith('.txt'))) {
    const lines = readFileSync(join(docFolder, file), 'utf8').split('\n')
    lines.forEach((text, line) => {
      for (const [, tag = ''] of text.matchAll(/(?<=^|\s)\*([^\s*|]+)\*(?=\s|$)/g)) {
        if (!places.has(tag)) places.set(tag, { file, line })
      }
    })
  }
  return (url, { tags }) => {
    const landed = places.get(decodeURIComponent(url.slice(url.indexOf('#') + 1)))
    return tags.some((tag) => {
      const place = places.get(tag)
      return place && place.file === landed?.file && Math.abs(place.line - landed.line) <= 1
    })
  }
}
