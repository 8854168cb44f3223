import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { unzipSync } from 'fflate'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { takeTour } from '../conformance/tour/tour.ts'
import { launchBrowser } from '../lib/browser.ts'
import { npmServe } from '../lib/npm-serve.ts'
import { hostFolder, runCli, tempFolder, writeFiles } from '../lib/testing.ts'

const patch = `From: Test <test@example.org>
Date: Tue, 2 Jan 2024 03:04:05 +0000
Subject: [PATCH] patch 9.9.0001: the tea is cold

--- a/doc/tea.txt
+++ b/doc/tea.txt
@@ -1 +1 @@
-Serve it cold.
+Serve it hot.
`
const folder = join(tempFolder(), 'aide de Vim, déjà #1')
let browser

beforeAll(async () => {
  const cwd = tempFolder({ 'tea.patch': patch })
  expect(runCli(['bundle', '@vim', 'tea.patch', '--out', 'help.zip'], { cwd }).status).toBe(0)
  writeFiles(folder, unzipSync(readFileSync(join(cwd, 'help.zip'))))
  browser = await launchBrowser()
})

afterAll(() => browser?.close())

test('the installed Vim’s help works from an unpacked bundle, with the network off', async () => {
  const page = await browser.newPage({ offline: true })
  expect(await takeTour({ page, root: `${pathToFileURL(folder)}/`, patch: '9.9.0001' })).toEqual([])
})

test.each([
  ['over HTTP under a sub-path', hostFolder],
  ['under npm’s serve', npmServe],
])('the same files work %s', async (_name, start) => {
  const host = await start(folder)
  const faults = await takeTour({
    page: await browser.newPage(),
    root: host.url,
    patch: '9.9.0001',
  })
  host.close()
  expect(faults).toEqual([])
})
