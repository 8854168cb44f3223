/** Words a failure of git: its cause and, where one is known, the cure. */
import { UserError } from '../../util/errors.ts'

export class GitError extends UserError {
  /** git's exit status, if it got as far as that. */
  readonly status: number | undefined

  constructor(message: string, status?: number) {
    super(message)
    this.status = status
  }
}

interface Failure {
  dir: string
  stderr: string
  status: number | null
  signal: string | null
}

/** What git prints, and what the user can do about it. */
const cures: [sign: RegExp, cure: string][] = [
  [
    /could not read (?:Username|Password)|Authentication failed/,
    'check the URL; a private repository needs a credential helper or an SSH address',
  ],
  [/Host key verification failed/, 'connect once with ssh, to accept the key of the host'],
  [/not a git repository/i, 'repair or remove its .git'],
  [/unknown repository extension|Expected git repo version/, 'install a newer git'],
  [/bad config/, 'correct that setting'],
  [/corrupt|bad object|is empty|unable to read|No such ref/, '"git fsck" shows what is damaged'],
]

export function failureOf(failure: Failure): GitError {
  return new GitError(explain(failure), failure.status ?? undefined)
}

function explain({ dir, stderr, status, signal }: Failure): string {
  if (stderr.includes('from promisor remote'))
    return `${dir}: this partial clone lacks a file, and a build fetches none; use a full clone`
  // git's own advice has the path as git compares it, quoted for the shell.
  const trust = /git config --global --add safe\.directory .*/.exec(stderr)?.[0]
  if (trust) {
    const cause = 'git refuses a repository that another user owns ("dubious ownership")'
    return `${cause}; if you trust it, run: ${trust}`
  }
  const cause = causeIn(stderr) || (signal ? `ended by ${signal}` : `failed with status ${status}`)
  const cure = cures.find(([sign]) => sign.test(stderr))?.[1]
  return `git: ${cause}${cure ? `; ${cure}` : ''}`
}

function causeIn(stderr: string): string | undefined {
  const lines = stderr.split(/[\r\n]+/).filter((line) => line.trim())
  const at = lines.findIndex((line) => /^(?:fatal|error): /.test(line))
  // When ssh fails, git says only that it could not read. The reason is ssh's last line.
  const isFromSsh = at > 0 && lines[at]?.includes('Could not read from remote')
  return lines
    .at(isFromSsh ? at - 1 : at)
    ?.replace(/^(?:fatal|error): /, '')
    .replace(/[.:]$/, '')
}
