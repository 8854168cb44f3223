/** A saved patch, in any format and however damaged, to mdast. */
import type { Root } from 'mdast'
import type { Point } from 'unist'
import { VFile } from 'vfile'
import { personName } from './addresses.ts'
import { assessDamage, restoreAsSaved } from './damage.ts'
import { readDiff } from './diff.ts'
import type { Format } from './formats/format.ts'
import { findFormat, splitPatches } from './formats/index.ts'
import { countLineEnds, isBlank, type Line, lineEndOf, span } from './lines.ts'
import { readMessage } from './message.ts'
import type { Patch, PatchDamage } from './nodes.ts'
import { isWordDiff, otherForm, wordDiff } from './other-forms.ts'
import { excess, readSource, type Source } from './source.ts'

const source = 'vimhelp-parser'

/**
 * Gives a root with a `patch` node for each commit or mail. Damage is listed on the node and
 * reported on `file`. A text that shows no change at all, or shows it in a form that is not read,
 * gets a fatal message. Throws only for a text past the limits.
 */
export function parsePatch(text: string, file: VFile = new VFile()): Root {
  const tooLarge = excess(text)
  if (tooLarge)
    file.fail(`Too large: ${tooLarge}. Split it.`, { source, ruleId: 'patch-too-large' })

  const read = readSource(text)
  const { format, start } = findFormat(read.lines)
  const patches = splitPatches(read.lines, format, start)
    .filter((lines) => lines.length > 0)
    .map((lines) => readPatch({ ...read, lines }, format, file))
  if (patches.length === 0) reportNoDiff([], file)
  return { type: 'root', children: patches, position: wholeText(text) }
}

function reportNoDiff(lines: Line[], file: VFile): void {
  const form = otherForm(lines)
  const reason = lines.every(({ text }) => isBlank(text))
    ? 'The file is empty.'
    : 'No diff found: expected a unified, context or normal diff.'
  const place = { line: 1, column: 1 }
  if (form) reportForm(form, place, file)
  else file.message(reason, { source, ruleId: 'patch-no-diff', place }).fatal = true
}

function reportForm(form: string, place: Point | undefined, file: VFile): void {
  const reason = `This is ${form}. Make it again with "diff -u" or a plain "git diff".`
  file.message(reason, { source, ruleId: 'patch-other-form', place }).fatal = true
}

function readPatch({ lines, readHunk, isColoured }: Source, format: Format, file: VFile): Patch {
  const parts = format.read(lines)
  const message = readMessage(parts.message)
  const diff = readDiff(parts.diff, readHunk)
  const position = span(lines[0], lines.at(-1))
  const hunks = diff.files.flatMap(({ children }) => children)
  let damage: PatchDamage[] = []
  if (isWordDiff(diff, hunks.length, isColoured === true)) {
    hunks.forEach(restoreAsSaved)
    reportForm(wordDiff, hunks[0]?.position?.start, file)
  } else if (diff.files.length === 0 && format.name === 'plain') {
    reportNoDiff(lines, file)
  } else if (!parts.needsNoDiff || diff.files.length > 0) {
    damage = assessDamage(diff, parts)
    if (diff.files.length === 0) {
      const reason = 'No diff found in this commit or mail, so only its message is shown.'
      file.message(reason, { source, ruleId: 'patch-no-diff', place: position?.start })
    }
  }
  for (const { kind, reason } of damage) {
    const place = diff.damage.get(kind)?.[0]?.position ?? position?.end
    file.message(reason, { source, ruleId: `patch-${kind}`, place })
  }
  const author = personName(parts.author ?? '')
  return {
    type: 'patch',
    format: format.name,
    info: {
      ...message.data,
      ...(author && { author }),
      ...(parts.date && { date: parts.date }),
      ...(parts.commit && { commit: parts.commit }),
    },
    damage,
    children: [...(message.node ? [message.node] : []), ...diff.files],
    position,
  }
}

function wholeText(text: string): Root['position'] {
  const column = text.length - text.lastIndexOf(lineEndOf(text))
  return {
    start: { line: 1, column: 1, offset: 0 },
    end: { line: countLineEnds(text) + 1, column, offset: text.length },
  }
}
