/** Which of a source's files list its patches. */
import { helpLanguage } from '../../input/sources/help-names.ts'
import type { HelpFile, Source } from '../../input/sources/types.ts'
import { editorOf } from '../../manual/editors/index.ts'

/** A source's release notes, less their translations. */
export function releaseNotesOf(source: Source): HelpFile[] {
  const { roleOf } = editorOf(source)
  return source.files.filter(
    ({ name, origin }) => roleOf(name, origin) === 'release-notes' && helpLanguage(name) === 'en',
  )
}
