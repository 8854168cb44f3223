/** Makes the queries of the look-up check: what people type, derived from a list of tags. */
import fc from 'fast-check'

/** Each form turns a tag into a query. `at` is an arbitrary offset in the tag. */
const forms: Record<string, (tag: string, at: number) => string> = {
  tag: (tag) => tag,
  prefix: (tag, at) => tag.slice(0, at + 1),
  suffix: (tag, at) => tag.slice(at),
  'lower case': (tag) => tag.toLowerCase(),
  'upper case': (tag) => tag.toUpperCase(),
  bare: (tag) => tag.replace(/^[:'/<+]|(?:\(\)|['>])$/g, ''),
  star: (tag, at) => `${tag.slice(0, at)}*${tag.slice(at + 3)}`,
  'question mark': (tag, at) => `${tag.slice(0, at)}?${tag.slice(at + 1)}`,
  'in prose': (tag, at) =>
    [`\`${tag}\`.`, `(${tag},`, tag.replace('()', '({expr})'), `${tag}@en`][at % 4] ?? tag,
}

/** These forms only change some tags, and are drawn from those. */
const typedForms: Record<string, (tag: string) => string> = {
  'caret key': (tag) => tag.replace(/_?CTRL-(.)_?/g, '^$1'),
  'lower-case key': (tag) => tag.replace(/_?CTRL-(.)/g, (_, key) => `^${key.toLowerCase()}`),
  symbol: (tag) => tag.replaceAll('quote', '"').replaceAll('star', '*').replace(/bar$/, '|'),
  'pattern item': (tag) => tag.replace(/^\/\\/, '\\'),
}

export interface Query {
  form: string
  text: string
}

/** The same tags, count and seed give the same queries. No query occurs twice. */
export function generateQueries(tags: string[], count: number, seed: number): Query[] {
  const derived = Object.entries(forms).map(([form, derive]) =>
    fc.tuple(fc.nat(tags.length - 1), fc.nat(1000)).map(([index, at]) => {
      const tag = tags[index] ?? ''
      const offset = at % tag.length
      // Never cut a surrogate pair: half of one cannot be typed.
      return { form, text: derive(tag, /[\ud800-\udfff]/.test(tag) ? 0 : offset) }
    }),
  )
  const typed = Object.entries(typedForms).flatMap(([form, derive]) => {
    const texts = tags.filter((tag) => derive(tag) !== tag).map(derive)
    return texts.length > 0 ? [fc.constantFrom(...texts).map((text) => ({ form, text }))] : []
  })
  const punctuation = fc
    .string({ unit: fc.constantFrom(...'!"#$%&\'()*+,-./:;<=>?@[\\]^_`{}~awsCz1'), maxLength: 4 })
    .map((text) => ({ form: 'punctuation', text }))

  const drawn = fc.sample(fc.oneof(...derived, ...typed, punctuation), {
    numRuns: count * 2,
    seed,
    unbiased: true,
  })
  const usable = drawn.filter(({ text }) => text !== '' && !/\p{Surrogate}/u.test(text))
  return [...new Map(usable.map((query) => [query.text, query])).values()].slice(0, count)
}
