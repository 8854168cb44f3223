/**
 * A style sheet again, for an engine without `:is()` and `:where()`, such as Zeal's Qt WebEngine
 * 5.15. Plain selectors weigh differently, so each is padded until it exceeds the one that it came
 * from by the same amount as all the others, which keeps the cascade.
 */
import { AtRule, parse, type Rule } from 'postcss'
import selectorParser, { type Node, type Selector } from 'postcss-selector-parser'
import { type Plain, plainForms, textOf } from './plain-selectors.ts'

/** Ids, classes and types. */
type Specificity = number[]

/** Each adds one to its column, and excludes no element. */
const padding = [':not(#\\*)', ':not(._)', ':not(_)']
/** The minifier writes some with one colon. */
const pseudoElement = /::|:(?:before|after|first-line|first-letter)\b/

export function forOldEngine(css: string): string {
  const sheet = parse(css)
  const rules = new Map<Rule, { form: Plain; excess: Specificity }[]>()
  sheet.walkRules((rule) => {
    const isFrame = rule.parent instanceof AtRule && rule.parent.name.endsWith('keyframes')
    // The theme works as it is, and a site's own style sheet must still be able to change it.
    const isTheme = rule.selectors.every((one) => /^:root(\[[^\]]*\])?$/.test(one))
    if (isTheme) rule.remove()
    else if (!isFrame) rules.set(rule, selectorsOf(rule.selector).flatMap(formsWithExcess))
  })
  const all = [...rules.values()].flat()
  const most = padding.map((_, at) => Math.max(0, ...all.map(({ excess }) => excess[at] ?? 0)))
  for (const [rule, forms] of rules) {
    const selectors = forms.map(({ form, excess }) => padded(form, plus(most, excess, -1)))
    if (selectors.length > 0) rule.selector = [...new Set(selectors)].join(',')
    else rule.remove()
  }
  return `@supports not selector(:is(a)){${sheet.toString().trim()}}\n`
}

const selectorsOf = (text: string): Selector[] =>
  selectorParser().astSync(text, { lossless: false }).nodes

function formsWithExcess(selector: Selector): { form: Plain; excess: Specificity }[] {
  return plainForms(selector).map((form) => ({
    form,
    excess: plus(heaviest(selectorsOf(textOf(form))), specificityOf(selector), -1),
  }))
}

function padded(form: Plain, counts: Specificity): string {
  const pad = padding.map((one, at) => one.repeat(counts[at] ?? 0)).join('')
  const text = textOf(form)
  const end = pseudoElement.exec(text)?.index ?? text.length
  return text.slice(0, end) + pad + text.slice(end)
}

function specificityOf(node: Node): Specificity {
  if (node.type === 'selector') {
    return node.nodes.map(specificityOf).reduce((sum, one) => plus(sum, one), [0, 0, 0])
  }
  if (node.type === 'id') return [1, 0, 0]
  if (node.type === 'class' || node.type === 'attribute') return [0, 1, 0]
  if (node.type === 'tag') return [0, 0, 1]
  if (node.type !== 'pseudo' || node.value === ':where') return [0, 0, 0]
  if (pseudoElement.test(node.value)) return [0, 0, 1]
  return /^:(is|not|has)$/.test(node.value) ? heaviest(node.nodes) : [0, 1, 0]
}

function heaviest(selectors: Selector[]): Specificity {
  const descending = (a: Specificity, b: Specificity): number => plus(b, a, -1).find(Boolean) ?? 0
  return selectors.map(specificityOf).sort(descending)[0] ?? [0, 0, 0]
}

const plus = (a: Specificity, b: Specificity, sign = 1): Specificity =>
  a.map((count, at) => count + sign * (b[at] ?? 0))
