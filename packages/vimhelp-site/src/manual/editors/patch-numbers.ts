/** How Vim numbers its patches. Neovim and plugins cite them, and some number their own alike. */

/** A number in running text, such as `8.2.3913` or `7.2a.001`. */
export const patchNumber = /\d{1,2}\.\d[a-z]?\.\d{3,4}/

/** Not the first commit of a release, nor a patch for a beta. */
export function isPatch(version: string): boolean {
  return /^\d+\.\d\.0*[1-9]\d*$/.test(version)
}

/** `8.2` for 8.2.3913, and for the betas and snapshots that led up to it. */
export function seriesOf(number: string | undefined): string {
  return /^\d+\.\d/.exec(number ?? '')?.[0] ?? ''
}

export function gitTagOf(number: string): string {
  return `v${number}`
}

export function numberInGitTag(name: string): string | undefined {
  return /^v(\d+\.\d[a-z\d.]*)$/.exec(name)?.[1]
}
