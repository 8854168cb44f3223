export type { HelpMarkdownOptions } from './context.ts'
export { helpToMarkdown } from './extension.ts'
