/** Reads what a plugin's test suite printed, before and after the conversion. */

/** Vader prints a line for each step of a test, so only its totals count tests. */
function count(lines: string[]): { passed: number; total: number } {
  const totals = lines.flatMap(
    (line) => /^Success\/Total: (\d+)\/(\d+)/.exec(line)?.slice(1).join() ?? [],
  )
  const tap = lines.filter((line) => /^(?:not )?ok\b/.test(line))
  let passed = tap.filter((line) => line.startsWith('ok') && !/# *skip/i.test(line)).length
  let total = tap.length
  for (const [good = 0, all = 0] of totals.map((pair) => pair.split(',').map(Number))) {
    passed += good
    total += all
  }
  return { passed, total }
}

/** A suite in which nothing passes shows nothing, however alike its two runs are. */
export function compareSuite(
  before: string[],
  after: string[],
): { passed: boolean; summary: string } {
  const [was, is] = [count(before), count(after)]
  if (was.passed === 0) {
    const cause =
      was.total > 0 ? `none of its ${was.total} tests passes` : 'it prints no test result'
    return { passed: false, summary: `its suite checks nothing: ${cause} before the conversion` }
  }
  const same = before.toSorted().join('\n') === after.toSorted().join('\n')
  const now = same ? 'ends as before' : `ends differently, with ${is.passed} of ${is.total}`
  return {
    passed: same,
    summary: `its suite passed ${was.passed} of ${was.total} tests, and ${now}`,
  }
}
