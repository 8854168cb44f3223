/** A saved patch, in any format and however damaged, to mdast. */
import type { Root } from 'mdast'
import { VFile } from 'vfile'
import { personName } from './addresses.ts'
import { assessDamage } from './damage.ts'
import { type HunkReader, readDiff } from './diff.ts'
import type { Format } from './formats/format.ts'
import { findFormat, splitPatches } from './formats/index.ts'
import { countLineEnds, type Line, lineEndOf, span } from './lines.ts'
import { readMessage } from './message.ts'
import type { Patch } from './nodes.ts'
import { excess, readSource } from './source.ts'

const source = 'vimhelp-parser'

/**
 * Gives a root with a `patch` node for each commit or mail. Damage is listed on the node and
 * reported on `file`. Throws only for a text past the limits.
 */
export function parsePatch(text: string, file: VFile = new VFile()): Root {
  const tooLarge = excess(text)
  if (tooLarge)
    file.fail(`Too large: ${tooLarge}. Split it.`, { source, ruleId: 'patch-too-large' })

  const { lines, readHunk } = readSource(text)
  const { format, start } = findFormat(lines)
  const patches = splitPatches(lines, format, start)
    .filter((patchLines) => patchLines.length > 0)
    .map((patchLines) => readPatch(patchLines, format, readHunk, file))
  if (!patches.some((patch) => patch.children.some((child) => child.type === 'patchFile'))) {
    file.message('No diff found: expected a unified or a context diff', {
      source,
      ruleId: 'patch-no-diff',
      place: { line: 1, column: 1 },
    })
  }
  return { type: 'root', children: patches, position: wholeText(text) }
}

function readPatch(lines: Line[], format: Format, readHunk: HunkReader, file: VFile): Patch {
  const parts = format.read(lines)
  const message = readMessage(parts.message)
  const diff = readDiff(parts.diff, readHunk)
  const damage = assessDamage(diff, parts.stated)
  const position = span(lines[0], lines.at(-1))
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
