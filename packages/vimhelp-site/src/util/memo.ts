/**
 * Runs `compute` once for each key, or just once if it takes none. A result is kept for as long as
 * its key lives. For results that outlast the process, see `cache.ts`.
 */
export function memo<Args extends [] | [key: unknown], Value>(
  compute: (...args: Args) => Value,
): (...args: Args) => Value {
  const byObject = new WeakMap<object, Value>()
  const byValue = new Map<unknown, Value>()
  const computeFor = compute as (key: unknown) => Value
  return ((key: object) => {
    const results = typeof key === 'object' && key !== null ? byObject : byValue
    const known = results.get(key)
    if (known !== undefined || results.has(key)) return known as Value
    const value = computeFor(key)
    results.set(key, value)
    return value
  }) as typeof compute
}
