/** The mdast nodes of a help file that mdast itself lacks. */
import type { BlockContent, Data, Heading, Literal, Parent, PhrasingContent } from 'mdast'

/** What the first line and the modeline say about a file; found at `root.data.help`. */
export interface HelpFileData {
  /** The file's title, such as "Write a Vim script". */
  title?: string
  /** From "For Vim version 9.2". */
  version?: string
  /** From "Last change: ...", as written. */
  date?: string
  /** The modeline's settings, such as `{ ts: '8', noet: true }`. */
  modeline?: Record<string, string | true>
}

/** A heading and everything under it, nested sections included. */
export interface HelpSection extends Parent {
  type: 'helpSection'
  children: [Heading, ...BlockContent[]]
}

export type HelpEntryKind =
  'function' | 'option' | 'command' | 'key' | 'variable' | 'event' | 'parameter' | 'other'

/** A documented thing: first its tag lines and signatures, in source order, then its body. */
export interface HelpEntry extends Parent {
  type: 'helpEntry'
  kind: HelpEntryKind
  children: BlockContent[]
}

/** One way to call or type an entry, with the tags that stand on the same line. */
export interface HelpSignature extends Parent {
  type: 'helpSignature'
  children: PhrasingContent[]
}

/** Tags on a line of their own. They name the entry or section they open, else the next block. */
export interface HelpTagLine extends Parent {
  type: 'helpTagLine'
  children: PhrasingContent[]
}

/** A "Note:" or "Warning:" block. The label stays in the text. */
export interface HelpNote extends Parent {
  type: 'helpNote'
  kind: 'note' | 'warning'
  children: BlockContent[]
}

/**
 * Lines that keep Vim's columns. Tabs are spaces already, so the visible text of the children,
 * in a monospace font, is what Vim displays.
 */
export interface HelpPreformatted extends Parent {
  type: 'helpPreformatted'
  /** `output` is sample output: `~` lines after an example. */
  kind: 'text' | 'output'
  children: PhrasingContent[]
}

/** `*name*`; `value` is the name. */
export interface HelpTag extends Literal {
  type: 'helpTag'
  data?: Data & {
    /** Set on a tag that is a word of its sentence, not a label beside it. */
    helpWord?: true
  }
}

/** `|name|`; `value` is the name. */
export interface HelpLink extends Literal {
  type: 'helpLink'
}

/** `'textwidth'`, quotes included. */
export interface HelpOption extends Literal {
  type: 'helpOption'
}

/** `CTRL-W` or `<Esc>`. */
export interface HelpKey extends Literal {
  type: 'helpKey'
}

/** `{expr}` or `[count]`, brackets included. */
export interface HelpArgument extends Literal {
  type: 'helpArgument'
}

/** `name()`, parentheses included. */
export interface HelpFunction extends Literal {
  type: 'helpFunction'
}

/** What stands between quotation marks, if it is something to type. The marks are text around it. */
export interface HelpQuote extends Parent {
  type: 'helpQuote'
  children: PhrasingContent[]
  data?: Data & {
    /** Set while a page is made, on a word that has no quotation marks. */
    helpGlued?: true
  }
}

/** An error or warning number such as `E492`. */
export interface HelpError extends Literal {
  type: 'helpError'
}

/** One source line as Vim displays it: markers hidden, tabs expanded, nothing reflowed. */
export interface HelpLine extends Parent {
  type: 'helpLine'
  kind: 'text' | 'rule' | 'heading' | 'example' | 'modeline'
  /** On an example line: the word after the opening `>`, if any. */
  lang?: string
  children: PhrasingContent[]
}

interface HelpBlocks {
  helpSection: HelpSection
  helpEntry: HelpEntry
  helpSignature: HelpSignature
  helpTagLine: HelpTagLine
  helpNote: HelpNote
  helpPreformatted: HelpPreformatted
  helpLine: HelpLine
}

interface HelpPhrasing {
  helpTag: HelpTag
  helpLink: HelpLink
  helpOption: HelpOption
  helpKey: HelpKey
  helpArgument: HelpArgument
  helpFunction: HelpFunction
  helpError: HelpError
  helpQuote: HelpQuote
}

declare module 'mdast' {
  interface BlockContentMap extends HelpBlocks {}
  interface PhrasingContentMap extends HelpPhrasing {}
  interface RootContentMap extends HelpBlocks, HelpPhrasing {}
  interface HeadingData {
    /** The fold marker, such as `{{{2`, that ends the title's line and is no part of the title. */
    helpFoldMarker?: string
    /** Set if the source draws a rule across the page above or below the title. */
    helpRuled?: true
  }
  interface Data {
    /** By how many columns the source sets a block, or a row's first cell, in from its neighbours. */
    helpIndent?: number
  }
  interface TableRowData {
    /** Set on a row that opens a group: an empty line stands above it, but not above every row. */
    helpApart?: true
  }
  interface InlineCodeData {
    /** Set on the type of a parameter. */
    helpType?: true
  }
  interface ListData {
    /** Set on numbered steps: the first paragraph of each item is its title. */
    helpSteps?: true
    /** Set if the bullets differ, and so stand in the items' text. */
    helpSigns?: true
    /** Set if the numbers are written `1)`. */
    helpParens?: true
  }
  interface ParagraphData {
    /** Set on the lines around the file's title: its tag, version and date, and the banner. */
    helpPreface?: true
    /** Set on a paragraph that the source opens by setting its first line in. */
    helpApart?: true
    /** Set on a paragraph whose further lines are set in from its first. */
    helpHangs?: true
  }
  interface RootData {
    help?: HelpFileData
  }
}
