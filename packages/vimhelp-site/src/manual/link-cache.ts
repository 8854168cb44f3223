/**
 * A cache of results that knows what each asked about the site around it. A result stays good for
 * as long as the answers stay the same, so a new tag costs only the files that mention it.
 */
import type { TagContext, TagIndex } from 'vimhelp-parser'
import { type CacheKey, digest, readCache, writeCache } from '../util/cache.ts'
import { groupBy } from '../util/group-by.ts'
import { memo } from '../util/memo.ts'

export type TagResolver = Pick<TagIndex, 'get' | 'follow'>

/** All that one result may ask about the site. */
export interface Inquiry {
  tags: TagResolver
  patchUrl(number: string): string | undefined
  /** Keeps the result, with the questions asked so far. */
  store(content: Uint8Array): Answered
}

export interface Answered {
  content: Buffer
  /** A hash of the answers that it rests on. */
  answers: string
}

export interface LinkCache {
  /** What was stored under `key`, if its questions still have the same answers. */
  recall(key: CacheKey): Answered | undefined
  /** Starts on the result for `key`. */
  inquiry(key: CacheKey): Inquiry
}

interface Questions {
  tags: string[]
  inexact: [word: string, from: TagContext][]
  patches: string[]
}

const definitionsIn = memo((index: TagIndex) => {
  const targets = groupBy(index.all(), ({ name }) => name)
  return memo((name: string) => JSON.stringify(targets.get(name)))
})

/** `index` must be complete. `patchUrls` are by patch number. */
export function linkCache(index: TagIndex, patchUrls = new Map<string, string>()): LinkCache {
  const definitions = definitionsIn(index)
  const answersTo = ({ tags, inexact, patches }: Questions): string =>
    digest([
      tags.map((name) => definitions(name)).join('\n'),
      JSON.stringify(inexact.map(([word, from]) => index.follow(word, from))),
      patches.map((number) => patchUrls.get(number)).join('\n'),
    ])

  function recall(key: CacheKey): Answered | undefined {
    const entry = readCache(key)
    if (!entry) return undefined
    const headEnd = entry.indexOf('\n')
    const head = entry.toString('utf8', 0, headEnd)
    const [questions, answers] = JSON.parse(head) as [Questions, string]
    if (answersTo(questions) !== answers) return undefined
    return { content: entry.subarray(headEnd + 1), answers }
  }

  function inquiry(key: CacheKey): Inquiry {
    const [names, patches] = [new Set<string>(), new Set<string>()]
    const inexact: Questions['inexact'] = []
    const get: TagResolver['get'] = (name, from) => {
      names.add(name)
      return index.get(name, from)
    }
    const follow: TagResolver['follow'] = (word, from = {}) => {
      const exact = get(word, from)
      if (!exact) inexact.push([word, from])
      return exact ?? index.follow(word, from)
    }
    return {
      tags: { get, follow },
      patchUrl(number) {
        patches.add(number)
        return patchUrls.get(number)
      },
      store(content) {
        const questions = { tags: [...names], inexact, patches: [...patches] }
        const answers = answersTo(questions)
        const head = Buffer.from(`${JSON.stringify([questions, answers])}\n`)
        writeCache(key, head, content)
        return { content: Buffer.from(content.buffer, content.byteOffset, content.length), answers }
      },
    }
  }
  return { recall, inquiry }
}
