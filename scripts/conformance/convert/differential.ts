/** Runs legacy scripts and their conversions in Vim, and compares all that they leave behind. */
import { convertToVim9 } from '@vimhelp-site/vimscript'
import { sourceAll } from './vim.ts'

export interface Comparison {
  source: string
  /** `invalid`: the legacy script itself gives an error, so there is nothing to compare. */
  verdict: 'same' | 'different' | 'refused' | 'invalid'
  detail: string
}

export function compareAll(sources: string[]): Comparison[] {
  const conversions = sources.map((source) => convertToVim9(source))
  const before = sourceAll(sources)
  const after = sourceAll(conversions.map((conversion) => (conversion.ok ? conversion.code : '')))
  return conversions.map((conversion, index) => {
    const [source = '', legacy, vim9] = [sources[index], before[index], after[index]]
    if (legacy?.error) return { source, verdict: 'invalid', detail: legacy.error }
    if (!conversion.ok) {
      const detail = conversion.refusals.map(({ line, reason }) => `${line}: ${reason}`).join('\n')
      return { source, verdict: 'refused', detail }
    }
    if (!vim9?.error && legacy?.state === vim9?.state)
      return { source, verdict: 'same', detail: '' }
    const detail = `${conversion.code}\nlegacy: ${legacy?.state}\nvim9:   ${vim9?.error ?? vim9?.state}`
    return { source, verdict: 'different', detail }
  })
}
