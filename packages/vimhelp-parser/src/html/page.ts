/** The options of the mdast to hast stage, and what its handlers remember about one page. */
import type { ElementContent } from 'hast'
import type { Code, Link, Nodes, Parents } from 'mdast'
import type { State } from 'mdast-util-to-hast'
import type { HelpEntry, HelpSection } from '../help/nodes.ts'
import type { EntryStyle } from './entry-styles.ts'
import type { Spacing } from './spacing.ts'

export interface HelpHtmlOptions {
  /** `false` shows tags as plain text, for excerpts that may repeat a tag. */
  ids?: boolean
  /** The result of `helpAnchors` for the tree, if it is at hand. */
  anchors?: Map<HelpSection | HelpEntry, string>
  /** Renders an example. */
  code?: (node: Code) => ElementContent | ElementContent[]
  /** Replaces a link's URL. */
  url?: (node: Link) => string
  /** Renders text outside links; `undefined` keeps it as it is. */
  text?: (value: string) => ElementContent[] | undefined
  /** What to show after the tags of a section or an entry. */
  badges?: (node: HelpSection | HelpEntry) => ElementContent[]
  /** Replaces each block of a section's body as soon as it is converted. */
  block?: (node: ElementContent) => ElementContent
}

export interface PageState {
  options: HelpHtmlOptions
  anchors: Map<HelpSection | HelpEntry, string>
  /** A tag that is defined twice gets its id once. */
  ids: Set<string>
  spacings: Map<Parents, Map<Nodes, Spacing>>
  /** What the entries around the node in hand take of a phone's line, in characters. */
  inset: number
  /** Set while lines are converted that keep Vim's columns. */
  keepsColumns?: boolean
  styles: Map<Nodes, EntryStyle>
}

export type HelpHandler<Node> = (
  state: State,
  node: Node,
  page: PageState,
  parent: Parents | undefined,
) => ElementContent | ElementContent[] | undefined
