export { createHelpLookup, type HelpLookup } from './lookup.ts'
export { type HelpQuery, parseHelpQuery } from './query.ts'
