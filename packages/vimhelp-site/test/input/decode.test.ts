import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import iconv from 'iconv-lite'
import { describe, expect, test } from 'vitest'
import { decodeText } from '../../src/input/decode/index.ts'
import { UserError } from '../../src/util/errors.ts'

const help = (line: string) => `*a.txt*\tA test\n\n${line}\n`
const western = help('José says “größer” – «Été», ação, äöüß, 5 € or 20°C.')
const japanese = help('これは日本語のヘルプです。')
const russian = help('Это справка по настройке редактора.')
const bytes = (...parts: (string | Uint8Array)[]) =>
  Buffer.concat(
    parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'latin1') : part)),
  )
const decode = (input: Uint8Array, encoding?: string) => decodeText(input, 'a.txt', encoding)

describe('with no option', () => {
  const unicode = ['utf-8', 'utf-16le', 'utf-16be']
  test.each([...unicode, 'utf-32le', 'utf-32be'])('%s with a byte-order mark', (name) => {
    expect(decode(iconv.encode(japanese, name, { addBOM: true }))).toEqual({ text: japanese })
  })

  test.each(unicode)('%s without one', (name) => {
    expect(decode(iconv.encode(japanese, name))).toEqual({ text: japanese })
  })

  test('Windows-1252', () => {
    expect(decode(iconv.encode(western, 'cp1252'))).toEqual({ text: western })
  })

  test('ISO-2022-JP', () => {
    expect(decode(bytes('a \x1b$B$"\x1b(B\n'))).toEqual({ text: 'a あ\n' })
  })

  test.each([
    [`${japanese} vim:tw=78:fenc=cp932:ft=help:\n`, 'shift_jis'],
    [`${russian} vim: set fileencoding=koi8-r :\n`, 'koi8-r'],
    [`-*- coding: euc-jp -*-\n${japanese}`, 'euc-jp'],
  ])('a declared encoding: %#', (text, name) => {
    expect(decode(iconv.encode(text, name))).toEqual({ text })
  })

  test('a modeline that a conversion left behind does not count', () => {
    const stale = `${japanese} vim:fenc=euc-jp:\n`
    expect(decode(Buffer.from(stale))).toEqual({ text: stale })
    const wrong = `${western} vim:fenc=utf-8:\n`
    expect(decode(iconv.encode(wrong, 'cp1252'))).toEqual({ text: wrong })
  })

  test('stray control bytes stay, and the end of a DOS file goes', () => {
    const text = help('one\0two \x1b[1m three\f four')
    expect(decode(bytes(text, '\x1a'))).toEqual({ text })
  })
})

describe('an ambiguous file', () => {
  test.each([
    ['cp932', japanese],
    ['euc-jp', japanese],
    ['gbk', help('这是一个中文的帮助文件。')],
    ['big5', help('這是一個中文的說明檔。')],
    ['euc-kr', help('이것은 한국어 도움말입니다.')],
    ['koi8-r', russian],
    ['cp1251', russian],
    ['iso-8859-2', help('Można ustawić właściwą opcję.')],
  ])('in %s is refused with the cure, which works', (name, text) => {
    const input = iconv.encode(text, name)
    expect(() => decode(input)).toThrow(
      'a.txt: line 3 is not UTF-8 and does not look like Latin-1; ' +
        `name its encoding with --encoding (perhaps ${name}), or save it as UTF-8`,
    )
    expect(decode(input, name)).toEqual({ text })
  })

  test('a translation into a language that Latin-1 cannot spell is never read as that', () => {
    expect(() => decodeText(iconv.encode(help('Nápověda'), 'cp1250'), 'a.csx')).toThrow('line 3')
  })

  test('one foreign line in a long file is read, with a warning', () => {
    const { warning } = decode(iconv.encode(russian + 'English.\n'.repeat(50), 'koi8-r'))
    expect(warning).toMatchObject({
      line: 3,
      ruleId: 'encoding',
      fatal: false,
      reason: 'line 3 is not UTF-8 and was read as Latin-1; if that is wrong, give --encoding',
    })
  })

  test('broken UTF-8 keeps what is sound, and names the line', () => {
    const { text, warning } = decode(bytes(Buffer.from(`${japanese}日本語 caf`), '\xe9\n'))
    expect(text).toBe(`${japanese}日本語 café\n`)
    expect(warning.reason).toMatch(/^line 4 has bytes that are not UTF-8/)
  })
})

describe('--encoding', () => {
  test.each([
    ['sjis', 'shift_jis', japanese],
    ['japan', 'euc-jp', japanese],
    ['2byte-cp932', 'shift_jis', japanese],
    ['8bit-cp866', 'cp866', russian],
    ['ucs-2le', 'utf-16le', russian],
    ['latin1', 'cp1252', western],
  ])('takes Vim’s name %s', (name, actual, text) => {
    expect(decode(iconv.encode(text, actual), name)).toEqual({ text })
  })

  test('leaves UTF-8 files alone', () => {
    expect(decode(Buffer.from(japanese), 'cp932')).toEqual({ text: japanese })
  })

  test.each(['klingon', 'hex', 'constructor', ''])('refuses the name "%s"', (name) => {
    expect(() => decode(bytes('plain'), name)).toThrow(
      `unknown encoding "${name}"; use a name such`,
    )
  })

  test('that does not fit is an error', () => {
    expect(() => decode(iconv.encode(japanese, 'cp932'), 'euc-jp')).toThrow(
      'a.txt: line 3 is neither UTF-8 nor euc-jp; name its encoding with --encoding (perhaps cp932)',
    )
  })
})

test('a patch may mix encodings', () => {
  const head = '--- a/a.txt\n+++ b/a.txt\n@@ -1 +1 @@\n'
  expect(decode(bytes(head, '-caf\xe9\n', Buffer.from('+café\n')))).toEqual({
    text: `${head}-café\n+café\n`,
  })
  const converted = bytes(head, iconv.encode('-ヘルプ\n', 'cp932'), Buffer.from('+ヘルプ\n'))
  expect(decode(converted).warning.reason).toMatch(/^line 4 is not UTF-8/)
  expect(decode(converted, 'cp932')).toEqual({ text: `${head}-ヘルプ\n+ヘルプ\n` })
})

test.each([
  ['a gzipped program', gzipSync(Buffer.alloc(100))],
  ['zeros', Buffer.alloc(100)],
  ['a program', bytes('\x7fELF\x02\x01\x01', Buffer.alloc(9), '\x03\0>\0\x01\0\0\0')],
  ['a picture', bytes('\x89PNG\r\n\x1a\n\0\0\0\rIHDR')],
])('%s is binary', (_, input) => {
  expect(() => decode(input)).toThrow('a.txt: a binary file, not text')
  expect(() => decode(input, 'latin1')).toThrow('a.txt: a binary file, not text')
})

test('any bytes give text or one line that names the file', () => {
  const property = fc.property(fc.uint8Array({ min: 9, maxLength: 60 }), (input) => {
    try {
      expect(decode(input).text).not.toMatch(/^\uFEFF/)
    } catch (error) {
      expect(error).toBeInstanceOf(UserError)
      expect(String(error)).toMatch(/^UserError: a\.txt: .+$/)
    }
  })
  fc.assert(property, { seed: 3, numRuns: 500 })
})
