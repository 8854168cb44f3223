/** Quotations of something to type, such as "dw" or ":set sw=4", as against quoted words. */

/** One that opens after a space or a bracket and closes before a space or punctuation. */
const quotation =
  /(?<![^\s([/|\u3000-\uffff])(?:"(?:(?:\\"|[^"\t]){1,80}|"[^"\s]{0,4}|[^"\s]{1,4}")"|'[^\t]'|'(?!t_)(?=[a-z]{0,30}[^\sa-z'])[^\s']{2,60}'|'[^'\t]{0,30} {2}[^'\t]{0,30}')(?![\w"'+*]|:\w)/g
const plainWords = /^[\p{L}\d][\p{L}\d'’,.!?()-]*(?: [\p{L}\d(][\p{L}\d'’,.:!?()-]*)+$/u

export interface Quote {
  /** Offsets of the text between the quotation marks. */
  from: number
  to: number
}

/** The first quotation of typed text that lies between two offsets of a line. */
export function nextQuote(text: string, from: number, to: number): Quote | undefined {
  quotation.lastIndex = from
  for (let match = quotation.exec(text); match; match = quotation.exec(text)) {
    const end = match.index + match[0].length
    if (end > to) return undefined
    const inner = match[0].slice(1, -1)
    const isTyped =
      !plainWords.test(inner) || /^(?:CTRL-|[a-z]{1,2} \S{1,2}$|[a-z]+ \d$)/.test(inner)
    if (isTyped && !/[\u3000-\uffff]/.test(inner)) return { from: match.index + 1, to: end - 1 }
  }
  return undefined
}

/** Whether the blanks at `at` lie within such a quotation, and so are no gap between columns. */
export function isQuoted(text: string, from: number, at: number): boolean {
  if (text.length > 400 || Math.max(text.lastIndexOf('"', at), text.lastIndexOf("'", at)) < from)
    return false
  for (let quote = nextQuote(text, from, text.length); quote && quote.from <= at; ) {
    if (at < quote.to) return true
    quote = nextQuote(text, quote.to + 1, text.length)
  }
  return false
}
