/** The browser scripts and style sheets, which were bundled when the package was built. */
import { readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { Site, SiteFile } from '../site/types.ts'
import { distFolder } from '../util/install.ts'

export async function* assetFiles({ live }: Pick<Site, 'live'>): AsyncIterable<SiteFile> {
  // Without it, GitHub Pages would turn `eval.txt.md` into a second `eval.txt.html`.
  yield { path: '.nojekyll', content: () => '' }
  // Without it, npm's `serve` would redirect `go.html?q=x` to `go`, with no query.
  yield { path: 'serve.json', content: () => '{ "cleanUrls": ["!**/*.html"] }\n' }
  const folder = join(distFolder, 'assets')
  for (const name of await readdir(folder)) {
    if (name.startsWith('live.') && !live) continue
    yield { path: `assets/${name}`, content: () => readFile(join(folder, name)) }
  }
}
