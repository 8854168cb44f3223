/** Small questions about pieces of help that were cut out of their file, as a diff's lines are. */
import { continuesExample, exampleMarker } from '../help/markers.ts'

/** Whether these lines close an example that they did not open. */
export function startsInExample(lines: readonly string[]): boolean {
  const first = lines.find((line) => !continuesExample(line) || exampleMarker(line) >= 0)
  return first !== undefined && /^<(?:\s|$)/.test(first)
}

/** The line without the `<` that closes an example and the `>` that opens one. */
export function withoutExampleMarkers(line: string): string {
  const marker = exampleMarker(line)
  return (marker < 0 ? line : line.slice(0, marker).trimEnd()).replace(/^</, '')
}

/** The text without rules and fold markers. */
export function withoutOrnaments(text: string): string {
  return text.replace(/-{4,}|={4,}|\{{3}\d/g, '')
}

/** Whether a line has a gap inside, other than the one before its tags. */
export function hasColumns(line: string): boolean {
  return /\S(?: ?\t| {3})[ \t]*[^\s*]/.test(line)
}
