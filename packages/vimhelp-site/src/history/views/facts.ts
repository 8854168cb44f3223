/**
 * What a page has asked about the site around it. A cached page stays good for as long as the
 * answers stay the same, so a new tag costs only the pages that mention it.
 */
import { TagIndex } from 'vimhelp-parser'
import { digest } from '../../cache.ts'
import { groupBy } from '../group-by.ts'
import type { Surroundings } from './types.ts'

export interface Questions {
  tags: string[]
  patches: string[]
}

export class Facts {
  readonly #index = new TagIndex()
  readonly #definitions = new Map<string, string>()
  readonly #patchUrls: Map<string, string>
  #tagsAsked = new Set<string>()
  #patchesAsked = new Set<string>()

  constructor({ targets, patchUrls }: Surroundings) {
    for (const target of targets) this.#index.add(target)
    for (const [name, same] of groupBy(targets, ({ name }) => [name])) {
      this.#definitions.set(name, JSON.stringify(same))
    }
    this.#patchUrls = patchUrls
  }

  readonly tags: Pick<TagIndex, 'get'> = {
    get: (name, from) => {
      this.#tagsAsked.add(name)
      return this.#index.get(name, from)
    },
  }

  /** From a page in `changes/`. */
  readonly patchUrl = (number: string): string | undefined => {
    this.#patchesAsked.add(number)
    return this.#patchUrls.get(number)?.replace(/^changes\//, '')
  }

  /** The questions since the last call. */
  takeQuestions(): Questions {
    const questions = { tags: [...this.#tagsAsked], patches: [...this.#patchesAsked] }
    this.#tagsAsked = new Set()
    this.#patchesAsked = new Set()
    return questions
  }

  answers({ tags, patches }: Questions): string {
    const definitions = tags.map((name) => this.#definitions.get(name))
    const urls = patches.map((number) => this.#patchUrls.get(number))
    return digest([definitions.join('\n'), urls.join('\n')])
  }
}
