/** Many an entry opens with remarks such as "{only available when compiled with ...}". */
const openingRemarks = /^(?:\{(?:only|not) [^}]*\}\s*)+/i

/** The remarks that `text` opens with, and what follows them. */
export function splitRemarks(text: string): [remarks: string, rest: string] {
  const remarks = openingRemarks.exec(text)?.[0] ?? ''
  return [remarks.trimEnd(), text.slice(remarks.length)]
}
