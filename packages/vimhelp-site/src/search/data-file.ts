/** The files under `data/search/`. All their work waits until one of them is asked for. */
import type { SiteFile } from '../build/site.ts'
import { dataScript } from '../reader/data-script.ts'

export function dataPath(name: string): string {
  return `data/search/${name}.js`
}

export function dataFile<Data>(name: string, data: () => Data | Promise<Data>): SiteFile {
  return { path: dataPath(name), content: async () => dataScript(await data()) }
}

/** Runs `compute` on first use only. */
export function lazy<Value>(compute: () => Value): () => Value {
  let result: { value: Value } | undefined
  return () => {
    result ??= { value: compute() }
    return result.value
  }
}
