import { createReadStream } from 'node:fs'
import { resolve } from 'node:path'
import type { Converted } from '@vimhelp-site/vimscript'
import { type Command, Option } from 'commander'
import { reasonOf, UserError } from '../../util/errors.ts'
import { examples } from '../options.ts'
import { printLine } from '../terminal.ts'

interface ConvertFlags {
  to: 'vim9' | 'legacy'
  strict?: true
  keepNames?: true
  notes?: true
  encoding?: string
}

export function addConvert(program: Command): void {
  program
    .command('convert')
    .description('convert a legacy Vim script to a vim9script, or the other way')
    .argument('[file]', 'the script (default: standard input)')
    .addOption(
      new Option('--to <dialect>', 'the dialect to write')
        .choices(['vim9', 'legacy'])
        .default('vim9'),
    )
    .option('--strict', 'refuse the script if any of it would stay legacy script')
    .option('--keep-names', 'let tests call and replace functions by their old names')
    .option('--notes', "explain every difference, and the legacy script's pitfalls")
    .option('--encoding <name>', 'the encoding of the script, where it cannot be told')
    .addHelpText(
      'after',
      examples([
        ['convert plugin/old.vim > plugin/new.vim', 'what has no Vim9 form stays legacy script'],
        ['convert --strict old.vim', 'all or nothing: exit 1 lists every fault'],
        ['convert --notes < vimrc', 'with the reason for each change, on standard error'],
        ['convert --to legacy new.vim', 'for Neovim and Vim 8'],
      ]),
    )
    .action(convert)
}

async function convert(file: string | undefined, flags: ConvertFlags): Promise<void> {
  const { convertLimits, convertToLegacy, convertToVim9, styleNotes } = await import(
    '@vimhelp-site/vimscript'
  )
  const { decodeText } = await import('../../input/decode/index.ts')
  const path = file === '-' ? undefined : file
  const name = path ?? '<stdin>'
  if (!path && process.stdin.isTTY) printLine('Reading a script; end it with Ctrl-D.')
  const bytes = await readUpTo(path, name, convertLimits.characters * 4)
  const source = decodeText(bytes, name, flags.encoding).text
  const report = (line: number, level: string, text: string, tag: string): void =>
    printLine(`${name}:${line}: ${level}: ${text} (:help ${tag})`)
  const toLegacy = flags.to === 'legacy'
  const conversion = toLegacy
    ? convertToLegacy(source, { path: path && resolve(path) })
    : convertToVim9(source, {
        strict: flags.strict,
        keepNames: flags.keepNames,
        path: path && resolve(path),
      })
  if (!conversion.ok) {
    for (const { line, reason, tag } of conversion.refusals) report(line, 'error', reason, tag)
    process.exitCode = 1
    return
  }
  const firstLines = new Map<string, number>()
  for (const { line, id, text, tag, warning } of conversion.notes) {
    if (!warning && !flags.notes) continue
    const first = flags.notes ? undefined : firstLines.get(id)
    report(line, warning ? 'warning' : 'note', first ? `As on line ${first}.` : text, tag)
    if (!first) firstLines.set(id, line)
  }
  for (const { line, text, vim9, tag } of flags.notes && !toLegacy ? styleNotes(source) : []) {
    report(line, 'style', `${text} In Vim9 script: ${vim9}`, tag)
  }
  for (const { line, reason, tag } of conversion.kept ?? []) {
    report(line, 'warning', `Kept as legacy script. ${reason}`, tag)
  }
  if (conversion.kept?.length) printLine(`${name}: ${summaryOf(conversion)}`)
  if (process.stdout.isTTY) printLine(conversion.code.trimEnd(), process.stdout)
  else process.stdout.write(conversion.code)
}

function summaryOf({ functions }: Converted): string {
  const share = functions?.defined
    ? `; ${functions.compiled} of ${functions.defined} functions became a def`
    : ''
  return `some of it stays legacy script${share}`
}

/** Stops at the limit, so that an endless pipe is refused too. */
async function readUpTo(path: string | undefined, name: string, limit: number): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  try {
    for await (const chunk of path ? createReadStream(path) : process.stdin) {
      size += chunk.length
      if (size > limit) break
      chunks.push(chunk)
    }
  } catch (error) {
    throw new UserError(`cannot read ${name}: ${reasonOf(error)}`)
  }
  if (size > limit) throw new UserError(`${name} is too large to convert: over ${limit} bytes`)
  return Buffer.concat(chunks)
}
