/**
 * Seeded legacy programs for the differential test. They lean on what Vim9 script does otherwise:
 * coercions, truthiness, byte indexes, block scope, changing types, callbacks and `:execute`.
 */

type Sort = 'number' | 'string' | 'mixed' | 'list' | 'dict'

interface Callable {
  name: string
  params: Sort[]
  varargs: boolean
  result: Sort
}

const sorts: Sort[] = ['number', 'number', 'string', 'string', 'mixed', 'list', 'dict']
const names = [
  'a',
  'i',
  'n',
  's',
  'x',
  'd',
  'w',
  'line',
  'len',
  'text',
  'key',
  'value',
  'true',
  'v',
]
const numbers = ['0', '1', '1', '2', '3', '7', '-1', '-2', '10', '017', '08', '0x1F', '0b11', '255']
const strings = [
  "''",
  "'a'",
  "'Abc'",
  "'abc'",
  "'12'",
  "'3x'",
  "'010'",
  "'0x1f'",
  "' 5'",
  "'-4'",
  "'héllo'",
  '"a|b"',
  "'it''s'",
  '"x\\"y"',
  "'a b c'",
]
const comparisons = ['==', '!=', '<', '>', '<=', '>=', '==#', '==?', '!=#', ' is ', ' isnot ']

export function generateProgram(seed: number): string {
  return new Generator(seed).program()
}

