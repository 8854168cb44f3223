/**
 * Types of values, and how they spread. Kinds flow one way, along assignments. Lists, dicts and
 * functions are shared by reference, so all that may be the same object share one `Cell`: a
 * declared `list<string>` is then true of every alias.
 */
import { Kind } from './kinds.ts'
import type { Routine } from './model.ts'

export interface Type {
  kinds: number
  cell?: Cell
}

export interface Cell {
  merged?: Cell
  /** Items under a constant key or index, so that a record's fields keep their own types. */
  fields: Map<string, Type>
  rest: Type
  routines: Set<Routine>
  /** Items move, so an index says nothing about the type. */
  shuffled?: boolean
  /** Code outside the script can reach it. */
  escaped?: boolean
  /** The lines that add or remove items. */
  resized: Set<number>
}

/** More fields than this share one type, which bounds the work of a read. */
const mostFields = 24

export function find(cell: Cell): Cell {
  let root = cell
  while (root.merged) root = root.merged
  if (root !== cell) cell.merged = root
  return root
}

export function newCell(): Cell {
  return { fields: new Map(), rest: { kinds: 0 }, routines: new Set(), resized: new Set() }
}

export class Store {
  /** Set whenever something new is learnt. */
  changed = false
  /** For a snippet: code elsewhere is taken to add only items like those already there. */
  trusting = false

  flow(from: Type, to: Type): void {
    if (from.kinds & ~to.kinds || (from.cell && !to.cell)) this.changed = true
    this.absorb(from, to)
  }

  /** The type of a value that is any one of these. */
  join(types: Iterable<Type>): Type {
    const joined: Type = { kinds: 0 }
    for (const type of types) this.absorb(type, joined)
    return joined
  }

  /** The type of the item under `key`, or of any item. */
  item(container: Type, key?: string): Type {
    const outside = { kinds: container.kinds & Kind.unknown }
    if (!container.cell) return outside
    const { fields, rest, shuffled } = find(container.cell)
    // An index past the end finds nothing, but Vim's compiler gives it the type of the other items.
    const past = container.kinds & Kind.list && !fields.has(key ?? '')
    if (key === undefined || shuffled || past) return this.join([outside, rest, ...fields.values()])
    return this.join([outside, rest, fields.get(key) ?? outside])
  }

  put(container: Type, key: string | undefined, value: Type): void {
    if (container.kinds & Kind.unknown) this.escape(value)
    if (!container.cell) return
    const cell = find(container.cell)
    this.flow(value, this.slot(cell, key))
    if (cell.escaped) this.escape(value)
  }

  /** Puts the items of one container into another, under the same keys. */
  copy(from: Type, to: Type): void {
    this.put(to, undefined, { kinds: from.kinds & Kind.unknown })
    if (!from.cell) return
    const { fields, rest, shuffled } = find(from.cell)
    for (const [key, type] of [...fields]) this.put(to, shuffled ? undefined : key, type)
    this.put(to, undefined, rest)
  }

  shuffle(container: Type, resizedAt?: number): void {
    if (!container.cell || !(container.kinds & Kind.list)) return
    const cell = find(container.cell)
    this.changed ||= !cell.shuffled
    cell.shuffled = true
    if (resizedAt) cell.resized.add(resizedAt)
  }

  escape(value: Type): void {
    const pending = [value]
    for (const type of pending) {
      const cell = type.cell && find(type.cell)
      if (!cell || cell.escaped) continue
      cell.escaped = this.changed = true
      if (!this.trusting) cell.rest.kinds |= Kind.unknown
      pending.push(cell.rest, ...cell.fields.values())
      for (const routine of cell.routines) routine.open = true
    }
  }

  private slot(cell: Cell, key: string | undefined): Type {
    if (key === undefined) return cell.rest
    if (!cell.fields.has(key) && cell.fields.size < mostFields) cell.fields.set(key, { kinds: 0 })
    return cell.fields.get(key) ?? cell.rest
  }

  private absorb(from: Type, to: Type): void {
    to.kinds |= from.kinds
    if (!from.cell) return
    if (to.cell) this.unify(from.cell, to.cell)
    else to.cell = from.cell
  }

  private unify(first: Cell, second: Cell): void {
    const pending: [Cell, Cell][] = [[first, second]]
    const weight = (cell: Cell): number => cell.routines.size + cell.resized.size
    for (const pair of pending) {
      let [gone, kept] = [find(pair[0]), find(pair[1])]
      if (gone === kept) continue
      if (weight(gone) > weight(kept)) [gone, kept] = [kept, gone]
      const escaped = gone.escaped || kept.escaped
      if (escaped) for (const cell of [gone, kept]) this.escape({ kinds: 0, cell })
      this.changed = true
      gone.merged = kept
      kept.shuffled ||= gone.shuffled
      for (const routine of gone.routines) kept.routines.add(routine)
      for (const line of gone.resized) kept.resized.add(line)
      for (const [key, from] of [...gone.fields, [undefined, gone.rest] as const]) {
        const to = this.slot(kept, key)
        to.kinds |= from.kinds
        if (from.cell && to.cell) pending.push([from.cell, to.cell])
        else to.cell ??= from.cell
      }
    }
  }
}
