/** A diff with no known headers around it: `git diff`, `diff -u`, `diff -c`, `svn diff`. */
import { namesPatch } from '../message.ts'
import { divideBody, type Format } from './format.ts'

export const plain: Format = {
  name: 'plain',
  opens: (_, index) => index === 0,
  read(lines) {
    const parts = divideBody(lines)
    // On a page from an unknown front end, a patch's subject shows where the page's own words end.
    const subject = parts.message.findIndex((line) => namesPatch(line.text))
    const isPage = subject > 0 && parts.message.slice(subject).some(isProblem)
    return isPage ? { ...parts, message: parts.message.slice(subject) } : parts
  },
}

function isProblem({ text }: { text: string }): boolean {
  return text.includes('Problem:')
}
