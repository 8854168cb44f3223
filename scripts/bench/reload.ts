/** Times `serve` from a save until a real browser shows the new text. */
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { basename } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { launchBrowser } from '../lib/browser.ts'
import { cliPath } from '../lib/root.ts'
import { tempFolder } from '../lib/testing.ts'
import { report } from './measure.ts'

/** How long the writer reads the page before the next save. */
const pauseMs = 4000

export async function reportReload(
  name: string,
  runs: number,
  args: string[],
  file: string,
): Promise<void> {
  const server = spawn(process.execPath, [cliPath, 'serve', ...args, '--port', '0'], {
    env: { ...process.env, VIMHELP_SITE_CACHE: tempFolder() },
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  const browser = await launchBrowser()
  try {
    const [line] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(60_000) })
    const page = await browser.newPage()
    await page.goto(`${/http\S+/.exec(String(line))?.[0]}${basename(file)}.html`)
    const text = readFileSync(file, 'utf8')
    let saves = 0
    await report(`serve, save to reloaded page, ${basename(file)} in ${name}`, runs, async () => {
      await setTimeout(pauseMs)
      const tag = `saved-${++saves}`
      const started = performance.now()
      const reloaded = page.waitForEvent('domcontentloaded')
      writeFileSync(file, text.replace('\n\n', `\n\n\t\t*${tag}*\nA new paragraph.\n\n`))
      await reloaded
      const seconds = (performance.now() - started) / 1000
      await page.locator(`[id="${tag}"]`).waitFor({ state: 'attached', timeout: 1000 })
      return { seconds }
    })
  } finally {
    server.kill()
    await browser.close()
  }
}
