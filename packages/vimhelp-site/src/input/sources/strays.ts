/** Tells help from the other text files that lie in a `doc` folder. */
import { posix } from 'node:path'
import { hasHelpMarkup, scanHelpTags } from 'vimhelp-parser'
import type { HelpFile } from './types.ts'

/** What projects keep beside their docs, for lawyers and for other tools. */
const otherUse =
  /^(?:(?:un)?licen[cs]e|copying|copyright|notice|(?:\w+[-_])?requirements|constraints|cmakelists|robots)(?:[-_.][\w.-]*)?\.txt$/i

/** Help indents a diff that it quotes. This one starts its line, or follows some tool's prefix. */
const hunkHeader = /^(?:\S{1,20} ?)?@@ -\d[\d,]* \+\d/m

/**
 * The files that get a page. One with nothing of help in it is always announced. It is left out if
 * its name says what else it is, unless the user named it.
 */
export function withoutStrays(
  files: HelpFile[],
  isNamed: boolean,
  notice: (message: string) => void,
): HelpFile[] {
  return files.filter(({ name, origin, text }) => {
    const isOther = otherUse.test(posix.basename(name))
    // A licence may stress a *word*, so under such a name only a tag named for the file counts.
    const stem = posix.parse(name).name.toLowerCase()
    const isHelp = isOther
      ? scanHelpTags(text).some((tag) => tag.name.toLowerCase().includes(stem))
      : hasHelpMarkup(text)
    if (isHelp && hunkHeader.test(text))
      notice(
        `${origin}: holds a diff, but is read as help; if it is a patch, end its name in .patch`,
      )
    if (isHelp) return true
    const isKept = isNamed || !isOther
    notice(
      isKept
        ? `${origin}: has no *tag*, |link| or modeline, so it may not be help; it is read as help all the same`
        : `${origin}: left out, as it is not help; if it is, start its first line with *${posix.basename(name)}*`,
    )
    return isKept
  })
}
