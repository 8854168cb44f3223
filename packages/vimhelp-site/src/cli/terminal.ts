/** Progress, notices and errors, all on standard error. */
import { UserError } from '../util/errors.ts'
import type { Reporter, Run } from '../util/reporter.ts'

const isTerminal = process.stderr.isTTY
/** A terminal redraws one line; a log gets a new one, and so gets them seldom. */
const intervalMs = isTerminal ? 100 : 3000

/** Replaces the progress line. It is cut to the window, since a wrapped line cannot be redrawn. */
function showProgress(text: string): void {
  if (!isTerminal) return
  process.stderr.cursorTo(0)
  process.stderr.write(harmless(text).slice(0, (process.stderr.columns || 80) - 1))
  process.stderr.clearLine(1)
}

/** File names and commit messages could otherwise send escape sequences to the terminal. */
function harmless(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD')
}

export function printLine(text: string, stream: NodeJS.WriteStream = process.stderr): void {
  showProgress('')
  stream.write(`${harmless(text)}\n`)
}

const noticed = new Set<string>()

/** Each only once, since `serve` reads its sources again on every save. */
export function printNotice(message: string): void {
  if (!noticed.has(message)) printLine(`note: ${message}`)
  noticed.add(message)
}

export function printError(error: unknown): void {
  if (error instanceof UserError) {
    printLine(error.message.replace(/^/gm, 'vimhelp-site: '))
  } else {
    const detail = error instanceof Error ? (error.stack ?? error.message) : String(error)
    printLine(`vimhelp-site: this is a bug in vimhelp-site: ${detail}`)
  }
}

/** A run that shows its progress and stops on Ctrl-C, leaving time to clear up. */
export function terminalRun(): Run {
  const stop = new AbortController()
  for (const [signal, status] of [
    ['SIGINT', 130],
    ['SIGTERM', 143],
  ] as const) {
    process.once(signal, () => {
      process.exitCode = status
      showProgress('')
      stop.abort()
    })
  }
  return { reporter: terminalReporter(), signal: stop.signal }
}

function terminalReporter(): Reporter {
  const stages = new Set<() => string>()
  let timer: NodeJS.Timeout | undefined
  const draw = (): void => {
    const text = [...stages].map((describe) => describe()).join(', ')
    if (isTerminal) showProgress(text)
    else printLine(`${text} ...`)
  }
  return {
    notice: printNotice,
    stage(name, total) {
      const started = performance.now()
      let count = 0
      const describe = (): string => name + (count ? ` ${count}${total ? `/${total}` : ''}` : '')
      stages.add(describe)
      timer ??= setInterval(draw, intervalMs).unref()
      return {
        tick: () => void count++,
        done() {
          if (!stages.delete(describe)) return
          if (process.env.VIMHELP_SITE_TIMINGS) printLine(timing(name, started))
          if (stages.size > 0) return
          clearInterval(timer)
          timer = undefined
          showProgress('')
        },
      }
    },
  }
}

/** What the benchmark reads: when a stage started and ended, and the peak memory by then. */
function timing(stage: string, started: number): string {
  const peakMb = Math.round(process.resourceUsage().maxRSS / 1024)
  const [from, to] = [started, performance.now()].map(Math.round)
  return `timing: ${JSON.stringify({ stage, from, to, peakMb })}`
}
