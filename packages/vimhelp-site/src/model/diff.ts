export type DiffViews = Record<never, never>
