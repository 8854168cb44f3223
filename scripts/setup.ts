/** Makes sure that the tests' real Vim, Neovim and Chromium are there, installing them where it can. */
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { findProgram, type Program, programs } from './lib/programs.ts'
import { root } from './lib/root.ts'

// `npm install` in a checkout brings only the build's tools.
if (!existsSync(join(root, 'node_modules/vitest'))) {
  spawnSync('npx -y pnpm install --frozen-lockfile', { cwd: root, shell: true, stdio: 'inherit' })
}

const missing = (): Program[] =>
  (Object.keys(programs) as Program[]).filter((program) => !findProgram(program))
const packages = (): string[] => missing().map((program) => programs[program].debian)

function aptGet(...args: string[]): boolean {
  // `sudo -n` fails rather than asks for a password.
  const asRoot = process.getuid?.() === 0 ? [] : ['sudo', '-n']
  const command = [...asRoot, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', ...args]
  return spawnSync(command[0] ?? '', command.slice(1), { stdio: 'inherit' }).status === 0
}

if (missing().length > 0 && spawnSync('apt-get', ['--version']).status === 0) {
  console.log(`Installing ${packages().join(' and ')} for the tests`)
  // One unreachable package list fails the update, and the install may work all the same.
  aptGet('update', '-qq')
  aptGet('install', '-y', '-qq', ...packages())
}

if (missing().length > 0) {
  const variables = missing().map((program) => `VIMHELP_${program.toUpperCase()}`)
  console.error(
    `The tests need ${missing().join(' and ')}. Run: sudo apt-get install ${packages().join(' ')}\n` +
      `If installed outside PATH, name the program in ${variables.join(' and ')}.`,
  )
  process.exit(1)
}
