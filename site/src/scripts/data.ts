/** Loads what `dataScript` of the generator wrote. A script loads from `file://`; `fetch` fails. */
const loads = new Map<string, Promise<unknown>>()

/** The URL of the site's root. */
export function siteRoot(): string {
  return new URL(document.documentElement.dataset.root || '.', document.baseURI).href
}

/** `path` is a URL from the site's root. A load that failed is tried again on the next call. */
export function loadData<Data>(path: string): Promise<Data> {
  const load =
    loads.get(path) ??
    new Promise((resolve, reject) => {
      const script: HTMLScriptElement & { data?: unknown } = document.createElement('script')
      script.src = siteRoot() + path
      script.onload = script.onerror = () => {
        script.remove()
        if ('data' in script) return resolve(script.data)
        loads.delete(path)
        reject(new Error(`cannot load ${path}`))
      }
      document.head.append(script)
    })
  loads.set(path, load)
  return load as Promise<Data>
}
