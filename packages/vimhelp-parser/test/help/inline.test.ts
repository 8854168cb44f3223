import { describe, expect, test } from 'vitest'
import { parseHelp, scanHelpTags } from '../../src/help/index.ts'
import { inline, shown } from './outline.ts'

describe('inline nodes', () => {
  test.each([
    ['see |(| and |{| and |a\\b|', ['helpLink:(', 'helpLink:{', 'helpLink:a\\b']],
    ['|index.txt| |init.vim| |日本|', ['helpLink:index.txt', 'helpLink:init.vim', 'helpLink:日本']],
    ['x*t6* *t7*, *t"8* *é9*', ['helpTag:t"8', 'helpTag:é9']],
    ['*x* *X* *%* *s/\\0*', ['helpTag:x', 'helpTag:X', 'helpTag:%', 'helpTag:s/\\0']],
    ['`a *t* b`', ['helpTag:t']],
    ['` *`* x', ['helpTag:`']],
    ['CTRL-{char}, CTRL-Break', ['helpKey:CTRL-{char}', 'helpKey:CTRL-Break']],
    ['CTRL-\\ CTRL-SHIFT-a', ['helpKey:CTRL-\\', 'helpKey:CTRL-SHIFT-a']],
    ['<Esc> or <C-]> or <S-F1>', ['helpKey:<Esc>', 'helpKey:<C-]>', 'helpKey:<S-F1>']],
    ['{a_b} and [count] times', ['helpArgument:{a_b}', 'helpArgument:[count]']],
    ["'sw'; 'x; 'ab'; 't_#2'", ["helpOption:'sw'", "helpOption:'t_#2'"]],
    ['call x->a#b() or s:F().', ['helpFunction:a#b()', 'helpFunction:s:F()']],
    ['gives E492, not SE49 or E1', ['helpError:E492']],
    ['Run `:w` or `:e a b`. Then go.', ['inlineCode::w', 'inlineCode::e a b']],
    [
      '(https://example.org/a), https://example.org/b.',
      ['link:https://example.org/a', 'link:https://example.org/b'],
    ],
    ['<http://example.org/a_(b)>', ['link:http://example.org/a_(b)']],
    [
      'www.example.org, mailto:a@example.org',
      ['link:https://www.example.org', 'link:mailto:a@example.org'],
    ],
  ])('in %s', (text, expected) => {
    expect(inline(text)).toEqual(expected)
  })

  test.each([
    '`x go to mark x',
    '|left side |',
    'a \\|b| c',
    'a ||| b |------| c',
    "Use '*' or '**' and a*b*c",
    '{} and <> and vim9[cmd] and list<string> and <--->',
    "rock'and'roll",
    'a is it',
    'javascript:alert(1) data://x file:///etc xhttp://a',
  ])('%s stays plain text', (text) => {
    expect(inline(text)).toEqual([])
    expect(shown(parseHelp(text))).toBe(text)
  })
})

test('scanHelpTags gives places, and skips examples', () => {
  expect(scanHelpTags('\uFEFF*a* b *c*\r\nDo: >vim9\r\n  var *t3* = 1\r\n<\t*d*')).toEqual([
    { name: 'a', line: 1, column: 2 },
    { name: 'c', line: 1, column: 8 },
    { name: 'd', line: 4, column: 3 },
  ])
})
