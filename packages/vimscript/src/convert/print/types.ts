/** Inferred types as Vim9 declarations write them. */
import { Kind, numbers, only, strings } from '../analysis/kinds.ts'
import type { Routine, Variable } from '../analysis/model.ts'
import { Store, type Type } from '../analysis/store.ts'

const plain: [number, string][] = [
  [numbers, 'number'],
  [strings, 'string'],
  [Kind.float, 'float'],
  [Kind.bool, 'bool'],
  [Kind.blob, 'blob'],
  [Kind.job, 'job'],
  [Kind.channel, 'channel'],
]

export function typeName(type: Type, depth = 0): string {
  const { kinds } = type
  // An item typed `func` would have Vim compare signatures, which legacy script never does.
  if (kinds === Kind.func && depth === 0) return 'func'
  if ((kinds === Kind.list || kinds === Kind.dict) && depth < 3) {
    const items = typeName(new Store().item(type), depth + 1)
    return `${kinds === Kind.list ? 'list' : 'dict'}<${items}>`
  }
  return plain.find(([allowed]) => only(kinds, allowed))?.[1] ?? 'any'
}

/** A variable that holds 0 or 1 and is only ever tested becomes a `bool`. */
export function holdsBool({ home, tested, valued, pinned, type }: Variable): boolean {
  const own = home === 'local' || home === 'script'
  return own && tested === true && !valued && !pinned && only(type.kinds, Kind.flag)
}

export function returnsBool({ open, tested, valued, result }: Routine): boolean {
  return !open && tested === true && !valued && only(result.kinds, Kind.flag)
}

export function declaredType(variable: Variable): string {
  return holdsBool(variable) ? 'bool' : typeName(variable.type)
}
