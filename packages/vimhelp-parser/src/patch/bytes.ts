/** Text out of the bytes that quoted paths and encoded mail spell out. */

// A global in browsers and in Node alike; this package is compiled with the types of neither.
declare const TextDecoder: new (
  label: string,
  options?: { fatal: boolean },
) => { decode(bytes: Uint8Array): string }

/** Bytes that do not fit the charset are read as Windows-1252, in which every byte is valid. */
export function decodeBytes(bytes: Uint8Array, charset = 'utf-8'): string {
  try {
    return new TextDecoder(charset, { fatal: true }).decode(bytes)
  } catch {
    return new TextDecoder('windows-1252').decode(bytes)
  }
}
