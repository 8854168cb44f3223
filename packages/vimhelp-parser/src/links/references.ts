/** Which tag a node names without bars: an option, key, function, error or backticked command. */
import type { RootContent } from 'mdast'
import type { TagContext, TagIndex, TagTarget } from './tag-index.ts'

/** What backticked text can name. Each shape rules out ordinary words, many of which are tags. */
const codeShapes: [shape: RegExp, tag: string][] = [
  // An Ex command, less its range, bang and arguments.
  [/^:[%.,$\d]{0,20}([A-Za-z]\w*).*$/s, ':$1'],
  [/^(:[^\w\s]{1,2})$/, '$1'],
  // A call, less its arguments.
  [/^([A-Za-z_][\w#:.]*)\([^()]*\)$/, '$1()'],
  // An option, a scoped variable, a key, an error number.
  [/^('\w{2,}'|[bgtvw]:[\w#]+|<[^<>\s]+>\S*|CTRL-\S+|[EW]\d+)$/, '$1'],
]

/** The tags of a key in Insert, Command-line, Visual and Terminal mode carry these prefixes. */
const modePrefixes = ['i_', 'c_', 'v_', 't_']

/** The target of `siblings[at]`, if it is a reference and its tag exists. */
export function implicitTarget(
  siblings: RootContent[],
  at: number,
  index: Pick<TagIndex, 'get'>,
  from: TagContext,
): TagTarget | undefined {
  const node = siblings[at]
  switch (node?.type) {
    case 'helpOption':
    case 'helpFunction':
    case 'helpError':
      return index.get(node.value, from)
    case 'inlineCode': {
      const row = codeShapes.find(([shape]) => shape.test(node.value))
      return row && index.get(node.value.replace(...row), from)
    }
    case 'helpKey': {
      const names = keyNames(siblings, at, node.value)
      const mode = modeOfRow(siblings, at)
      const inMode = mode
        ? names.map((name) => index.get(mode + name, from)).find(Boolean)
        : undefined
      return inMode ?? keyTarget(names, index, from)
    }
    default:
      return undefined
  }
}

/** In an index row such as `|i_CTRL-A|  CTRL-A`, the link before a key says which mode it is of. */
function modeOfRow(siblings: RootContent[], at: number): string | undefined {
  const line = siblings[at]?.position?.start.line
  const link = siblings
    .slice(Math.max(0, at - 4), at)
    .findLast((node) => node.type === 'helpLink' && node.position?.start.line === line)
  return modePrefixes.find((prefix) => link?.type === 'helpLink' && link.value.startsWith(prefix))
}

/** The chord that a key is part of ("CTRL-W CTRL-V", "CTRL-W v"), then the key alone. */
function keyNames(siblings: RootContent[], at: number, key: string): string[] {
  const gap = siblings[at + 1]
  const names: string[] = []
  const before = keyAcrossSpace(siblings[at - 1], siblings[at - 2])
  const after =
    keyAcrossSpace(gap, siblings[at + 2]) ??
    // "CTRL-W a" and "CTRL-W ." are more likely prose than chords.
    (gap?.type === 'text' ? /^ ([^\sa,.])(?=[\s",.)]|$)/.exec(gap.value)?.[1] : undefined)
  if (before) names.push(`${before}_${key}`)
  if (after) names.push(`${key}_${after}`)
  return [...names, key]
}

function keyAcrossSpace(gap?: RootContent, key?: RootContent): string | undefined {
  return gap?.type === 'text' && gap.value === ' ' && key?.type === 'helpKey'
    ? key.value
    : undefined
}

/** In the file about Insert mode, CTRL-W means `i_CTRL-W`: the file's own tags come first. */
function keyTarget(
  names: string[],
  index: Pick<TagIndex, 'get'>,
  from: TagContext,
): TagTarget | undefined {
  for (const name of names) {
    const plain = index.get(name, from)
    const inModes = modePrefixes.map((prefix) => index.get(prefix + name, from))
    const own = [plain, ...inModes].find((target) => target && target.file === from.file)
    // A chord that only one mode has, such as CTRL-X CTRL-O, means that one anywhere.
    const found = own ?? plain ?? (name === names.at(-1) ? undefined : inModes.find(Boolean))
    if (found) return found
  }
  return undefined
}
