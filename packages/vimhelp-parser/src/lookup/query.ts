/** First step of the look-up: what was typed, reduced to the subject that `:help` searches for. */

export interface HelpQuery {
  /** What to search for. */
  subject: string
  /** From a trailing `@ja`, in lower case. */
  language?: string
}

/** Vim stops reading a subject at about this length. */
const maxLength = 1000

const helpCommand = /^:?h(?:e|el|elp)?!?[ \t]+(?=\S)/
const wholeLink = /^\|([^|\s]+)\|$/
/** A line break ends the command, and so does a bar that has other text after it. */
const commandEnd = /[\n\r]|\|(?=[^|])/

/** Reads the argument of `:help`. The command itself, or the bars of a `|link|`, may be there. */
export function parseHelpQuery(query: string): HelpQuery {
  const typed = query.trim().slice(0, maxLength).replace(helpCommand, '').replace(wholeLink, '$1')
  const [argument = ''] = typed.split(commandEnd, 1)
  return splitLanguage(argument.trimEnd())
}

/** What CTRL-] picks up from the text of a link: the first run of keyword characters. */
export function parseLinkWord(word: string): HelpQuery | undefined {
  const keyword = /[^\s*|"]+/.exec(word)?.[0]
  return keyword === undefined ? undefined : splitLanguage(keyword.slice(0, maxLength))
}

function splitLanguage(argument: string): HelpQuery {
  const language = /@([a-z]{2})$/i.exec(argument)?.[1]?.toLowerCase()
  const subject = (language ? argument.slice(0, -3) : argument) || 'help.txt'
  return language ? { subject, language } : { subject }
}
