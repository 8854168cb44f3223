export function isSpecial(address: string): boolean {
  return ['@vim', '@nvim', '@editor', '@manual'].includes(address)
}

/** What stands for a part of a link's target in the `url` of an outside site. */
export const urlPlaceholder = /\{(tag|file|stem)\}/g

export function isUrlTemplate(url: string): boolean {
  return url.search(urlPlaceholder) >= 0
}

/**
 * A URL that git can clone, or its short SSH form `user@host:path`. Without a user, the path must
 * look like a repository's, since `notes:2.txt` and `C:/src` are more likely files.
 */
export function isRemote(address: string): boolean {
  return (
    /^(?:(?:https?|(?:git\+)?ssh|git|file):\/\/|\w[\w.-]*@\w[\w.-]*:)/i.test(address) ||
    /^\w[\w.-]+:(?!:|\/\/)(?:.*\/|.*\.git$)/.test(address)
  )
}

/** A URL may carry a token, which must reach neither a message nor a page. */
export function withoutCredentials(url: string): string {
  return url.replace(/^(https?:\/\/)[^/]*@/i, '$1')
}
