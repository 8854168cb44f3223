/** The link stage: wraps each reference whose tag exists in a standard `link` node. */
import type { Link, Parents, PhrasingContent, Root, RootContent } from 'mdast'
import type { VFile } from 'vfile'
import type { HelpLink } from '../help/nodes.ts'
import { implicitTarget } from './references.ts'
import type { TagContext, TagIndex, TagTarget } from './tag-index.ts'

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

  function linkChildren(parent: Parents): void {
    const children: RootContent[] = parent.children
    const bare = children.some(isResolved) ? children.flatMap(unwrap) : children
    // A signature defines its names; linking them would lead back to the same line.
    const defines = parent.type === 'helpSignature'
    parent.children = bare.map((node, at) => {
      if ('children' in node) {
        if (node.type !== 'link') linkChildren(node)
        return node
      }
      let target: TagTarget | undefined
      if (node.type === 'helpLink') target = explicitTarget(node)
      else if (!defines) target = implicitTarget(bare, at, index, from)
      return target ? wrap(node as PhrasingContent, target) : node
    }) as typeof parent.children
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

  linkChildren(tree)
}

function isResolved(node: RootContent): node is Link {
  return node.type === 'link' && node.data?.resolved === true
}

function unwrap(node: RootContent): RootContent[] {
  return isResolved(node) ? node.children : [node]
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
