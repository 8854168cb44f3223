/** The two forms of Vim script. */
export type Dialect = 'legacy' | 'vim9'
