/** Runs scripts in Vim, as they are and converted. */
import { observe } from '../../../../scripts/conformance/convert/observe.ts'
import { requireProgram } from '../../../../scripts/lib/programs.ts'
import { type Converted, type ConvertOptions, convertToVim9 } from '../../src/index.ts'

export function converted(source: string, options?: ConvertOptions): Converted {
  const conversion = convertToVim9(source, options)
  if (!conversion.ok) throw new Error(conversion.refusals[0]?.reason)
  return conversion
}

/** What `probe` records once the files are there, as they are and then converted. */
export function inBoth(files: Record<string, string>, probe: string, options?: ConvertOptions) {
  const driver = String.raw`
    call mkdir('autoload')
    set runtimepath=.
    for [s:path, s:text] in items(s:input)
      call writefile(split(s:text, "\n"), s:path)
    endfor
    ${probe}`
  const vim9 = Object.entries(files).map(([path, text]) => [path, converted(text, options).code])
  const editor = { program: requireProgram('vim'), runtime: '' }
  return [files, Object.fromEntries(vim9)].map((input) => observe(editor, driver, input).get('r'))
}
