import { MessageChannel } from 'node:worker_threads'
import { UserError } from '../../util/errors.ts'
import type { Reporter, Run, Stage } from '../../util/reporter.ts'
import { workerPool } from '../../util/worker-pool.ts'
import { type PackedEdit, unpackScan } from './packed.ts'
import type { Scan, ScanProgress, ScanRequest, ScanTask } from './types.ts'

interface Job {
  request: string
  stop: AbortController
  result: Promise<Scan>
  isDone: boolean
  waiting: number
}

/** The newest scan of each manual. */
const jobs = new Map<string, Job>()

/** `name` is the source's, for messages. */
export async function scanOf(request: ScanRequest, name: string, run: Run): Promise<Scan> {
  run.signal.throwIfAborted()
  const manual = JSON.stringify([name, request.dir, request.helpFolders])
  let job = jobs.get(manual)
  const wasGivenUp = job?.stop.signal.aborted && !job.isDone
  if (job?.request !== JSON.stringify(request) || wasGivenUp) {
    job = startJob(request, name, run.reporter)
    jobs.set(manual, job)
  }
  return waitFor(job, run.signal)
}

function startJob(request: ScanRequest, name: string, reporter: Reporter): Job {
  const stop = new AbortController()
  const result = scanInThread(request, name, { reporter, signal: stop.signal }).then((scan) => {
    job.isDone = true
    return scan
  })
  const job: Job = { request: JSON.stringify(request), stop, result, isDone: false, waiting: 0 }
  return job
}

async function scanInThread(
  request: ScanRequest,
  name: string,
  { reporter, signal }: Run,
): Promise<Scan> {
  const scan = workerPool<undefined, ScanTask, Scan<PackedEdit>>('history-scan', {
    setup: undefined,
    threads: 1,
    signal,
  })
  const { port1: heard, port2: progress } = new MessageChannel()
  let stage: Stage | undefined
  let done = 0
  heard.on('message', (step: ScanProgress) => {
    if ('total' in step) stage = reporter.stage(`Reading ${name}'s history`, step.total)
    else for (; done < step.done; done++) stage?.tick()
  })
  try {
    return unpackScan(await scan({ request, progress }, [progress]))
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    throw new UserError(
      `${name}: cannot read its history (${error.message}); --diffs none builds without it`,
    )
  } finally {
    // What still waits in the port would otherwise start a stage that never ends.
    heard.removeAllListeners('message').close()
    stage?.done()
  }
}

/** The thread ends when nobody waits. In `serve` the next site waits before the last stops. */
function waitFor(job: Job, signal: AbortSignal): Promise<Scan> {
  job.waiting++
  let giveUp = (): void => {}
  return new Promise<Scan>((resolve, reject) => {
    giveUp = () => reject(signal.reason)
    signal.addEventListener('abort', giveUp)
    job.result.then(resolve, reject)
  }).finally(() => {
    signal.removeEventListener('abort', giveUp)
    if (--job.waiting === 0) job.stop.abort()
  })
}
