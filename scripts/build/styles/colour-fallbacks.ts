/**
 * Adds colours for browsers that lack `light-dark()` or `color-mix()`. They stand under
 * `@supports not`, right after each rule, so the cascade is the same and newer browsers skip them.
 */
import { AtRule, type Declaration, parse, type Root, Rule } from 'postcss'
import parseValue from 'postcss-value-parser'

/** One of the two is empty, and the other has no value, so that `var()` gives its fallback. */
const light = '--when-light:initial;--when-dark: ;'
const dark = '--when-light: ;--when-dark:initial;'

export function withColourFallbacks(css: string): string {
  const sheet = parse(css)
  sheet.walkDecls('color-scheme', addSwitches)
  addFallbacks(sheet, 'light-dark', 'red,red', ([whenLight, whenDark]) => {
    return `var(--when-light,${whenLight}) var(--when-dark,${whenDark})`
  })
  addFallbacks(sheet, 'color-mix', 'in srgb,red,red', ([, first = '', second = '']) => {
    const [, colour = first, share = 50] = /^(.*?) *([\d.]+)%$/.exec(first) ?? []
    return Number(share) >= 50 ? colour : second
  })
  return sheet.toString()
}

function addSwitches({ parent, value }: Declaration): void {
  if (!(parent instanceof Rule)) return
  const rule = (switches: string): string => `${parent.selector}{${switches}}`
  const own = rule(value === 'dark' ? dark : light)
  const system = value === 'light dark' ? `@media (prefers-color-scheme:dark){${rule(dark)}}` : ''
  parent.after(`@supports not (color:light-dark(red,red)){${own}${system}}`)
}

/** `replace` is given the arguments of each call of the function `name`. */
function addFallbacks(
  sheet: Root,
  name: string,
  sample: string,
  replace: (args: string[]) => string,
): void {
  sheet.walkRules((rule) => {
    const copies: Declaration[] = []
    rule.walkDecls((declaration) => {
      const { prop, value } = declaration
      // A browser drops any other mix as it reads it, and what it then shows is nearer.
      const isKept = name !== 'color-mix' || prop.startsWith('--') || value.includes('var(')
      // A shorthand that is repeated would undo the longhands after it.
      const isUndone = copies.some((copy) => prop.startsWith(`${copy.prop}-`) && prop[0] !== '-')
      if (isUndone || (isKept && value.includes(`${name}(`))) {
        copies.push(declaration.clone({ value: replaceCalls(value, name, replace) }))
      }
    })
    if (copies.length === 0) return
    const supports = new AtRule({ name: 'supports', params: `not (color:${name}(${sample}))` })
    rule.after(supports.append(rule.clone({ nodes: [] }).append(copies)))
  })
}

function replaceCalls(value: string, name: string, replace: (args: string[]) => string): string {
  return parseValue.stringify(parseValue(value).nodes, (node) => {
    if (node.type !== 'function' || node.value !== name) return undefined
    const args = ['']
    for (const part of node.nodes) {
      if (part.type === 'div' && part.value === ',') args.push('')
      else args[args.length - 1] += parseValue.stringify(part)
    }
    return replace(args.map((one) => replaceCalls(one, name, replace)))
  })
}
