/** Times a command and watches the memory of all its processes together. */
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { availableParallelism } from 'node:os'
import { text } from 'node:stream/consumers'
import { promisify } from 'node:util'

interface StageTiming {
  stage: string
  from: number
  to: number
  peakMb: number
}

export interface Measurement {
  seconds: number
  peakMb?: number
  stages?: StageTiming[]
}

const sampleMs = 250

export async function measure(
  command: string,
  args: string[],
  env: NodeJS.ProcessEnv = {},
): Promise<Measurement> {
  const started = performance.now()
  const child = spawn(command, args, {
    env: { ...process.env, VIMHELP_SITE_TIMINGS: '1', ...env },
    stdio: ['ignore', 'ignore', 'pipe'],
  })
  let peakMb = 0
  const sampler = setInterval(async () => {
    const now = await residentMb(child.pid ?? 0)
    peakMb = Math.max(peakMb, now)
  }, sampleMs)
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')])
  const seconds = (performance.now() - started) / 1000
  clearInterval(sampler)
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stderr}`)
  const stages = [...stderr.matchAll(/^timing: (.*)$/gm)].map(
    ([, json]) => JSON.parse(json ?? '') as StageTiming,
  )
  return { seconds, peakMb: Math.max(peakMb, ...stages.map((stage) => stage.peakMb)), stages }
}

/** The resident memory of a process and its descendants, such as git and Pagefind. */
async function residentMb(root: number): Promise<number> {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss='])
  const rows = stdout.split('\n').map((row) => row.trim().split(/\s+/).map(Number))
  const sum = (id: number): number =>
    rows.reduce(
      (total, [pid = 0, parent, kb = 0]) =>
        total + (pid === id ? kb : parent === id ? sum(pid) : 0),
      0,
    )
  return Math.round(sum(root) / 1024)
}

/** Prints the median of `runs` runs, with that run's stages, and gives its seconds. */
export async function report(
  name: string,
  runs: number,
  run: () => Promise<Measurement>,
): Promise<number> {
  const all: Measurement[] = []
  while (all.length < runs) all.push(await run())
  all.sort((a, b) => a.seconds - b.seconds)
  const { seconds = 0, peakMb, stages = [] } = all[Math.floor(all.length / 2)] ?? {}
  const each = runs > 1 ? ` (${all.map((one) => one.seconds.toFixed(2)).join(', ')})` : ''
  console.log(`${name}: ${seconds.toFixed(2)} s${each}${peakMb ? `, ${peakMb} MB` : ''}`)
  for (const stage of stages.toSorted((a, b) => a.from - b.from)) {
    const [from, to] = [stage.from, stage.to].map((ms) => (ms / 1000).toFixed(1).padStart(6))
    console.log(`  ${from} to ${to} s ${String(stage.peakMb).padStart(6)} MB  ${stage.stage}`)
  }
  return seconds
}

export function printRatio(name: string, seconds: number, against: number): void {
  console.log(`${name}: ${(seconds / against).toFixed(2)} x`)
}

/** Runs `work` beside one process for each core that does nothing but spin. */
export async function whileBusy<Result>(work: () => Promise<Result>): Promise<Result> {
  const spinners = Array.from({ length: availableParallelism() }, () =>
    spawn(process.execPath, ['-e', 'for (;;);'], { stdio: 'ignore' }),
  )
  try {
    return await work()
  } finally {
    for (const spinner of spinners) spinner.kill()
  }
}
