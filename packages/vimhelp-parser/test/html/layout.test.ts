import rehypeStringify from 'rehype-stringify'
import { unified } from 'unified'
import { expect, test } from 'vitest'
import { helpToHast, parseHelp } from '../../src/index.ts'

const html = (...lines: string[]) =>
  unified()
    .use(rehypeStringify)
    .stringify(helpToHast(parseHelp(lines.join('\n'))))
const classesOf = (name: string, page: string) =>
  [...page.matchAll(new RegExp(`<${name} class="([^"]*)"`, 'g'))].map(([, names]) => names)
const long = 'how much of the tea is poured into each cup'

test('a table has a head only if the source has one', () => {
  expect(html('KEY\tUSE ~', 'a\tadd tea')).toMatch(/<thead><tr><th[^>]*>KEY<\/th> <th>USE<\/th>/)
  expect(html('a\tadd', 'b\tback')).not.toContain('<th')
})

test.each([
  ['grid', [`a\t${long}`, `b\t${long}`]],
  ['grid stacks lined', [`pour({cup}, {size})\tNumber\t${long}`, `stir()\t\t\tnone\t${long}`]],
  ['grid contents', ['1. Tea\t\t|tea|', '2. Cake\t\t|cake|']],
  [
    'grid stacks labelled',
    [
      'option\t\tsmall teapot\tlarge teapot\tiron kettle ~',
      "'the-lid-kind'\t--lid=small-lid\t--lid=large-lid\t--lid=no-lid",
    ],
  ],
])('a table of the class %j', (expected, lines) => {
  expect(classesOf('div', html(...lines))).toEqual([expected])
})

test('the flags of an option are set alike and compactly, tagged or not', () => {
  const flags = ['\t\t\t*f-a*', '\ta\tWhen included, it is hot.', '\tb\tWhen included, it is wet.']
  expect(classesOf('dl', html("'f'\t\t*'ff'*", '\tThe flags:', ...flags))).toEqual([
    'entry option-entry',
    'definition beside narrow',
    'definition beside narrow follows',
  ])
})

test.each([
  [':s[ubstitute] {x}', [':s', ':substitute'], [':s_flags']],
  ['pour({cup})', ['pour()'], ['pouring']],
  ['CTRL-W v', ['CTRL-W_v'], ['i_CTRL-W_v']],
])('only the tags that repeat %j are marked', (signature, repeating, others) => {
  const tags = [...repeating, ...others].map((tag) => `*${tag}*`).join(' ')
  const page = html(`\t\t\t${tags}`, signature, '\t\tIt does a thing.')
  expect(classesOf('a', page)).toEqual([...repeating.map(() => 'tag repeats'), 'tag'])
})

test('a tag that completes a sentence is one of its words', () => {
  expect(classesOf('a', html('Map setting: *TeaMap*', 'It is so. *tea-map*'))).toEqual([
    'tag word',
    'tag',
  ])
})

test('what is quoted to be typed is code, and quoted words are not', () => {
  const page = html('Type "dw" or ":set  sw" for what is called "a soft tab", or **boil** it.')
  expect([...page.matchAll(/<code class="quoted">(.*?)<\/code>/g)].map(([, text]) => text)).toEqual(
    ['dw', ':set  sw'],
  )
  expect(page).toContain('<strong>boil</strong>')
})

test('a word with brackets is kept whole', () => {
  expect(html('Write #{} for it.')).toBe('<p>Write <span class="whole">#{}</span> for it.</p>')
})

test('a page has a gap between paragraphs only where the source has one', () => {
  expect(classesOf('p', html('It is hot.', 'It is wet.', '', 'It is tea.'))).toEqual([
    'leads',
    'follows',
  ])
})

test('a gap within a line stays', () => {
  expect(html('- green     for the morning', '- black is for the rest of the long day')).toContain(
    'green<span class="gap">   </span>for',
  )
})

test('a cell has a line to itself where the source gives it one', () => {
  const page = html('a()\t\tadd tea', 'brew({cups}, {minutes})', '\t\tbrew tea', 'c()\t\tcool tea')
  expect(classesOf('td', page).map((names) => names?.includes('spills'))).toEqual([
    false,
    true,
    false,
  ])
})

test('alike tags without a signature are each a name', () => {
  expect(html('Tea.', '', '*g:cups* *g:mugs*', '\tHow many there are.')).toMatch(
    /<p class="signature">.*id="g:cups".*id="g:mugs".*<\/p><\/div>/,
  )
})

test('a list right below its paragraph is close to it', () => {
  expect(classesOf('ul', html('Take:', '- tea', '', 'Then:', '', '- milk'))).toEqual(['follows'])
})

