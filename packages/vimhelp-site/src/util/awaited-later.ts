/** Marks a promise that may be awaited late or never, so its failure does not count as unhandled. */
export function awaitedLater<Value>(promise: Promise<Value>): Promise<Value> {
  promise.catch(() => {})
  return promise
}
