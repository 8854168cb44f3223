/** A data file for `loadData` in the browser. It is a script because `file://` forbids `fetch`. */
export function dataScript(value: unknown): string {
  return jsonScript(JSON.stringify(value))
}

/** The same for a value that is JSON already. */
export function jsonScript(json: string): string {
  return `document.currentScript.data=${json}\n`
}
