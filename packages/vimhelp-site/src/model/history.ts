export type HistoryViews = Record<never, never>