test('signatures keep their own tags, unless the tags spell them', () => {
  const order = (page: string) => page.match(/class="(?:signature|tags)/g)?.join(' ')
  const keys = html('gp\t\t*<Plug>(pour)*', 'gs\t\t*<Plug>(stir)*', '\tMakes the tea.')
  expect(classesOf('dt', keys)).toEqual(['paired'])
  expect(order(keys)).toBe('class="signature class="tags class="signature class="tags')
  const commands = html(':Pour\t\t*:Pour*', ':Stir\t\t*:Stir*', '\tMakes the tea.')
  expect(order(commands)).toBe('class="signature class="signature class="tags')
})

test.each([
  ['Type <Leader>tp, <Plug>(tea-pour) or g<C-a>.', ['<Leader>tp', '<Plug>(tea-pour)', 'g<C-a>']],
  ['Set g:tea_<kind>_<size> or %{Tea()}.', ['g:tea_<kind>_<size>', '%{Tea()}']],
  ["Type some <Esc>s, <Up>/<Down> or (<CR>) for {cup}'s lid.", []],
])('a word with a marked part is typed as a whole: %s', (line, words) => {
  const page = html(line)
  const plain = (markup: string) => markup.replace(/<[^>]*>/g, '').replaceAll('&#x3C;', '<')
  const glued = page.matchAll(/<code class="glued">((?:<code>[^<]*<\/code>|.)*?)<\/code>/g)
  expect([...glued].map(([, markup = '']) => plain(markup))).toEqual(words)
  expect(plain(page)).toBe(line)
})

test('a long name breaks at its joints, but not where columns are kept', () => {
  const name = 'g:tea_brewing_time_for_green_leaves'
  expect(html(`Set \`${name}\` to a number.`)).toContain('g:tea_<wbr>brewing_<wbr>')
  expect(html(`+-- \`${name}\` --+`, '+------+')).toContain(name)
})

test('each further indent is one step, however wide it is', () => {
  const text = (indent: number) => `${' '.repeat(indent)}The tea is poured into the cups.`
  const page = html(...[0, 8, 10, 8, 0, 2].flatMap((indent) => [text(indent), '']))
  expect(page.match(/(?<=--indent:)\d+/g)).toEqual(['1', '2', '1', '1'])
})

test('a heading below a rule keeps one', () => {
  const page = html('Text.', '='.repeat(78), 'Tea', '', '-'.repeat(78), 'Green', '', 'Leaves ~')
  expect(page.match(/<header[^>]*>/g)).toEqual(['<header>', '<header class="ruled">', '<header>'])
})

test('a body that is not set in stays flush', () => {
  const page = html('Text.', '', '\t\t*g:cups*', 'How many.', '', 'g:pots\t*g:pots*', '\tHow few.')
  expect(classesOf('dl', page)).toEqual(['entry variable-entry flush', 'entry variable-entry'])
})

test('keys of a line each, packed together, are set as terms', () => {
  const page = html('Text.', '', ...['>p', '<p', '=p'].map((key) => `*${key}*\tPours the tea.`))
  expect(classesOf('dl', page)[0]).toBe('definition beside narrow')
})

test('a sentence among the rows runs through their columns, and widens none', () => {
  const page = html(
    '- <a>   - add some tea',
    '- <bb>  - brew the tea',
    '- All that the kettle knows of.',
  )
  expect(page).toContain('<td colspan="2">All that')
})

test('the mark that closes a quotation opens no other', () => {
  const page = html('To have a "|" in the name, type "\\|" there.')
  expect([...page.matchAll(/class="quoted">([^<]*)/g)].map(([, typed]) => typed)).toEqual([
    '|',
    '\\|',
  ])
})

test('a long signature may break after its slashes', () => {
  expect(html(':Swap/{old}/{new}/[flags]\t*:Swap*', '\tSwaps the tea.')).toContain('/<wbr>')
})

test('stacked rows keep their second column in line', () => {
  expect(html(`a b c\tgreen-and-yellow\t${long}`, `a\tblack\t\t\t${long}`)).toContain(
    '--w1:5;--w2:16',
  )
})

test('words between two short cells wrap, and a tag alone stands in its column', () => {
  const page = html(
    'a\tadd one more cup of tea to the tray\t|a|',
    'b\tbrew it\t\t\t\t\t*bb*',
    'c\tcool the tea\t\t\t\t|c|',
  )
  expect(classesOf('div', page)).toEqual(['grid wraps-middle'])
  expect(classesOf('span', page)).toContain('tags alone')
})

test('an example that stands nearer to the text below it is set close to that', () => {
  const below = ['>', '\tset tea', '', 'This brews the tea.']
  expect(classesOf('p', html('Tea.', '', 'It is hot.', '', ...below))).toContain('follows')
  expect(classesOf('p', html('Tea.', '', 'Try this:', '', ...below))).not.toContain('follows')
})

test('two empty lines make a wider gap, but the marker of an example does not', () => {
  const page = html('It is hot.', '', '', 'It is wet: >', '\tpour', '<', '', 'It is tea.')
  expect(classesOf('p', page)).toEqual(['apart'])
})

test('a list lies as deep as the loose lines that lead in to it', () => {
  const page = html(
    '"kind" (list of strings) (optional)',
    '\tSpecifies the kind of the tea.',
    '\tIt is used if:',
    '',
    '\t- It is hot.',
  )
  expect(page.match(/(?<=<ul[^>]*--indent:)\d/)?.[0]).toBe(
    page.match(/(?<=<p[^>]*--indent:)\d/)?.[0] ?? 'set in',
  )
})

test('where the other columns leave a description no room, they wrap too', () => {
  const row = (name: string) =>
    `:TeaKettle ${name}_and_then_wait    require('tea-kettle').${name}_and_then_wait()    ${long}`
  expect(classesOf('div', html(row('boil'), row('pour')))[0]).toContain('crowded')
})

test('the flag A is set like the other flags, and not as an answer', () => {
  const flags = ['a', 'A', 'b'].flatMap((flag) => [`\t\t\t*f-${flag}*`, `\t${flag}\tIt is hot.`])
  const [, ...styles] = classesOf('dl', html("'f'\t\t*'ff'*", '\tThe flags:', ...flags))
  expect(styles).toEqual(Array(3).fill('definition beside narrow'))
})
