/** What Vim's builtin functions return, and what they do to the containers that they are given. */
import type { Call, Expression } from '../syntax/ast.ts'
import { constantText } from '../syntax/strings.ts'
import { ungrouped } from '../syntax/walk.ts'
import { builtins, type Result } from '../vim/functions.ts'
import { words } from '../vim/words.ts'
import { constantKey, type Evaluator } from './infer-expression.ts'
import { constants, Kind, numbers, only, scalars, shown, strings } from './kinds.ts'
import { find, type Type } from './store.ts'

/** The kinds of each result, and of its items. */
const results: Record<Result, [kinds: number, items?: number]> = {
  any: [Kind.unknown],
  blob: [Kind.blob],
  bool: [Kind.bool],
  channel: [Kind.channel],
  dict: [Kind.dict, Kind.unknown],
  dicts: [Kind.list, Kind.dict | Kind.unknown],
  flag: [Kind.flag],
  float: [Kind.float],
  func: [Kind.func | Kind.unknown],
  job: [Kind.job],
  list: [Kind.list, Kind.unknown],
  number: [Kind.integer],
  numberDict: [Kind.dict, Kind.integer],
  numbers: [Kind.list, Kind.integer],
  string: [Kind.text],
  stringDict: [Kind.dict, Kind.text],
  strings: [Kind.list, Kind.text],
  void: [Kind.flag],
}

const neverNegative = words(`
  len strlen strchars strcharlen strwidth strdisplaywidth count line col char2nr type matchadd`)
/** Vim's compiler takes these for flags, yet they can give -1. */
const notFlags = words(
  'delete rename setpos setcharpos setqflist setloclist matchdelete setmatches',
)
/** These keep an argument, or call the functions in it, after they return. */
const keepsArguments =
  /^(?:set\w+var$|timer_|job_|ch_|popup_|term_|listener_|prompt_|foreach|flatten)/
/** With this argument set the result is a list of strings, and else a string. */
const listSwitch = new Map(Object.entries({ expand: 2, glob: 2, globpath: 3, getreg: 2 }))
const makesList = words('copy deepcopy split keys values items range getline readfile mapnew')
const returnsSubject = words('map filter sort uniq reverse')

/** What a function's first argument must be. */
const usedAs = new Map([
  ...[...words('add insert join sort uniq index')].map((name) => [name, Kind.list] as const),
  ['call', Kind.func],
  ...[...words('has_key keys values')].map((name) => [name, Kind.dict] as const),
  ...[...words('split strlen strpart stridx substitute toupper tolower escape trim')].map(
    (name) => [name, Kind.text] as const,
  ),
])

function mayMatch(items: number, sought: number): boolean {
  if (!items || !shown(sought) || items & Kind.unknown) return true
  return [numbers, strings].some((family) => only(items | shown(sought), family))
}

/** True for a container that nothing else refers to. */
export function isTemporary(expression: Expression | undefined): boolean {
  const node = expression && ungrouped(expression)
  if (node?.type !== 'call') return ['list', 'dict', 'slice', 'binary'].includes(node?.type ?? '')
  const name = node.builtin ?? ''
  if (returnsSubject.has(name)) return isTemporary(node.args[0])
  return makesList.has(name) || results[builtins.get(name)?.result ?? 'any'][1] !== undefined
}

export function builtinResult(call: Call, args: Type[], values: Evaluator): Type {
  const name = call.builtin ?? ''
  const [subject, second] = args
  const used = usedAs.get(name)
  if (used) values.usedAs(call.args[0], used)
  if (subject && /^(?:index|max|min)$/.test(name)) {
    const { kinds } = values.store.item(subject)
    const wanted = second && name === 'index' ? second.kinds : Kind.integer
    call.mismatched =
      name === 'index' ? !mayMatch(kinds, wanted) : (kinds & (strings | constants)) !== 0
  }
  const special = containerResult(call, args, values) ?? callbackResult(call, args, values)
  if (special) return special
  const made = (kinds: number, items?: number): Type => {
    if (items === undefined) return { kinds }
    const container = values.fresh(call, kinds)
    values.store.put(container, undefined, { kinds: items })
    return container
  }
  if (/^(?:string|join|printf)$/.test(name)) {
    for (const [index, arg] of call.args.entries())
      values.noteConstants(arg, args[index] ?? { kinds: 0 })
  }
  for (const arg of args) {
    if (keepsArguments.test(name) || arg.kinds & Kind.func) values.store.escape(arg)
  }
  const switched = listSwitch.get(name)
  if (switched !== undefined || name === 'getline') {
    const flag = call.args[switched ?? 1]
    const literal = switched && flag?.type === 'number' ? flag.text : undefined
    if (!flag || literal === '0') return made(Kind.text)
    return made(literal || !switched ? Kind.list : Kind.list | Kind.text, Kind.text)
  }
  if (/^get\w+var$/.test(name))
    return values.store.join([
      { kinds: Kind.unknown },
      args[name === 'gettabwinvar' ? 3 : 2] ?? made(Kind.text),
    ])
  if (/^js(?:on)?_decode$/.test(name) && !values.store.trusting) {
    const anything = values.fresh(call, scalars | Kind.list | Kind.dict)
    values.store.put(anything, undefined, anything)
    return anything
  }
  if (name === 'getchar') return made(Kind.integer | Kind.text)
  if (name === 'getenv') return made(Kind.text | Kind.special)
  if (/^(?:findfile|finddir|maparg)$/.test(name) && args.length < 3) return made(Kind.text)
  if (name === 'virtcol' && args.length === 1) return made(Kind.count)
  if (name === 'abs')
    return made(
      (args[0]?.kinds ?? 0) & (Kind.float | Kind.unknown) ? Kind.count | Kind.float : Kind.count,
    )
  if (name === 'range' && args.length === 1) return made(Kind.list, Kind.count)
  if (neverNegative.has(name)) return made(Kind.count)
  if (notFlags.has(name)) return made(Kind.integer)
  return made(...results[builtins.get(name)?.result ?? 'any'])
}

