/** From the address of a repository to its pages on the web. */
import { isIP } from 'node:net'

/** Public hosts whose SSH paths are their web paths. Any other name may be an alias, or private. */
const publicForges = new Set([
  'bitbucket.org',
  'codeberg.org',
  'framagit.org',
  'git.sr.ht',
  'gitea.com',
  'gitee.com',
  'github.com',
  'gitlab.com',
  'gitlab.freedesktop.org',
  'gitlab.gnome.org',
  'invent.kde.org',
  'salsa.debian.org',
])

/** A name with no dot, or with an ending that only a local network resolves. */
const localName = /^[^.]*$|\.(?:local|localhost|localdomain|internal|intranet|lan|corp|home|arpa)$/

/** The web page of the repository at a clone URL, where one can be told and readers can reach it. */
export function webUrl(cloneUrl: string): string | undefined {
  const address = /^https?:\/\//i.test(cloneUrl) ? cloneUrl : forgeAddress(cloneUrl)
  if (!address || !URL.canParse(address)) return undefined
  const { origin, hostname, pathname } = new URL(address)
  if (isIP(hostname) || localName.test(hostname)) return undefined
  return origin + pathname.replace(/\/?(\.git)?\/?$/, '')
}

function forgeAddress(cloneUrl: string): string | undefined {
  const [, name = '', path] =
    /^[a-z+]+:\/\/(?:[^/]*@)?([^/:]+)(?::\d+)?\/(.+)/i.exec(cloneUrl) ??
    /^(?:[^/@]*@)?([^/:]+):\/?(.+)/.exec(cloneUrl) ??
    []
  // These are the forges' names for SSH on port 443.
  const host = name.toLowerCase().replace(/^(?:alt)?ssh\./, '')
  return publicForges.has(host) ? `https://${host}/${path}` : undefined
}

/** Where a commit is under a repository's page. Hosts that are not listed follow GitHub. */
const commitPaths: [repository: RegExp, path: string][] = [
  [/^https?:\/\/(?:www\.)?bitbucket\.|\/(?:projects|users)\/[^/]+\/repos\/[^/]+$/i, 'commits'],
  [/^https?:\/\/(?:gitlab\.|(?:framagit|invent\.kde|salsa\.debian)\.org\/)/i, '-/commit'],
  [/^https?:\/\/[^/]+\.googlesource\.com\//i, '+'],
]

export function commitPage(repositoryUrl: string, revision: string): string {
  const path = commitPaths.find(([shape]) => shape.test(repositoryUrl))?.[1] ?? 'commit'
  return `${repositoryUrl}/${path}/${revision}`
}
