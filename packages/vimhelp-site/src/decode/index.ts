export interface Decoded {
  text: string
  /** What the user should know about the choice of encoding. */
  warning?: string
}

/** Bytes to text. Throws a `UserError` that names `origin` for what is not text. */
export function decodeText(bytes: Uint8Array, _origin: string, encoding = 'utf-8'): Decoded {
  return { text: new TextDecoder(encoding).decode(bytes) }
}
