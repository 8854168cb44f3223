/** The link stage: wraps each reference whose tag exists in a standard `link` node. */
import type { Link, Parents, PhrasingContent, Root, RootContent } from 'mdast'
import type { VFile } from 'vfile'
import type { HelpLink } from '../help/nodes.ts'
import { automaticTarget, mayLink } from './automatic/index.ts'
import { Mention, type Place } from './automatic/mention.ts'
import { type Leaf, readPassage } from './automatic/passage.ts'
import { type Block, visitBlocks } from './blocks.ts'
import { callIn, cutCall, joinText } from './calls.ts'
import type { TagContext, TagIndex, TagTarget } from './tag-index.ts'
import { cutType, isType } from './types.ts'

declare module 'mdast' {
  interface LinkData {
    /** Set on links that were added after parsing. Linking a tree again removes these first. */
    resolved?: true
    /** The tag that the link leads to. */
    helpTarget?: TagTarget
  }
}

export interface LinkOptions {
  index: Pick<TagIndex, 'get' | 'follow'>
  /** The file that the tree comes from. */
  from?: TagContext
  /** The URL of a tag, as seen from this file. */
  url: (target: TagTarget) => string
}

/**
 * Links `tree` in place. A `|link|` with no target stays as it is and is reported on `file`
 * (`dead-link`, a warning), as is one that Vim resolves to another tag (`inexact-link`, a hint).
 */
export function linkHelp(tree: Root, options: LinkOptions, file?: VFile): undefined {
  const { index, from = {} } = options
  const urls = new Map<TagTarget, string>()

  function linkBlock({ parts, layout, scope, role }: Block): void {
    let mayHaveLinks = false
    for (const part of parts) if (unlink(part)) mayHaveLinks = true
    if (!mayHaveLinks) return
    const passage = readPassage(parts, layout)
    const place = { index, from, passage, scope, isTerm: role === 'term' }
    const hasCalls = layout !== 'prose' || role === 'term'
    const cuts: [Leaf, RootContent[]][] = []
    for (const leaf of passage.leaves) {
      const { node, siblings, at, start, end } = leaf
      let target: TagTarget | undefined
      if (node.type === 'helpLink') target = explicitTarget(node)
      else if (isType(node)) {
        const pieces = cutType(node, new Mention(place, start, end))
        const nodes = pieces?.map(({ node, target }) => (target ? wrap(node, target) : node))
        if (nodes) cuts.push([leaf, nodes])
      }
      // A signature defines its names; linking them would lead back to the same line.
      else if (role === 'definition') continue
      else if (mayLink(node)) target = automaticTarget(node, new Mention(place, start, end))
      else if (hasCalls) {
        const pieces = linkedCall(leaf, place)
        if (pieces) cuts.push([leaf, pieces])
      }
      if (target) siblings[at] = wrap(node as PhrasingContent, target)
    }
    for (const [{ siblings, at }, pieces] of cuts.reverse()) siblings.splice(at, 1, ...pieces)
  }

  function linkedCall(leaf: Leaf, place: Place): RootContent[] | undefined {
    const { node, start } = leaf
    const call = callIn(leaf, place.passage)
    if (!call || node.type !== 'text') return undefined
    const [before, name, after] = cutCall(node, call)
    const mention = new Mention({ ...place, isTerm: true }, start + call.from, start + call.to)
    const target = automaticTarget({ type: 'helpFunction', value: `${name.value}()` }, mention)
    return target && [...(before.value ? [before] : []), wrap(name, target), after]
  }

  function explicitTarget(node: HelpLink): TagTarget | undefined {
    const target = index.follow(node.value, from)
    if (file && target?.name !== node.value) report(file, node, target)
    return target
  }

  function wrap(node: PhrasingContent, target: TagTarget): Link {
    const url = urls.get(target) ?? options.url(target)
    urls.set(target, url)
    const data = { resolved: true, helpTarget: target } as const
    return { type: 'link', url, children: [node], data, position: node.position }
  }

  visitBlocks(tree, linkBlock)
}

function isResolved(node: RootContent): node is Link {
  return node.type === 'link' && node.data?.resolved === true
}

/** Takes out the links of an earlier run. Says whether there is anything but plain words. */
function unlink(parent: Parents): boolean {
  const children: RootContent[] = parent.children
  if (children.every(isPlain)) return false
  if (children.some(isResolved)) parent.children = unwrapped(children) as typeof parent.children
  for (const child of parent.children)
    if (child.type !== 'text' && 'children' in child) unlink(child)
  return !parent.children.every(isPlain)
}

function isPlain(node: RootContent): boolean {
  return node.type === 'text' && !node.value.includes('(')
}

function unwrapped(children: RootContent[]): RootContent[] {
  const isCut = (node?: RootContent): boolean =>
    node !== undefined && isResolved(node) && node.children[0]?.type === 'text'
  const bare: RootContent[] = []
  for (const [at, child] of children.entries()) {
    const joins = isCut(child) || isCut(children[at - 1])
    for (const node of isResolved(child) ? child.children : [child]) {
      const last = bare.at(-1)
      if (joins && node.type === 'text' && last?.type === 'text')
        bare.splice(-1, 1, joinText(last, node))
      else if (isType(node) && isType(last)) last.value += node.value
      else bare.push(node)
    }
  }
  return bare
}

function report(file: VFile, node: HelpLink, target: TagTarget | undefined): void {
  const origin = { place: node.position, source: 'vimhelp' }
  const message = target
    ? file.info(`no tag "${node.value}"; the link leads to "${target.name}", as in Vim`, {
        ...origin,
        ruleId: 'inexact-link',
      })
    : file.message(`no tag "${node.value}" for this link`, { ...origin, ruleId: 'dead-link' })
  message.actual = node.value
  if (target) message.expected = [target.name]
}
