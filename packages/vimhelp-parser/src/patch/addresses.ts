/** Keeps e-mail addresses out of a patch's data, so that no page can show one by mistake. */

const bracketed = / ?<[^\s<>@]{1,64}(?:@| at )[^<>\n]{1,255}>/g
const bare = / ?[(<]?(?<![^\s(<,;:"'])[^\s()<>@,;:"]{1,64}@[\p{L}\d-][\p{L}\d.-]{0,254}[)>]?/gu

/** For headers and trailers, where anything with an `@` inside is an address. */
export function withoutAddresses(text: string): string {
  return text.includes('@') || text.includes('<')
    ? text.replace(bracketed, '').replace(bare, '').trim()
    : text.trim()
}

/** For prose, where `scp://user@host` and `<C-@>` are content: only `Name <a@b.c>` is sure. */
export function withoutBracketedAddresses(text: string): string {
  return text.replace(/ ?<[\w.+[\]-]{1,64}@[\w-]{1,63}\.[\w.-]{1,190}>/g, '')
}

/** The name in `Name <a@b>`, `"Name" <a@b>` or `a@b (Name)`; of a lone address, its first part. */
export function personName(text: string): string {
  const name = withoutAddresses(text).replace(/^"(.*)"$|^\((.*)\)$/s, '$1$2')
  return name.replace(/\\(["\\])/g, '$1') || (text.trim().replace(/^</, '').split('@')[0] ?? '')
}
