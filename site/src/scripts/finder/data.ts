/** Loads the files under `data/search/`, and remembers what was made from them. */
import { loadData } from '../data.ts'

/** A `stamp` makes the browser pass over a copy that it kept from an earlier build. */
export function loadSearchData<Data>(name: string, stamp?: string): Promise<Data> {
  return loadData<Data>(`data/search/${name}.js${stamp ? `?v=${stamp}` : ''}`)
}

/** Keeps each promise for its key. One that fails is forgotten, so the next query tries again. */
export function remembered<Value>(
  compute: (key: string) => Promise<Value>,
): (key: string) => Promise<Value> {
  const known = new Map<string, Promise<Value>>()
  return (key) => {
    let value = known.get(key)
    if (!value) {
      value = compute(key)
      known.set(key, value)
      value.catch(() => known.delete(key))
    }
    return value
  }
}
