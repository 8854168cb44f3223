/**
 * Builds the damaged patches that `copies` lists alone, then together with Vim's repository, and checks
 * each page against git. Build the command first.
 *
 *     node -C vimhelp-source scripts/conformance/patches.ts PATCHES_FOLDER VIM_REPOSITORY
 */
import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { type PatchDamageKind, parsePatch } from 'vimhelp-parser'
import { buildSite, tempFolder } from '../lib/testing.ts'
import { shownFiles } from './patches/shown.ts'

interface Copy {
  name: string
  damage: PatchDamageKind[]
  /** Whether it still proves any line to be added or removed. */
  hasChanges: boolean
  /** The commit that it is a copy of, if that is Vim's. */
  original?: string
}

const rewrite = 'v8.2.3952~'
const copies: Copy[] = [
  {
    name: '8.2.3906.mail-one-line.txt',
    damage: ['no-line-ends'],
    hasChanges: false,
    original: 'v8.2.3906',
  },
  {
    name: '8.2.3913.gitea-split.txt',
    damage: ['no-markers', 'no-file-names'],
    hasChanges: false,
    original: 'v8.2.3913',
  },
  {
    name: '8.2.3913.hg-one-line.txt',
    damage: ['no-line-ends'],
    hasChanges: false,
    original: 'v8.2.3913',
  },
  { name: 'styleguide-commit.scraped.txt', damage: ['wrong-counts'], hasChanges: true },
  {
    name: 'usr_41-rewrite.cgit-truncated.txt',
    damage: ['cut-short', 'wrong-counts', 'no-indentation'],
    hasChanges: true,
    original: rewrite,
  },
  {
    name: 'usr_41-rewrite.cgit.txt',
    damage: ['wrong-counts', 'no-indentation'],
    hasChanges: true,
    original: rewrite,
  },
]

const [folder = '', repository = ''] = process.argv.slice(2)
if (!existsSync(folder) || !existsSync(repository)) {
  console.error('Give two folders: patches.ts PATCHES_FOLDER VIM_REPOSITORY')
  process.exit(2)
}

function changePages(args: string[]): string[] {
  const changes = join(buildSite(args), 'changes')
  return readdirSync(changes)
    .filter((name) => name.endsWith('.html'))
    .map((name) => readFileSync(join(changes, name), 'utf8'))
    .filter((html) => html.includes('class="change-head"'))
}

/** Git's lines, cut out without the parser under test. */
function gitLines(revision: string): string[] {
  const args = ['-C', repository, 'diff-tree', '-p', '-M', '--no-commit-id', revision]
  return execFileSync('git', args, { encoding: 'utf8' })
    .split(/^diff --git .*\n(?:[^@].*\n)*/m)
    .flatMap((body) => body.split('\n').filter((line) => /^[ +-]/.test(line)))
}

/** Whether each line shown with a kind is, white space aside, git's next line of that kind. */
function followsGit(shown: string[], truth: string[]): boolean {
  const squeeze = (line: string): string => line.charAt(0) + line.slice(1).replace(/\s/g, '')
  const left = truth.map(squeeze)
  let at = 0
  return shown.every((line) => {
    at = left.indexOf(squeeze(line), at) + 1
    return at > 0
  })
}

function checkAlone({ name, damage, hasChanges, original }: Copy): Record<string, boolean> {
  const text = readFileSync(join(folder, name), 'utf8')
  const [patch] = parsePatch(text).children.filter((node) => node.type === 'patch')
  const [html = '', ...others] = changePages([join(folder, name)])
  const files = shownFiles(html)
  const lines = files.flatMap((file) => file.lines)
  const certain = lines.filter((line) => !line.startsWith('?'))
  const truth = original ? gitLines(original) : []
  const addresses = (within: string): number => within.split('Bram@').length - 1
  const hunkHeaders = text.match(/@@ -\d+,\d+ \+\d+,\d+ @@|\*{15}/g) ?? []
  return {
    'has one page': html !== '' && others.length === 0,
    'has the expected damage': isDeepStrictEqual(
      patch?.damage.map(({ kind }) => kind),
      damage,
    ),
    'shows its notices': patch?.damage.every(({ reason }) => html.includes(reason)) ?? false,
    'shows every hunk': html.match(/class="hunk"/g)?.length === hunkHeaders.length,
    'shows changes only where it proves them': certain.length > 0 === hasChanges,
    'shows no line that git does not': !original || followsGit(certain, truth),
    'shows no address but those in the diff':
      addresses(html) <= Math.min(addresses(lines.join()), addresses(truth.join())),
  }
}

function checkWithGit({ name, original }: Copy, pages: string[]): Record<string, boolean> {
  if (!original) {
    return {
      'keeps its notice beside git':
        pages.filter((html) => html.includes('class="damage"')).length === 1,
    }
  }
  const html = pages.find((page) => page.includes('class="restored"') && page.includes(name)) ?? ''
  const lines = shownFiles(html).flatMap((file) => file.lines)
  return {
    "is replaced by git's diff": lines.length > 0 && isDeepStrictEqual(lines, gitLines(original)),
  }
}

const scratch = tempFolder()
process.env.VIMHELP_TEST_FOLDER = scratch
process.env.VIMHELP_SITE_CACHE = join(scratch, 'cache')
try {
  const pages = changePages([repository, folder, '--since', 'v8.2.3900', '--at', 'v8.2.3960'])
  for (const copy of copies) {
    const checks = Object.entries({ ...checkAlone(copy), ...checkWithGit(copy, pages) })
    const failed = checks.filter(([, passed]) => !passed).map(([check]) => check)
    console.log(
      `${copy.name}: ${failed.length > 0 ? `FAILED: ${failed.join('; ')}` : `${checks.length} checks pass`}`,
    )
    if (failed.length > 0) process.exitCode = 1
  }
} finally {
  rmSync(scratch, { recursive: true })
}
