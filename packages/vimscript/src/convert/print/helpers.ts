/**
 * Small Vim9 functions that spell out a legacy rule, for values whose type only shows at run time.
 * The output defines the ones that it calls. `$name` is a name that must not shadow the script's.
 */

export type Helper =
  | 'ToNumber'
  | 'ToText'
  | 'IsTrue'
  | 'IsEqual'
  | 'IsAlike'
  | 'Compare'
  | 'IsSame'
  | 'ItemAt'
  | 'Slice'
  | 'AddTo'
  | 'Divide'
  | 'Modulo'
  | 'Callable'
  | 'RunLegacy'
  | 'ShowError'
  | 'OptionValue'
  | 'LineNumber'
  | 'Indent'
  | 'LispIndent'
  | 'SetLine'
  | 'SetBufLine'
  | 'Append'
  | 'AppendBufLine'

function indentGuard(helper: Helper, builtin: string): { source: string } {
  const source = `
# The ${builtin}() of legacy script, which gives -1 for a line that is not there.
def $${helper}($lnum: any): number
  return type($lnum) == v:t_number && ($lnum < 1 || $lnum > line('$')) ? -1 : ${builtin}($lnum)
enddef`
  return { source }
}

function textGuard(helper: Helper, lowest: number): { source: string } {
  const builtin = helper.toLowerCase()
  const names = [...(helper.includes('Buf') ? ['$buffer'] : []), '$lnum', '$text']
  const source = `
# The ${builtin}() of legacy script, which gives 1 for a line before the first.
def $${helper}(${names.map((name) => `${name}: any`).join(', ')}): number
  return type($lnum) == v:t_number && $lnum < ${lowest} || ${builtin}(${names.join(', ')}) ? 1 : 0
enddef`
  return { source }
}

