/** The type of an expression under legacy rules, given what is known of the variables so far. */
import type { Binary, Call, Expression, Index, Member, Name } from '../syntax/ast.ts'
import { legacyNumber } from '../syntax/strings.ts'
import { optionType } from '../vim/options.ts'
import { vimVariables } from '../vim/variables.ts'
import { builtinResult } from './infer-builtin.ts'
import { constants, counts, Kind, numbers, numeric, only, strings } from './kinds.ts'
import type { Routine } from './model.ts'
import { type Cell, find, newCell, Store, type Type } from './store.ts'

export const unknown: Type = { kinds: Kind.unknown }
/** Set in the kinds of a printed list or dict that holds `v:true` or its like. */
export const holdsConstants = 1 << 16
/** A variable that may hold more functions than this is not followed into them. */
const mostCallees = 16

const optionKinds = { toggle: Kind.flag, number: Kind.integer, string: Kind.text }
const vimKinds = {
  number: Kind.integer,
  string: Kind.text,
  list: Kind.list | Kind.unknown,
  dict: Kind.dict | Kind.unknown,
  bool: Kind.bool,
  special: Kind.special,
  other: Kind.unknown,
}

export function constantKey(node: Member | Index | Expression): string | undefined {
  if (node.type === 'member') return node.key
  const key = node.type === 'index' ? node.index : node
  if (key.type === 'string') return key.value
  return key.type === 'number' ? String(legacyNumber(key.text)) : undefined
}

export class Evaluator {
  readonly store = new Store()
  /** Off until the assignments and calls have told all that they can. */
  guessing = false
  private readonly cells = new Map<object, Cell>()

  /** Also leaves the kinds on the node, for the printer. */
  of(node: Expression): Type {
    const type = this.evaluate(node)
    node.kinds = type.kinds
    return type
  }

  /** The container that `origin` makes: the same one in every pass. */
  fresh(origin: object, kinds: number): Type {
    const cell = this.cells.get(origin) ?? newCell()
    this.cells.set(origin, cell)
    return { kinds, cell }
  }

  /** What indexing or looping over a value gives. */
  element(type: Type, key?: string): Type {
    const item = this.store.item(type, key)
    const isRecord = type.kinds & (Kind.dict | Kind.unknown) && /^[^\d-]/.test(key ?? '')
    if (type.kinds & (strings | numbers) && !isRecord) item.kinds |= Kind.text
    if (type.kinds & Kind.blob) item.kinds |= Kind.count
    return item
  }

  /** What comes from outside shows its type by how the script uses it. */
  usedAs(node: Expression | undefined, kind: number): void {
    const type = node?.type === 'name' && !/^\d/.test(node.name) ? node.variable?.type : undefined
    if (type?.kinds === Kind.unknown && this.guessing) this.store.flow({ kinds: kind }, type)
  }

  reference(routine: Routine): Type {
    if (routine.node.type === 'kept') return { kinds: Kind.func | Kind.unknown }
    const type = this.fresh(routine, Kind.func)
    if (type.cell) find(type.cell).routines.add(routine)
    return type
  }

  /** Lets the unknown callers of a function pass anything, and keep its result. */
  enter(routine: Routine): void {
    if (!routine.open) return
    for (const param of routine.params) {
      this.store.flow(unknown, param.type)
      this.store.escape(param.type)
    }
    if (routine.rest) this.store.put(routine.rest.type, undefined, unknown)
    this.store.escape(routine.result)
  }

  /** Calls whatever functions a value may be. */
  apply(callee: Type, args: Type[]): Type {
    const routines = callee.cell ? find(callee.cell).routines : new Set<Routine>()
    const followed = routines.size <= mostCallees ? [...routines] : []
    const results = followed.map((routine) => this.invoke(routine, args))
    if (callee.kinds & (Kind.unknown | strings) || followed.length < routines.size) {
      for (const type of [callee, ...args]) this.store.escape(type)
      results.push(unknown)
    }
    return this.store.join(results)
  }

  arithmetic(operator: string, left: Type, right: Type): number {
    if (left.kinds === 0 || right.kinds === 0) return 0
    const either = left.kinds | right.kinds
    const both = (kinds: number): boolean =>
      [left, right].every((type) => type.kinds & (kinds | Kind.unknown))
    let kinds = 0
    if (operator === '+') {
      for (const kind of [Kind.list, Kind.blob]) if (either & kind && both(kind)) kinds |= kind
      kinds |= left.kinds & right.kinds & Kind.unknown
      if (!(either & (numeric | Kind.float))) return kinds
    }
    if (both(numeric)) kinds |= operator !== '-' && only(either, counts) ? Kind.count : Kind.integer
    const floats = either & (Kind.float | Kind.unknown) && both(numeric | Kind.float)
    return floats && operator !== '%' ? kinds | Kind.float : kinds
  }

  /** Marks a value about to be written out if `v:true`, spelt `true` by Vim9, may be inside it. */
  noteConstants(node: Expression, type: Type): void {
    let inner = type
    for (let depth = 0; depth < 4 && inner.cell; depth++) {
      inner = this.store.item(inner)
      if (inner.kinds & constants) node.kinds = type.kinds | holdsConstants
    }
  }

  private invoke(routine: Routine, args: Type[]): Type {
    this.store.changed ||= !routine.arities.has(args.length)
    routine.arities.add(args.length)
    args.forEach((arg, index) => {
      const param = routine.params[index]
      if (param) this.store.flow(arg, param.type)
      else if (routine.rest)
        this.store.put(routine.rest.type, `${index - routine.params.length}`, arg)
    })
    return routine.result
  }

