export type Vim9Views = Record<never, never>
