/** Reads the diff back out of a change's page, for comparing it with what git prints. */
import { Parser } from 'htmlparser2'

export interface ShownFile {
  path: string
  /** Each with its marker first: `+`, `-`, a space, or `?` for text shown as saved. */
  lines: string[]
}

const markers: Record<string, string> = { old: '-', new: '+', both: ' ', saved: '?' }

/** A line that ends in CRLF keeps its carriage return, as in git's output. */
export function shownFiles(html: string): ShownFile[] {
  const files: ShownFile[] = []
  const open: { name: string; className: string }[] = []
  let line: { text: string; ending: string; depth: number } | undefined

  const parser = new Parser({
    onopentag(name, { class: className = '' }) {
      if (name === 'details' && className === 'file') files.push({ path: '', lines: [] })
      if (open.at(-2)?.className === 'lines') {
        const text = markers[open.at(-1)?.className ?? ''] ?? ''
        line = { text, ending: className.includes('end-crlf') ? '\r' : '', depth: open.length }
      }
      open.push({ name, className })
    },
    ontext(text) {
      const [file, element] = [files.at(-1), open.at(-1)?.name]
      if (line) line.text += element === 'kbd' ? fromCaret(text) : text
      else if (file && element === 'h2' && open.at(-3)?.className === 'file') file.path += text
    },
    onclosetag() {
      open.pop()
      if (line?.depth !== open.length) return
      files.at(-1)?.lines.push(line.text + line.ending)
      line = undefined
    },
  })
  parser.end(html)
  return files
}

function fromCaret(notation: string): string {
  return String.fromCharCode(notation.charCodeAt(1) ^ 0x40)
}
