/** Walks through a built site of Vim's repository in Chromium, from disk and from two hosts. */
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { launchBrowser } from '../lib/browser.ts'
import { npmServe } from '../lib/npm-serve.ts'
import { hostFolder } from '../lib/testing.ts'
import { takeTour } from './tour/tour.ts'

if (!process.argv[2]) {
  console.error('usage: tour.ts SITE_FOLDER')
  process.exit(2)
}
const folder = resolve(process.argv[2])
const [browser, ...hosts] = await Promise.all([
  launchBrowser(),
  hostFolder(folder),
  npmServe(folder),
])
try {
  for (const root of [`${pathToFileURL(folder)}/`, ...hosts.map(({ url }) => url)]) {
    const page = await browser.newPage({ offline: root.startsWith('file:') })
    const faults = await takeTour({ page, root, patch: '8.2.3913' })
    console.log([`${root}: ${faults.length} faults`, ...faults].join('\n  '))
    if (faults.length > 0) process.exitCode = 1
  }
} finally {
  for (const host of hosts) host.close()
  await browser.close()
}
