import { type Browser, chromium } from 'playwright-core'
import { requireProgram } from './programs.ts'

/** The machine's own Chromium, with its background traffic off. */
export function launchBrowser(): Promise<Browser> {
  return chromium.launch({
    executablePath: requireProgram('chromium'),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  })
}
