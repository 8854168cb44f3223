export { reskimHelp, type SkimmedEdit } from './again.ts'
export { type SkimmedBlock, type SkimmedHelp, skimHelp, skimHelpLines } from './blocks.ts'
export { type ContentsRow, scanHelpContents } from './contents.ts'
export {
  hasColumns,
  startsInExample,
  withoutExampleMarkers,
  withoutOrnaments,
} from './fragments.ts'
export { type IndexRow, scanHelpIndexRows } from './index-rows.ts'
export { type SkimmedLine, skimHelpLine } from './line.ts'
export { hasHelpMarkup } from './markup.ts'
