/** A value is put in the group of each of its keys. Groups and their values keep their order. */
export function groupBy<Value, Key>(
  values: Iterable<Value>,
  keysOf: (value: Value) => Key[],
): Map<Key, Value[]> {
  const groups = new Map<Key, Value[]>()
  for (const value of values) {
    for (const key of keysOf(value)) {
      const group = groups.get(key)
      if (group) group.push(value)
      else groups.set(key, [value])
    }
  }
  return groups
}
