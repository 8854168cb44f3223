/** Which tags name a feature, and which only shorten or negate such a name. */
import type { FeatureKind } from './source-tables.ts'

const shapes: [FeatureKind, RegExp][] = [
  ['function', /^[\w#.]+\(\)$/],
  ['option', /^'\w{2,}'$/],
  ['command', /^:[A-Za-z]\w*$/],
  ['variable', /^v:\w+$/],
  ['event', /^(?:[A-Z][a-z]+|GUI|EOF){2,}$/],
]

/** What a tag looks like. A highlight group looks like an event. */
export function shapeOf(tag: string): FeatureKind | undefined {
  return shapes.find(([, shape]) => shape.test(tag))?.[0]
}

/**
 * For each of the tags that stand together, the one that spells it in full: `:tcd` for `:tc`, and
 * `'number'` for `'nu'` and `'nonumber'`. A tag that `standsAlone` shortens no other.
 */
export function fullNames(
  tags: string[],
  standsAlone: (tag: string) => boolean,
): Map<string, string> {
  const all = new Set(tags)
  // Comparing each with each is for the few tags that a real entry has.
  const names = tags
    .slice(0, 40)
    .filter((tag) => shapeOf(tag) === 'command' || shapeOf(tag) === 'option')
  const fullName = (tag: string): string => {
    if (standsAlone(tag)) return tag
    const plain = tag.startsWith('t_') ? `'${tag}'` : tag.replace(/^'(?:no|inv)/, "'")
    if (plain !== tag && all.has(plain)) return fullName(plain)
    const longer = names.includes(tag) && names.find((name) => shortens(tag, name))
    return longer ? fullName(longer) : tag
  }
  return new Map(tags.map((tag) => [tag, fullName(tag)]))
}

function shortens(tag: string, name: string): boolean {
  if (tag.length >= name.length || tag[1] !== name[1]) return false
  if (tag.startsWith(':')) return name.startsWith(tag)
  // The short name of an option is some of its letters, though not always in their order.
  return (
    name.startsWith("'") && tag.length <= "'abcde'".length && !name.startsWith(`'no${tag.slice(1)}`)
  )
}

/** The user manual tags each section with its number, such as `41.2`. */
export function isSectionNumber(tag: string): boolean {
  return /^\d+\.\d+$/.test(tag)
}

/** The full name of the Ex command that `tag` shortens, as a signature such as `:d[elete]` has it. */
export function commandIn(signatures: string, tag: string): string | undefined {
  if (shapeOf(tag) !== 'command') return undefined
  const commands = /(?<![^\s|]):(?:\[[^\]\s]{1,20}\]|\{\w{1,20}\}){0,3}([A-Za-z]\w*)(?:\[(\w+)\])?/g
  for (const [, short = '', rest = ''] of signatures.matchAll(commands)) {
    const name = `:${short}${rest}`
    if (tag.length > short.length && name.startsWith(tag)) return name
  }
  return undefined
}

/** A tag cannot hold these characters, and has a word for each. */
const spelled: Record<string, string> = { quote: '"', bar: '|', star: '*' }

/** `tag` as a reader would write it, if the signatures show what it names. */
export function shownAs(signatures: string, tag: string): string | undefined {
  const command = commandIn(signatures, tag)
  if (command) return command
  const words = ` ${signatures.replace(/\[(?:count|"x)\]|\{Visual\}|(?<=\S)\{\w+\}/g, '')} `
  if (shapeOf(tag) === 'function') return words.includes(` ${tag.slice(0, -1)}`) ? tag : undefined
  const typed = tag.replace(/quote|bar|star/g, (word) => spelled[word] ?? word)
  // A tag adds the mode to its keys and joins them, as in `i_CTRL-R_CTRL-O`.
  const keys = (name: string): string =>
    name.replace(/^[civot]_(?=.)/, '').replace(/(?<=CTRL-.|>)_/g, ' ')
  return [tag, typed].find((name) => [name, keys(name)].some((one) => words.includes(` ${one} `)))
}
