/** Runs the `git` program: with no shell, and deaf to settings that would run other programs. */
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process'
import { dirname, resolve } from 'node:path'
import type { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { codeOf, reasonOf } from '../../util/errors.ts'
import { failureOf, GitError } from './failure.ts'

const settings = [
  'core.fsmonitor=false',
  'core.hooksPath=/dev/null',
  'core.quotePath=false',
  'color.ui=false',
  'log.showSignature=false',
  'protocol.ext.allow=never',
  'gc.auto=0',
  // That guard is against a bare repository that git comes upon, and `dir` is always one that was
  // named. `--git-dir` would say so too, but would also switch off git's check of the owner.
  'safe.bareRepository=all',
].flatMap((setting) => ['-c', setting])

/** Set by a git hook or the user's shell, these would change what git reads and prints. */
const steeringVariables =
  /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX|OBJECT_DIRECTORY|DIFF_OPTS|EXTERNAL_DIFF|\w+_PATHSPECS)$/

/** These are run only in clones that the generator made, whose config is its own. */
const fetchingCommands = new Set(['clone', 'fetch', 'ls-remote'])

/**
 * In a partial clone any command may fetch an object that it misses, with a program that the
 * source's config names. With no protocol allowed, that fetch fails before it starts one.
 */
const noFetching = { GIT_ALLOW_PROTOCOL: 'none', GIT_NO_LAZY_FETCH: '1' }

export interface GitOptions {
  input?: string | Readable
  signal?: AbortSignal
}

/** Starts git in `dir`, for callers that stream its output. Await `exited` after reading. */
export function spawnGit(
  dir: string,
  args: string[],
  options: GitOptions = {},
): { stdout: ChildProcessWithoutNullStreams['stdout']; exited: Promise<void> } {
  const inherited = Object.entries(process.env).filter(([name]) => !steeringVariables.test(name))
  const child = spawn('git', ['-C', dir, '--no-pager', ...settings, ...args], {
    env: {
      ...Object.fromEntries(inherited),
      ...(!fetchingCommands.has(args[0] ?? '') && noFetching),
      // A broken repository inside another must not be taken for that one.
      GIT_CEILING_DIRECTORIES: dirname(resolve(dir)),
      GIT_TERMINAL_PROMPT: '0',
      LC_ALL: 'C',
    },
    signal: options.signal,
  })
  // git may exit before it has read its input; its status tells what went wrong.
  child.stdin.on('error', () => {})
  if (typeof options.input === 'object') options.input.pipe(child.stdin)
  else child.stdin.end(options.input)
  let stderr = ''
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    stderr = (stderr + text).slice(-4000)
  })
  const exited = new Promise<void>((done, fail) => {
    child.on('error', (error) => {
      if (options.signal?.aborted) fail(error)
      else if (codeOf(error) === 'ENOENT') fail(new GitError('git is not on PATH; install it'))
      else fail(new GitError(`git cannot be started: ${reasonOf(error)}`))
    })
    child.on('close', (status, signal) =>
      status === 0 ? done() : fail(failureOf({ dir, stderr, status, signal })),
    )
  })
  // The caller awaits it later; until then a failure must not count as unhandled.
  exited.catch(() => {})
  return { stdout: child.stdout, exited }
}

export async function gitBytes(dir: string, args: string[], options?: GitOptions): Promise<Buffer> {
  const { stdout, exited } = spawnGit(dir, args, options)
  const [bytes] = await Promise.all([buffer(stdout), exited])
  return bytes
}

export async function git(dir: string, args: string[], options?: GitOptions): Promise<string> {
  return (await gitBytes(dir, args, options)).toString().trimEnd()
}

/** For questions to which git says no, and nothing else, with status 1. Other failures throw. */
export async function askGit(dir: string, args: string[]): Promise<string | undefined> {
  try {
    return await git(dir, args)
  } catch (error) {
    if (error instanceof GitError && error.status === 1) return undefined
    throw error
  }
}