export const helpers: Record<Helper, { needs?: Helper[]; source: string }> = {
  ToNumber: {
    source: String.raw`
# A string or v:true as legacy script reads it when it needs a number.
def $ToNumber($value: any): any
  if type($value) == v:t_bool || type($value) == v:t_none
    return !!$value ? 1 : 0
  elseif type($value) != v:t_string
    return $value
  endif
  const $base = $value =~? '^-\=0x' ? 16 : $value =~? '^-\=0b' ? 2
    : $value =~? '^-\=0\%(o\|[0-7]\+\d\@!\)' ? 8 : 10
  return $value =~ '^-\=\d' ? str2nr($value, $base) : 0
enddef`,
  },
  ToText: {
    source: `
# A number or v:true as legacy script reads it when it needs a string.
def $ToText($value: any): any
  if type($value) == v:t_bool || type($value) == v:t_none
    return 'v:' .. substitute(string($value), '^v:', '', '')
  endif
  return type($value) == v:t_number ? string($value) : $value
enddef`,
  },
  IsTrue: {
    source: String.raw`
# A condition of legacy script: any number but 0, and a string that starts with one.
def $IsTrue($value: any): bool
  return type($value) == v:t_string ? $value =~? '\v^-?(0*[1-9]|0x0*[1-9a-f]|0b0*1|0o0*[1-7])' : !!$value
enddef`,
  },
  IsEqual: {
    needs: ['ToNumber', 'ToText'],
    source: `
# The == of legacy script, which compares a string with a number as numbers.
def $IsEqual($left: any, $right: any): bool
  if type($left) == v:t_number || type($right) == v:t_number
    return $ToNumber($left) == $ToNumber($right)
  endif
  return $ToText($left) == $ToText($right)
enddef`,
  },
  IsAlike: {
    needs: ['IsEqual'],
    source: `
# The same where case may be ignored.
def $IsAlike($left: any, $right: any, $ignores: bool): bool
  return $ignores && type($left) == type($right) ? $left ==? $right : $IsEqual($left, $right)
enddef`,
  },
  Compare: {
    needs: ['ToNumber'],
    source: `
# The order of legacy script, as -1, 0 or 1: by number, unless both values are strings.
def $Compare($left: any, $right: any): number
  if type($left) == v:t_string && type($right) == v:t_string
    return $left < $right ? -1 : $left > $right ? 1 : 0
  endif
  return $ToNumber($left) < $ToNumber($right) ? -1 : $ToNumber($left) > $ToNumber($right) ? 1 : 0
enddef`,
  },
  IsSame: {
    source: `
# The "is" of legacy script: the same container, or equal values of one type.
def $IsSame($left: any, $right: any): bool
  if type($left) != type($right)
    return false
  endif
  return index([v:t_list, v:t_dict, v:t_blob], type($left)) >= 0 ? $left is $right : $left == $right
enddef`,
  },
  ItemAt: {
    source: `
# The [index] of legacy script, which takes one byte of a string.
def $ItemAt($value: any, $index: any): any
  if type($value) == v:t_dict
    return $value[$index .. '']
  endif
  const $at = type($index) == v:t_string ? str2nr($index) : $index
  if type($value) == v:t_string || type($value) == v:t_number
    return strpart($value .. '', $at, 1)
  endif
  return $value[$at]
enddef`,
  },
  Slice: {
    source: `
# The [first : last] of legacy script: bytes of a string, and nothing from before a list's start.
def $Slice($value: any, $first: number, $last: number): any
  const $size = len($value)
  if type($value) == v:t_string || type($value) == v:t_number
    const $start = $first < 0 ? max([$first + $size, 0]) : $first
    return strpart($value .. '', $start, ($last < 0 ? $last + $size : $last) - $start + 1)
  endif
  return type($value) == v:t_list && $first < -$size ? [] : $value[$first : $last]
enddef`,
  },
  AddTo: {
    needs: ['ToNumber'],
    source: `
# The += of legacy script, which adds to a list in place.
def $AddTo($left: any, $right: any): any
  return type($left) == v:t_list ? extend($left, $right) : $ToNumber($left) + $ToNumber($right)
enddef`,
  },
  Divide: {
    source: `
# The / of legacy script, where dividing a number by 0 is no error.
def $Divide($left: any, $right: any): any
  if type($left) == v:t_number && type($right) == v:t_number && $right == 0
    return $left > 0 ? v:numbermax : $left < 0 ? -v:numbermax : v:numbermin
  endif
  return $left / $right
enddef`,
  },
  Modulo: {
    source: `
# The % of legacy script, where dividing by 0 leaves 0.
def $Modulo($left: number, $right: number): number
  return $right == 0 ? 0 : $left % $right
enddef`,
  },
  ShowError: {
    source: `
# Shows an error and lets the script go on, as legacy script does.
def $ShowError($exception: string)
  v:errmsg = substitute($exception, '^Vim[^:]*:', '', '')
  echohl ErrorMsg
  echomsg v:errmsg
  echohl None
enddef`,
  },
  RunLegacy: {
    source: String.raw`
# Vim9 script would read a command that is built at run time by its own rules.
function $RunLegacy(command) abort
  execute (a:command =~# '^\s*\%(let\|call\|echo\)' ? 'legacy ' : '') .. a:command
endfunction`,
  },
  OptionValue: {
    source: `
# An option as legacy script has it: a toggle is 0 or 1.
def $OptionValue($value: any): any
  return type($value) == v:t_bool ? ($value ? 1 : 0) : $value
enddef`,
  },
  LineNumber: {
    source: `
# A line of legacy script, which may be a number in a string.
def $LineNumber($lnum: any): any
  return type($lnum) == v:t_string && $lnum !~ "^[.$'vw]" ? str2nr($lnum) : $lnum
enddef`,
  },
  Indent: indentGuard('Indent', 'indent'),
  LispIndent: indentGuard('LispIndent', 'lispindent'),
  SetLine: textGuard('SetLine', 1),
  SetBufLine: textGuard('SetBufLine', 1),
  Append: textGuard('Append', 0),
  AppendBufLine: textGuard('AppendBufLine', 0),
  Callable: {
    source: String.raw`
# A function or its name. To legacy script a name with no prefix is global.
def $Callable($Target: any): any
  return type($Target) == v:t_string && $Target =~ '^\u\w*$' ? 'g:' .. $Target : $Target
enddef`,
  },
}