function containerResult(call: Call, args: Type[], values: Evaluator): Type | undefined {
  const { store } = values
  const [subject, second = { kinds: 0 }, third] = args
  if (!subject) return undefined
  const key = call.args[1] && constantKey(call.args[1])
  const copy = (): Type => {
    if (!subject.cell || subject.kinds & Kind.func) return subject
    const copied = values.fresh(call, subject.kinds)
    store.copy(subject, copied)
    return copied
  }
  switch (call.builtin) {
    case 'add':
      store.put(subject, undefined, second)
      if (subject.cell) find(subject.cell).resized.add(call.line)
      return subject
    case 'insert':
      store.put(subject, undefined, second)
      store.shuffle(subject, call.line)
      return subject
    case 'extend':
    case 'extendnew': {
      const extended = call.builtin === 'extend' ? subject : copy()
      store.shuffle(extended, call.line)
      store.copy(second, extended)
      return extended
    }
    case 'remove':
      store.shuffle(subject, call.line)
      return third ? values.portion(call, subject) : values.element(subject, key)
    case 'reverse':
      store.shuffle(subject)
      return subject
    case 'copy':
    case 'deepcopy':
      return copy()
    case 'slice':
    case 'repeat':
      return values.portion(call, subject)
    case 'get': {
      const [scope] = call.args
      const numbered = scope?.type === 'name' && scope.scope === 'a' && scope.name === ''
      const item =
        subject.kinds & Kind.func
          ? { kinds: Kind.unknown }
          : values.element(subject, numbered ? `${Number(key) - 1}` : key)
      return store.join([
        item,
        third ?? { kinds: subject.kinds & Kind.blob ? Kind.integer : Kind.flag },
      ])
    }
    case 'values': {
      const list = values.fresh(call, Kind.list)
      store.put(list, undefined, store.item(subject))
      return list
    }
    case 'items': {
      const [list, pair] = [values.fresh(call, Kind.list), values.fresh(call.args, Kind.list)]
      store.put(pair, '0', keyOf(subject))
      store.put(pair, '1', values.element(subject))
      store.put(list, undefined, pair)
      return list
    }
    default:
      return undefined
  }
}

function keyOf({ kinds }: Type): Type {
  const counted = kinds & (Kind.list | Kind.blob | strings) ? Kind.count : 0
  return { kinds: counted | (kinds & Kind.dict ? Kind.text : 0) | (kinds & Kind.unknown) }
}

function callbackResult(call: Call, args: Type[], values: Evaluator): Type | undefined {
  const { store } = values
  const [subject, second, third] = args
  if (!subject) return undefined
  const named = call.named && values.reference(call.named)
  const callback = named ?? second ?? { kinds: 0 }
  const item = (): Type => values.element(subject)
  switch (call.builtin) {
    case 'map':
    case 'mapnew': {
      const mapped = values.apply(callback, [keyOf(subject), item()])
      const inPlace = call.builtin === 'map' && !isTemporary(call.args[0])
      const kinds = subject.kinds | (subject.kinds & strings ? Kind.text : 0)
      const result = inPlace ? { ...subject, kinds } : values.fresh(call, kinds)
      store.put(result, undefined, mapped)
      return result
    }
    case 'filter':
    case 'indexof':
      call.verdicts = values.apply(callback, [keyOf(subject), item()]).kinds
      if (call.builtin === 'indexof') return { kinds: Kind.integer }
      store.shuffle(subject, call.line)
      return { ...subject, kinds: subject.kinds | (subject.kinds & strings ? Kind.text : 0) }
    case 'sort':
    case 'uniq':
      if (named || callback.kinds & ~(strings | numbers)) values.apply(callback, [item(), item()])
      store.shuffle(subject, call.builtin === 'uniq' ? call.line : undefined)
      return subject
    case 'reduce': {
      const total = values.fresh(call, 0)
      store.put(total, undefined, third ?? item())
      store.put(total, undefined, values.apply(callback, [store.item(total), item()]))
      return store.item(total)
    }
    case 'call': {
      const [, list] = call.args
      if (list?.type === 'list' && second) {
        const passed = list.items.map((_, index) => store.item(second, String(index)))
        return values.apply(named ?? subject, passed)
      }
      return callUnseen(named ?? subject, second, values)
    }
    case 'function':
    case 'funcref': {
      const target = named ?? (constantText(call.args[0]) ? undefined : subject)
      if (target && !second && !(target.kinds & strings)) return target
      if (target) callUnseen(target, second, values)
      return { kinds: Kind.func | Kind.unknown }
    }
    case 'substitute':
      if (call.args[2]?.type !== 'lambda' || !call.args[2].fromString) return undefined
      values.apply(third ?? { kinds: 0 }, [])
      return { kinds: Kind.text }
    default:
      return undefined
  }
}

/** A call whose arguments cannot be matched to parameters: each may get any of them. */
function callUnseen(callee: Type, list: Type | undefined, values: Evaluator): Type {
  values.store.escape(callee)
  const argument = values.store.item(list ?? { kinds: 0 })
  const result = values.apply(callee, Array<Type>(8).fill(argument))
  return values.store.join([result, { kinds: Kind.unknown }])
}
