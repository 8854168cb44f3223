/** Asks one running git for many objects in turn. Starting git from a large process is slow. */
import { PassThrough } from 'node:stream'
import { spawnGit } from '../../input/git/run.ts'
import { plumbing } from './plumbing.ts'

/** Lends `use` a reader, whose git ends with it. */
export async function withObjects<Result>(
  dir: string,
  use: (objects: ObjectReader) => Promise<Result>,
): Promise<Result> {
  const objects = new ObjectReader(dir)
  try {
    return await use(objects)
  } finally {
    objects.close()
  }
}

/** One question at a time. */
export class ObjectReader {
  readonly #dir: string
  #info: Batch | undefined
  #contents: Batch | undefined

  constructor(dir: string) {
    this.#dir = dir
  }

  /** For each `commit:path`, the id of that file, if it is one. */
  async blobIds(names: string[]): Promise<(string | undefined)[]> {
    this.#info ??= new Batch(this.#dir, '--batch-check')
    this.#info.ask(names)
    const ids: (string | undefined)[] = []
    while (ids.length < names.length)
      ids.push(/^(\w+) blob \d+$/.exec(await this.#info.line())?.[1])
    return ids
  }

  /** The content of the file with this id, or at this `commit:path`, if it is one. */
  async blob(name: string): Promise<Buffer | undefined> {
    // git would take a name with a line end in it for two questions.
    if (name.includes('\n')) return undefined
    for await (const [, bytes] of this.blobs([name])) return bytes
    return undefined
  }

  /** Yields each of the ids that is a file's, with its content. */
  async *blobs(ids: string[]): AsyncGenerator<[string, Buffer]> {
    this.#contents ??= new Batch(this.#dir, '--batch')
    this.#contents.ask(ids)
    for (const id of ids) {
      const [, type, size] = /^\w+ (\w+) (\d+)$/.exec(await this.#contents.line()) ?? []
      if (!size) continue
      const bytes = await this.#contents.bytes(Number(size) + 1)
      if (type === 'blob') yield [id, bytes.subarray(0, -1)]
    }
  }

  close(): void {
    this.#info?.close()
    this.#contents?.close()
  }
}

class Batch {
  readonly #input = new PassThrough()
  readonly #output: AsyncIterator<Buffer>
  readonly #exited: Promise<void>
  #held: Buffer = Buffer.alloc(0)

  constructor(dir: string, mode: string) {
    const { stdout, exited } = spawnGit(dir, [...plumbing, 'cat-file', mode], {
      input: this.#input,
    })
    this.#output = stdout[Symbol.asyncIterator]()
    this.#exited = exited
  }

  ask(names: string[]): void {
    this.#input.write(names.map((name) => `${name}\n`).join(''))
  }

  async line(): Promise<string> {
    while (!this.#held.includes(10)) await this.#hold(this.#held.length + 1)
    return (await this.bytes(this.#held.indexOf(10) + 1)).toString('latin1').trimEnd()
  }

  async bytes(count: number): Promise<Buffer> {
    if (this.#held.length < count) await this.#hold(count)
    const bytes = this.#held.subarray(0, count)
    this.#held = this.#held.subarray(count)
    return bytes
  }

  close(): void {
    this.#input.end()
    this.#output.return?.()
  }

  async #hold(count: number): Promise<void> {
    const chunks = [this.#held]
    for (let { length } = this.#held; length < count; ) {
      const { done, value } = await this.#output.next()
      if (done) {
        await this.#exited
        throw new Error('git cat-file ended before it had answered')
      }
      chunks.push(value)
      length += value.length
    }
    this.#held = Buffer.concat(chunks)
  }
}
