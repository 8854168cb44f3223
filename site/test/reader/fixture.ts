/** A small manual in the shape of Vim's, with one long file, a translation and hostile names. */
const rule = '='.repeat(78)
export const markup = '<img/src=x/onerror=alert(1)>'
export const hostileFile = "o'dd & #1.txt"

const top = (name, title) =>
  `*${name}*\tFor Vim version 9.1.  Last change: 2024 Jan 02\n\n\t\t  VIM USER MANUAL\n\n\t\t\t${title}\n\n`

const entry = (n) => `brew${n}({leaves})\t\t\t\t\t*brew${n}()* *kettle-${n}*
\t\tSteep {leaves} for ${n} minutes, then pour the tea into a warm cup
\t\tand go on to |brew${(n + 150) % 300}()| when the pot is empty.  Example: >
\t\t\tcall brew${n}('sencha')
<
`

export const manual = {
  'doc/help.txt': `*help.txt*\tFor Vim version 9.1.  Last change: 2024 Jan 02

USER MANUAL: Read these in order.

First steps ~
|usr_01.txt|  Boiling water
|usr_02.txt|  Choosing leaves

REFERENCE MANUAL: Look things up here.

Everything ~
|tea.txt|\tall the functions
|uganda.txt|\tthe terms
`,
  'doc/uganda.txt': `${top('uganda.txt', 'Terms')}Share the tea.\n`,
  'doc/usr_01.txt': `${top('usr_01.txt', 'Boiling water')}Fill the kettle, then call |brew200()| or see |pouring|, but never |nowhere|.

${rule}
*01.1*\tThe kettle

Note: The water must be fresh, since stale water makes flat tea.

Warning: The kettle is hot for a long time after it has boiled.

1. Fill the kettle.
2. Switch it on: >
\tlet g:kettle = 'on, and this line is long enough to be wider than the screen of any phone'

名前\t\tkind\t\t\t\t\t\t\tminutes ~
煎茶\t\tgreen\t\t\t\t\t\t\t2
Assam\t\tblack\t\t\t\t\t\t\t4

${rule}
No tag here

The address https://example.org/${'long'.repeat(30)} and the tag *${'wide'.repeat(20)}* must wrap.
`,
  'doc/usr_02.txt': `${top('usr_02.txt', 'Choosing leaves')}Loose leaves are best.\n`,
  'doc/usr_02.jax': `${top('usr_02.txt', '茶葉を選ぶ')}茶葉が一番です。\n`,
  'doc/tea.txt': `${top('tea.txt', 'Tea')}${rule}
1. Brewing\t\t\t\t\t\t*brewing*

${Array.from({ length: 300 }, (_, n) => entry(n)).join('')}
${rule}
2. Pouring\t\t\t\t\t\t*pouring*

\t\t\t\t\t\t\t*:pour* *%* *#* *s/\\0*
:pour {cup}
:pour {cup} {milk}
:pour! {cup}
:pour! {cup} {milk} {sugar} {lemon} {honey}
\t\tPour the tea.

${'Wait a little, and drink it while it is still hot.\n\n'.repeat(30)}`,
  [`doc/${hostileFile}`]: `*odd.txt*\t${markup}

${rule}
${markup}\t\t\t*${markup}*

Words about ${markup}, which lead to |${markup}| and to |brew1()|.

${rule}
More\t\t\t\t*odd-more*

Back to |${markup}|.
`,
}
