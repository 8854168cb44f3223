/**
 * Writes a selector without `:is()`, `:where()` or a list in `:not()`, as a list of plain ones.
 * What has no plain form, such as `:has()` or `:not(pre *)`, matches nothing, as in an old browser.
 */
import type { Node, Pseudo, Selector } from 'postcss-selector-parser'

/** A compound selector, with the combinator before it. */
export interface Step {
  combinator: string
  parts: string[]
}

export type Plain = Step[]

const unknown = new Set([':has', ':popover-open'])

export function plainForms(selector: Selector): Plain[] {
  return selector.nodes.reduce<Plain[]>(
    (forms, node) => forms.flatMap((form) => extended(form, node)),
    [[{ combinator: '', parts: [] }]],
  )
}

export function textOf(form: Plain): string {
  const isType = (part: string): boolean => /^[a-z]/i.test(part)
  const compound = (parts: string[]): string =>
    [...new Set([...parts.filter(isType), ...parts])].join('') || '*'
  return form.map(({ combinator, parts }) => combinator + compound(parts)).join('')
}

function extended(form: Plain, node: Node): Plain[] {
  if (node.type === 'combinator') return [[...form, { combinator: node.value, parts: [] }]]
  if (node.type === 'universal') return [form]
  if (node.type !== 'pseudo') return merged(form, compoundOf([String(node).trim()]))
  if (unknown.has(node.value)) return []
  if (node.value === ':not') return negations(node).flatMap((one) => merged(form, compoundOf(one)))
  if (node.value === ':is' || node.value === ':where') {
    return node.nodes.flatMap(plainForms).flatMap((inner) => merged(form, inner))
  }
  return merged(form, compoundOf([String(node).trim()]))
}

const compoundOf = (parts: string[]): Plain => [{ combinator: '', parts }]

/** `a :is(b > c)` becomes `a b > c`, which misses only a `b` that is not inside the `a`. */
function merged(outer: Plain, inner: Plain): Plain[] {
  const [own, last] = [outer.at(-1), inner.at(-1)]
  if (!own || !last) return []
  const climbs = inner.some(({ combinator }) => combinator === ' ' || combinator === '>')
  if (inner.length > 1 && !/^ ?$/.test(own.combinator) && (climbs || own.combinator !== '>')) {
    return []
  }
  const parts = [...own.parts, ...last.parts]
  if (new Set(parts.filter((part) => /^[a-z]/i.test(part))).size > 1) return []
  const steps = [...inner.slice(0, -1), { ...last, parts }]
  const joined = steps.map((step, at) => (at > 0 ? step : { ...step, combinator: own.combinator }))
  return [[...outer.slice(0, -1), ...joined]]
}

/** `:not(a.b, c)` is `:not(a):not(c)` or `:not(.b):not(c)`. */
function negations(pseudo: Pseudo): string[][] {
  const lists = pseudo.nodes.map(plainForms)
  const forms = lists.flat()
  if (String(pseudo).includes(':has(') || forms.some((form) => form.length > 1)) return []
  const negated = (part: string): string => /^:not\((.*)\)$/.exec(part)?.[1] ?? `:not(${part})`
  return forms.reduce<string[][]>(
    (ways, [step]) => ways.flatMap((way) => step?.parts.map((one) => [...way, negated(one)]) ?? []),
    [[]],
  )
}
