/** What a value may be, as a set of bits. Numbers and strings are split where Vim9 script cares. */

export const Kind = {
  /** Above 0: safe to divide by. */
  positive: 1 << 0,
  /** 0 or 1: fit for a Vim9 condition. */
  flag: 1 << 1,
  /** Not negative. */
  count: 1 << 2,
  integer: 1 << 3,
  /** An ASCII literal that `str2nr()` reads as legacy script does. */
  tame: 1 << 4,
  text: 1 << 5,
  float: 1 << 6,
  /** `v:true` or `v:false`; the result of a comparison is a `flag`. */
  bool: 1 << 7,
  special: 1 << 8,
  list: 1 << 9,
  dict: 1 << 10,
  func: 1 << 11,
  blob: 1 << 12,
  job: 1 << 13,
  channel: 1 << 14,
  /** Comes from outside the script. Other bits beside it are what the script itself shows. */
  unknown: 1 << 15,
} as const

export const counts = Kind.flag | Kind.positive | Kind.count
export const numbers = counts | Kind.integer
export const strings = Kind.tame | Kind.text
export const constants = Kind.bool | Kind.special
/** What legacy script turns into a number when it needs one. */
export const numeric = numbers | strings | constants
export const scalars = numeric | Kind.float

/** True when the value is known, and is nothing but `allowed`. */
export function only(kinds: number, allowed: number): boolean {
  return kinds !== 0 && (kinds & ~allowed) === 0
}

/** True when the value is known, and is never one of `wanted`. */
export function never(kinds: number, wanted: number): boolean {
  return kinds !== 0 && (kinds & (wanted | Kind.unknown)) === 0
}

/** What the script shows of a value, leaving aside what others might make it. */
export function shown(kinds: number): number {
  return kinds & ~Kind.unknown
}
