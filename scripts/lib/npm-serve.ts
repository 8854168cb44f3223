/** Hosts a folder with npm's `serve`, which takes `.html` out of addresses. */
import { spawn } from 'node:child_process'
import { join } from 'node:path'
import { root } from './root.ts'

export function npmServe(folder: string): Promise<{ url: string; close(): void }> {
  const program = join(root, 'scripts/node_modules/serve/build/main.js')
  const flags = ['--listen', 'tcp://127.0.0.1:0', '--no-clipboard', '--no-request-logging']
  const child = spawn(process.execPath, [program, ...flags, folder], {
    env: { ...process.env, NO_UPDATE_CHECK: '1' },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  return new Promise((resolve, reject) => {
    let output = ''
    child.stdout.on('data', (text: Buffer) => {
      output += text
      const [, port] = /http:\/\/\S+:(\d+)\D/.exec(output) ?? []
      if (port) resolve({ url: `http://127.0.0.1:${port}/`, close: () => child.kill('SIGKILL') })
    })
    child.on('error', reject).on('exit', () => reject(new Error(`serve ended: ${output}`)))
  })
}
