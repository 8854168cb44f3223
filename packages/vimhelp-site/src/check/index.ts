/** Finds every fault in the sources. It stops at the link stage: no page is made. */
import { VFile } from 'vfile'
import { parsePatch } from 'vimhelp-parser'
import { reasonOf } from '../errors.ts'
import type { ManualSettings } from '../manual/load.ts'
import type { Diagnostic } from '../public-types.ts'
import type { Run } from '../reporter.ts'
import type { TextFile } from '../sources/types.ts'
import { diagnosticsOf, unreadable } from './diagnostics.ts'
import { suggestNearestTags } from './nearest.ts'
import { loadWithSiblings } from './siblings.ts'

export interface CheckResult {
  /** How many help files and patches could be read. */
  files: number
  diagnostics: Diagnostic[]
}

export async function checkSources(settings: ManualSettings, run: Run): Promise<CheckResult> {
  const manual = await loadWithSiblings(settings, run)
  suggestNearestTags(manual)
  return {
    files: manual.documents.length + manual.patches.length,
    diagnostics: [
      ...manual.errors.map(unreadable),
      ...manual.documents.flatMap(({ file }) => diagnosticsOf(file)),
      ...manual.patches.flatMap(checkPatch),
    ],
  }
}

function checkPatch({ origin, text, warning }: TextFile): Diagnostic[] {
  const file = new VFile({ path: origin, value: text })
  if (warning) file.message(warning, { ruleId: 'encoding' })
  try {
    parsePatch(text, file)
  } catch (error) {
    return [unreadable(`${origin}: ${reasonOf(error)}`)]
  }
  return diagnosticsOf(file)
}
