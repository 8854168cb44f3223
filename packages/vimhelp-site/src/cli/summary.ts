/** What a finished build tells the user. */
import type { BuildResult, Diagnostic } from '../public-types.ts'
import { printLine } from './terminal.ts'

const shownDiagnostics = 10

export function count(number: number, noun: string): string {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`
}

export function printDiagnostics(all: Diagnostic[]): void {
  const faults = all.filter(({ severity }) => severity !== 'info')
  for (const { file, line, column, severity, message } of faults.slice(0, shownDiagnostics)) {
    printLine(`${file}:${line}:${column}: ${severity}: ${message}`)
  }
  if (faults.length > shownDiagnostics) {
    printLine(`... and ${faults.length - shownDiagnostics} more; "vimhelp-site check" lists all`)
  }
}

export function printSummary(result: BuildResult, where: string): void {
  printDiagnostics(result.diagnostics)
  const seconds = (performance.now() / 1000).toFixed(1)
  const size = `${count(result.files, 'file')}, ${(result.bytes / 1e6).toFixed(1)} MB`
  const help = `${count(result.helpFiles, 'help file')} with ${count(result.tags, 'tag')}`
  console.log(`Built ${help} in ${seconds} s (${size}).\n${where}`)
}
