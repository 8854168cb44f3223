export type SearchViews = Record<never, never>