class Generator {
  private state: number
  private readonly functions: Callable[] = []
  /** The variables that are sure to be set here, and the sort that each name keeps in its function. */
  private visible: [name: string, sort: Sort][] = []
  private sortOf = new Map<string, Sort>()
  private current?: Callable
  private loops = 0
  private counters = 0

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x9e3779b1) || 1
  }

  program(): string {
    const lines = ['let g:out = []', ...(this.chance(0.1) ? ['set ignorecase'] : [])]
    for (let count = this.below(3); count > 0; count--) lines.push(this.assignment('s:'))
    for (let count = 1 + this.below(3); count > 0; count--) lines.push(...this.definition())
    lines.push(...this.block(2, 5))
    for (const callable of this.functions) lines.push(`call add(g:out, ${this.call(callable, 1)})`)
    return `${lines.join('\n')}\n`
  }

  private below(limit: number): number {
    this.state ^= this.state << 13
    this.state ^= this.state >>> 17
    this.state ^= this.state << 5
    return (this.state >>> 0) % limit
  }

  private chance(share: number): boolean {
    return this.below(100) < share * 100
  }

  private pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)] as T
  }

  private definition(): string[] {
    const params = Array.from({ length: this.below(3) }, () => this.pick(sorts))
    const name = `${this.pick(['s:do', 's:Do', 'Do'])}${this.functions.length}`
    const callable = { name, params, varargs: this.chance(0.25), result: this.pick(sorts) }
    const [visible, sortOf] = [this.visible, this.sortOf]
    const start = this.below(names.length - 3)
    const args = params.map((sort, index): [string, Sort] => [`a:${names[start + index]}`, sort])
    this.visible = [...visible, ...args]
    this.sortOf = new Map(sortOf)
    this.current = callable
    const list = [...args.map(([arg]) => arg.slice(2)), ...(callable.varargs ? ['...'] : [])]
    const body = this.block(2, 4)
    const falls = /number|mixed/.test(callable.result) && this.chance(0.3)
    if (!falls) body.push(`return ${this.value(callable.result, 2)}`)
    ;[this.visible, this.sortOf, this.current] = [visible, sortOf, undefined]
    this.functions.push(callable)
    const head = `${this.pick(['function!', 'fu!', 'func'])} ${name}(${list.join(',')})${this.pick([' abort', ''])}`
    return [head, ...body.map((line) => `  ${line}`), this.pick(['endfunction', 'endf'])]
  }

  private block(depth: number, size: number): string[] {
    return Array.from({ length: 1 + this.below(size) }, () => this.statement(depth)).flat()
  }

  /** What a block sets may not be set after it. */
  private inner(depth: number, ...bound: [string, Sort][]): string[] {
    const before = [...this.visible]
    this.visible.push(...bound)
    const lines = this.block(depth - 1, 3).map((line) => `  ${line}`)
    this.visible = before
    return lines
  }

  private target(
    prefix: string = this.pick(['', '', '', '', 's:', 'g:z', 'b:']),
    wanted = this.pick(sorts),
  ): [string, Sort] {
    const name = prefix + this.pick(names)
    const sort = this.sortOf.get(name) ?? wanted
    this.sortOf.set(name, sort)
    return [name, sort]
  }

  private assignment(prefix?: string): string {
    const [name, sort] = this.target(prefix)
    const line = `let ${name}${this.pick([' = ', '='])}${this.value(sort, 2)}`
    this.visible.push([name, sort])
    return line
  }

  private variable(sort: Sort, writable = false): string | undefined {
    const found = this.visible.filter(
      ([name, has]) => has === sort && !(writable && name.startsWith('a:')),
    )
    return found.length > 0 ? this.pick(found)[0] : undefined
  }

  private statement(depth: number): string[] {
    const scalar = (): string => this.value('mixed', 2)
    const change = (sort: Sort, write: (name: string) => string) => (): string[] => {
      const name = this.variable(sort, true)
      return [name ? write(name) : this.assignment()]
    }
    const simple = [
      () => [this.assignment()],
      () => [this.assignment()],
      () => [`${this.assignment()} | ${this.assignment()} " both`],
      () => [`call add(g:out, deepcopy(${this.value(this.pick(sorts), 3)}))`],
      () => [`call add(g:out, [${scalar()},`, `      \\ ${scalar()}])`],
      () => [`echo ${scalar()}`],
      () => [`execute 'let g:e' . ${this.below(3)} '=' string(${scalar()})`],
      () => [`exe "call add(g:out, " . string(${scalar()}) . ".'!')"`],
      () => [`call setline(1, ${scalar()})`],
      () => [`if ${scalar()} | call add(g:out, 'yes') | endif`],
      change('number', (name) => `let ${name} ${this.pick(['+=', '-=', '*='])} ${scalar()}`),
      change('string', (name) => `let ${name} .= (${scalar()})[:4]`),
      change(
        'mixed',
        (name) => `let ${name} ${this.pick(['.=', '+=', '='])} ${this.value('mixed', 0)}`,
      ),
      change('list', (name) => `call ${this.pick(['add', 'insert'])}(${name}, ${scalar()})`),
      change('list', (name) => `let ${name} += (${this.value('list', 1)})[:1]`),
      change(
        'list',
        (name) =>
          `call map(${name}, {k, item -> ${this.pick(['item . k', 'item + 1', 'item > 2'])}})`,
      ),
      change(
        'dict',
        (name) => `let ${name}${this.pick(['.one', '.two', "['k']", '[3]'])} = ${scalar()}`,
      ),
    ]
    if (this.loops > 0)
      simple.push(() => [`if ${scalar()}`, `  ${this.pick(['break', 'continue'])}`, 'endif'])
    const { current } = this
    if (current)
      simple.push(() => [`if ${scalar()}`, `  return ${this.value(current.result, 1)}`, 'en'])
    return depth > 0 && this.chance(0.35) ? this.compound(depth) : this.pick(simple)()
  }

  private compound(depth: number): string[] {
    const test = (): string => this.value('mixed', 2)
    const looped = (...bound: [string, Sort][]): string[] => {
      this.loops++
      const lines = this.inner(depth, ...bound)
      this.loops--
      return lines
    }
    return this.pick([
      () => [
        `if ${test()}`,
        ...this.inner(depth),
        `elseif ${test()}`,
        ...this.inner(depth),
        'endif',
      ],
      () => {
        const [name, sort] = this.target()
        const set = (): string => `  let ${name} = ${this.value(sort, 1)}`
        const lines = [`if ${test()}`, set(), ...this.inner(depth), 'else', set(), 'endif']
        this.visible.push([name, sort])
        return lines
      },
      () => {
        const [name, sort] = this.target(this.pick(['', '', 's:']), 'mixed')
        const list =
          sort === 'mixed' ? `(${this.value('list', 1)})[:2]` : `[${this.value(sort, 1)}]`
        return [`for ${name} in ${list}`, ...looped([name, sort]), 'endfor']
      },
      () => {
        const counter = `c${this.counters++}`
        return [
          `let ${counter} = 3`,
          `while ${counter}`,
          `  let ${counter} -= 1`,
          ...looped(),
          'endw',
        ]
      },
      () => [
        'try',
        ...this.inner(depth),
        `  if ${test()} | throw 'e' . (${test()}) | endif`,
        'catch /^e/',
        '  call add(g:out, v:exception)',
        ...(this.chance(0.4) ? ['finally', "  call add(g:out, 'finally')"] : []),
        'endtry',
      ],
      () => {
        const [name, sort] = this.target('')
        const other = `u${this.counters++}`
        const line = `let [${name}, ${other}] = [${this.value(sort, 1)}, ${test()}]`
        this.visible.push([name, sort], [other, 'mixed'])
        return [line]
      },
      () => {
        const name = `Fn${this.counters++}`
        const found = this.variable('mixed')
        // Outside a function, a lambda sees a global variable only by its prefix.
        const captured = found && (this.current || found.includes(':')) ? found : "'c'"
        return [
          `let ${name} = {p -> p . ${captured}}`,
          this.assignment(),
          `call add(g:out, ${name}(${test()}${this.pick(['', ', 1'])}))`,
        ]
      },
    ])()
  }

  private call({ name, params, varargs }: Callable, depth: number): string {
    const extra = varargs ? Array<Sort>(this.below(3)).fill('mixed') : []
    const args = [...params, ...extra].map((sort) => this.value(sort, depth - 1)).join(',')
    return this.pick([
      `${name}(${args})`,
      `${name}(${args})`,
      `call('${name}', [${args}])`,
      `function('${name}')(${args})`,
    ])
  }

  private value(sort: Sort, depth: number): string {
    const name = this.chance(depth > 0 ? 0.25 : 0.7) && this.variable(sort)
    if (name) return name
    const callable = this.functions.find(({ result }) => result === sort)
    if (callable && depth > 0 && this.chance(0.15)) return this.call(callable, depth)
    const of = (inner: Sort): string => this.value(inner, depth - 1)
    const operand = (): string => {
      const text = of('mixed')
      return /^[\w:]+$|^'[^']*'$/.test(text) ? text : `(${text})`
    }
    const gap = this.pick([' ', ''])
    const small = (): string => this.pick(['0', '1', '2', '-1', '-2', '-9', '5'])
    const forms: Record<Sort, (() => string)[]> = {
      number: [
        () => this.pick(numbers),
        () => `${operand()}${gap}${this.pick(['+', '-', '*', '/', '%'])}${gap}${operand()}`,
        () => `${operand()}${gap}${this.pick(comparisons)}${gap}${operand()}`,
        () => `${operand()} ${this.pick(['&&', '||'])} ${operand()}`,
        () => `${this.pick(['!', '-', '!!'])}${operand()}`,
        () =>
          `(${of('string')}) ${this.pick(['=~', '!~#', '=~?'])} ${this.pick(["'^a'", "'\\d'", "'B'"])}`,
        () => `${this.pick(['len', 'empty', 'type'])}(${of(this.pick(sorts))})`,
        () => `${this.pick(['strlen', 'str2nr', 'abs', 'char2nr'])}(${of('mixed')})`,
        () => `index(${of('list')}, ${of('mixed')})`,
        () => `has('${this.pick(['eval', 'nothing'])}') ${this.pick(['&&', '||'])} ${operand()}`,
        () => `has_key(${of('dict')}, ${of('mixed')})`,
        () => (this.current?.varargs ? 'a:0' : this.pick(['&ignorecase', '&textwidth'])),
      ],
      string: [
        () => this.pick(strings),
        () => `${operand()}${this.pick([' . ', ' .. '])}${operand()}`,
        () => `${this.variable('string') ?? "'s'"}.${this.variable('mixed') ?? "'t'"}`,
        () =>
          `${operand()}[${this.pick([small(), `${small()}:${small()}`, `${small()}:`, `:${small()}`])}]`,
        () => `${this.pick(['toupper', 'trim', 'string'])}(${of('mixed')})`,
        () => `join(${of('list')}, ${of('string')})`,
        () => `printf('%s:%d', ${of('mixed')}, ${of('mixed')})`,
        () => `substitute(${of('mixed')}, '\\d', '\\=submatch(0)+1', 'g')`,
        () => `repeat(${of('mixed')}, 2)`,
        () => `(${of('mixed')})->tolower()`,
      ],
      mixed: [
        () => this.value(this.pick(['number', 'string'] as const), depth),
        () => this.value('number', depth),
        () => this.value('string', depth),
        () => `${operand()} ? ${operand()} : ${operand()}`,
        () => `get(${of('list')}, ${small()}, ${of('mixed')})`,
        () => `get(${of('dict')}, 'one')`,
        () => (this.current?.varargs ? `get(a:, 1, ${of('mixed')})` : `(${of('list')} + [1])[0]`),
      ],
      list: [
        () =>
          `[${Array.from({ length: this.below(4) }, () => this.value(this.pick(['number', 'string'] as const), 0)).join(',')}]`,
        () => `[${of('number')}, ${of('number')}]`,
        () => `range(${this.below(4)})`,
        () => `split(${of('mixed')})`,
        () => `${of('list')}[${small()}:${this.pick(['', small()])}]`,
        () => `(${of('list')} + ${of('list')})`,
        () =>
          `map(copy(${of('list')}), ${this.pick(["'v:val.v:key'", "'v:val*2'", '{_, e -> !e}', '{k -> k}'])})`,
        () =>
          `filter(copy(${of('list')}), ${this.pick(["'v:val'", "'v:key % 2'", '{_, e -> len(e)}'])})`,
        () => `sort(copy(${of('list')}), {p, q -> len(p) - len(q)})`,
        () => `sort(keys(${of('dict')}))`,
        () => (this.current?.varargs ? 'copy(a:000)' : '[]'),
      ],
      dict: [
        () => '{}',
        () => `{'one': ${of('mixed')}, 2:${of('number')}}`,
        () => `#{one: ${of('number')}, two-b: ${of('number')}}`,
        () => `extend({'k': 1}, ${of('dict')})`,
        () => `{'k' . ${operand()} : ${of('string')}}`,
      ],
    }
    return (depth > 0 ? this.pick(forms[sort]) : (forms[sort][0] as () => string))()
  }
}
