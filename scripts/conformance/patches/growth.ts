/**
 * Shows that the time to parse a patch and make its view grows linearly, on texts made to be
 * slow: each at one size and at four times that size.
 *
 *     node -C vimhelp-source scripts/conformance/patches/growth.ts
 */
import { looksLikePatch, parsePatch, TagIndex } from 'vimhelp-parser'
import { changeView } from '../../../packages/vimhelp-site/src/render/diff/index.ts'
import { createHighlighter } from '../../../packages/vimhelp-site/src/render/highlight/index.ts'

const size = 250_000
/** Linear growth gives 4 and quadratic 16. Times under the floor are mostly noise. */
const worstRatio = 10
const floorMs = 50

const diff = '\n--- a/x\n+++ b/x\n@@ -1 +1 @@\n-a\n+b\n'
const mail = 'From: A\nSubject: B\n'
const runOn = ' --- a/x +++ b/x @@ -1 +1 @@ '
const repeats = [
  ...'*|`{ \n\t<@"\\-+=a1',
  '--- ',
  '*** ',
  '@@ -1 ',
  ' -1',
  'a@',
  ' | ',
  '=?a?q?a?= ',
]
const lineRepeats = [
  '@@ -1,9 +1,9 @@',
  'diff --git a b',
  'diff -u',
  'Problem: a',
  'Cc: a@b',
  ' a',
  '1c1',
  '> --- a',
  'abc1234 a',
  'Description: a',
  '',
]
const settings: [before: string, after: string][] = [
  ['', ''],
  ['', diff],
  ['Cc: ', diff],
  ['patch 1.0.1 Problem: ', diff],
  ['diff --git ', diff],
  ['--- ', '\n+++ b\n@@ -1 +1 @@\n'],
  ['@@ -1', diff],
  [diff, ''],
  ['--- a/doc/x.txt\n+++ b/doc/x.txt\n@@ -1 +1 @@\n-a\n+', ''],
  ['From: A\nSubject: ', `\n${diff}`],
  ['Subject: A\nFrom: ', `\n${diff}`],
  [`${mail}Content-Type: multipart/`, `\n${diff}`],
  [`${mail}Content-Transfer-Encoding: quoted-printable\n\n`, diff],
  ['***************\n*** 1,999999 ****\n', ''],
  ['* abc1234 a\n', ''],
  ['diff -r ', '\n1c1\n< a\n'],
  ['Description: ', diff],
  ['', runOn],
  [runOn, ''],
]

const tags = new TagIndex()
const context = { page: 'x.html', tags, highlighter: await createHighlighter(tags), helpFiles: [] }

async function cpuMs(text: string): Promise<number> {
  const start = process.cpuUsage()
  looksLikePatch(text)
  for (const patch of parsePatch(text).children) {
    if (patch.type === 'patch') await changeView({ patch }, context)
  }
  return process.cpuUsage(start).user / 1000
}

const units = [...repeats, ...lineRepeats.map((line) => `${line}\n`), runOn, mail]
const results: { name: string; large: number; ratio: number }[] = []
for (const [before, after] of settings) {
  for (const unit of units) {
    const time = (length: number): Promise<number> =>
      cpuMs(before + unit.repeat(length / unit.length) + after)
    const small = Math.max(await time(size), floorMs)
    let large = await time(size * 4)
    // A collection of the garbage that earlier texts left can land on any one run.
    if (large / small > worstRatio) large = await time(size * 4)
    results.push({ name: JSON.stringify([before, unit]), large, ratio: large / small })
  }
}
const steep = results.filter(({ ratio }) => ratio > worstRatio)
const slowest = results.reduce((worst, result) => (result.large > worst.large ? result : worst))
for (const { name, ratio } of steep) console.log(`${name} grows ${ratio.toFixed(1)} times`)
console.log(
  `${results.length} texts of 1 MB; the slowest, ${slowest.name}: ${Math.round(slowest.large)} ms`,
)
process.exitCode = steep.length > 0 ? 1 : 0
