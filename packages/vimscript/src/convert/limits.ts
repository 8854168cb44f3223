/** Past these the converter refuses at once; below them its time is linear in the input. */
export const convertLimits = {
  /** Characters of source. The largest script that Vim ships has about half as many. */
  characters: 1_000_000,
  /** Blocks, brackets and operators inside one another. Each link of a chain counts. */
  nesting: 200,
} as const

/** Vim's own limit on the arguments of a function. */
export const mostArguments = 20
