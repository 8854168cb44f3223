/** Faults of the user's files. They travel as vfile messages, and are worded only where shown. */
import { VFileMessage } from 'vfile-message'
import { UserError } from './errors.ts'

/** A `UserError` that knows its file, and perhaps its line. */
export class FileError extends UserError {
  readonly fault: VFileMessage

  constructor(file: string, reason: string, line?: number) {
    super(`${file}: ${reason}`)
    this.fault = unreadable(file, reason, line)
  }
}

/** Why a source, or one file of it, gives nothing. `file` is `''` where no one file is to blame. */
export function unreadable(file: string, reason: string, line?: number): VFileMessage {
  return Object.assign(messageAt(line, 'unreadable', reason), { file, fatal: true })
}

export function faultOf(error: UserError): VFileMessage {
  return error instanceof FileError ? error.fault : unreadable('', error.message)
}

/** A warning about a whole line. */
export function messageAt(line: number | undefined, ruleId: string, reason: string): VFileMessage {
  const place = line === undefined ? undefined : { line, column: 1 }
  return Object.assign(new VFileMessage(reason, { place, ruleId, source: 'vimhelp' }), {
    fatal: false,
  })
}

/** For the message of a `UserError`: a line for each. */
export function faultLines(faults: Pick<VFileMessage, 'file' | 'reason'>[]): string {
  return faults.map(({ file, reason }) => (file ? `${file}: ${reason}` : reason)).join('\n')
}

/** A message as the cache can hold it. */
export type PlainMessage = Pick<
  VFileMessage,
  'reason' | 'place' | 'ruleId' | 'source' | 'fatal' | 'actual' | 'expected'
>

export function plainMessage(message: VFileMessage): PlainMessage {
  const { reason, place, ruleId, source, fatal, actual, expected } = message
  return { reason, place, ruleId, source, fatal, actual, expected }
}

export function messageOf(plain: PlainMessage, file: string): VFileMessage {
  const { reason, place, ruleId, source, ...rest } = plain
  return Object.assign(new VFileMessage(reason, { place, ruleId, source }), rest, { file })
}