  private evaluate(node: Expression): Type {
    const { store } = this
    switch (node.type) {
      case 'number': {
        const value = legacyNumber(node.text)
        return { kinds: value <= 1n ? Kind.flag : Kind.positive }
      }
      case 'string':
        return { kinds: /^(?:[ +]|-[^1-9]|0.)|[^ -~]/.test(node.value) ? Kind.text : Kind.tame }
      case 'float':
      case 'blob':
        return { kinds: Kind[node.type] }
      case 'register':
      case 'environment':
        return { kinds: Kind.text }
      case 'placeholder':
        if (/^<bang/i.test(node.text)) return { kinds: Kind.flag }
        return { kinds: /^<[qf]-/i.test(node.text) ? Kind.text : Kind.integer }
      case 'option': {
        // The number of colours is a string, but never one that needs legacy script's reading.
        if (node.name === 't_Co') return { kinds: Kind.tame }
        const type = optionType(node.name)
        return type ? { kinds: optionKinds[type] } : unknown
      }
      case 'template':
        for (const part of node.parts) {
          if (typeof part !== 'string') this.noteConstants(part, this.of(part))
        }
        return { kinds: Kind.text }
      case 'name':
        return this.name(node)
      case 'list': {
        const list = this.fresh(node, Kind.list)
        for (const [index, item] of node.items.entries()) store.put(list, `${index}`, this.of(item))
        return list
      }
      case 'dict': {
        const dict = this.fresh(node, Kind.dict)
        for (const { key, value } of node.entries) {
          this.of(key)
          store.put(dict, constantKey(key), this.of(value))
        }
        return dict
      }
      case 'lambda':
        if (!node.routine) return unknown
        this.enter(node.routine)
        store.flow(this.of(node.body), node.routine.result)
        return this.reference(node.routine)
      case 'group':
        return this.of(node.inner)
      case 'unary': {
        const operand = this.of(node.operand)
        if (node.operator === '!') return { kinds: Kind.flag }
        return { kinds: this.arithmetic('-', operand, { kinds: Kind.count }) }
      }
      case 'binary':
        return this.binary(node)
      case 'ternary':
        this.of(node.test)
        return store.join([this.of(node.yes), this.of(node.no)])
      case 'member':
      case 'index': {
        const subject = this.of(node.subject)
        const keyed =
          node.type === 'index' ? only(this.of(node.index).kinds, strings) : !node.keyIsName
        if (keyed) this.usedAs(node.subject, Kind.dict)
        return this.element(subject, constantKey(node))
      }
      case 'slice':
        for (const bound of [node.from, node.to]) if (bound) this.of(bound)
        return this.portion(node, this.of(node.subject))
      case 'call':
        return this.call(node)
    }
  }

  /** A new list, string or blob made of some items of `subject`. */
  portion(origin: object, subject: Type): Type {
    const text = subject.kinds & (strings | numbers) ? Kind.text : 0
    const kinds = text | (subject.kinds & (Kind.list | Kind.blob | Kind.unknown))
    if (!(kinds & Kind.list)) return { kinds }
    const list = this.fresh(origin, kinds)
    this.store.put(list, undefined, this.store.item(subject))
    return list
  }

  private name({ variable, scope, name }: Name): Type {
    if (variable && scope === 'a' && /^\d+$/.test(name) && name !== '000') {
      if (name === '0') return { kinds: Kind.count }
      return this.store.item(variable.type, String(Number(name) - 1))
    }
    if (variable) return variable.type
    if (name === '') return { kinds: Kind.dict | Kind.unknown }
    for (const [type, names] of Object.entries(vimVariables)) {
      if (names.has(name)) return { kinds: vimKinds[type as keyof typeof vimKinds] }
    }
    return unknown
  }

  private binary(node: Binary): Type {
    const [left, right] = [this.of(node.left), this.of(node.right)]
    const { operator } = node
    if (operator === '..') return { kinds: Kind.text }
    if (operator === '??') return this.store.join([left, right])
    if (operator === '<<' || operator === '>>') return { kinds: Kind.integer }
    if (!/^[-+*/%]$/.test(operator)) return { kinds: Kind.flag }
    const kinds = this.arithmetic(operator, left, right)
    if (!(kinds & Kind.list)) return { kinds }
    const list = this.fresh(node, kinds)
    for (const side of [left, right]) this.store.put(list, undefined, this.store.item(side))
    return list
  }

  private call(node: Call): Type {
    const { callee } = node
    const args = node.args.map((arg) => this.of(arg))
    if (node.builtin) return builtinResult(node, args, this)
    if (callee.type !== 'name' || callee.variable) return this.apply(this.of(callee), args)
    if (!callee.routine || callee.routine.node.type === 'kept') return this.apply(unknown, args)
    if (node.args.some((arg) => arg.type === 'placeholder' && /^<f-/i.test(arg.text))) {
      // Each word that the user types becomes an argument of its own.
      const { params, rest } = callee.routine
      const words = Math.max(params.length + (rest ? 1 : 0) - args.length, 0)
      args.push(...Array<Type>(words).fill({ kinds: Kind.text }))
      if (rest) this.store.shuffle(rest.type)
    }
    return this.invoke(callee.routine, args)
  }
}
