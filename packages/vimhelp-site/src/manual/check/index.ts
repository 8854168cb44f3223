import type { Diagnostic } from '../../util/diagnostic.ts'
import type { Run } from '../../util/reporter.ts'
import type { ManualSettings } from '../load.ts'
import { diagnosticOf, diagnosticsOf } from './diagnostics.ts'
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
      ...manual.errors.map(diagnosticOf),
      ...manual.documents.flatMap(({ file }) => diagnosticsOf(file)),
      ...manual.patches.flatMap(({ file }) => diagnosticsOf(file)),
    ],
  }
}
