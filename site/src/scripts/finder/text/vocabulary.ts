/** What people call things, against what Vim's manual calls them. */

/** Words that frame a question. They are dropped unless the query has nothing else. */
export const fillers: Set<string> = new Set(
  `about can could do does for from how i into me my please should some there using vim want way we
  what when where whether which why would you your`.split(/\s+/),
)

/** In each row, a search for a word before the colon also finds the words after it, for less. */
const rows = `
  copy duplicate: yank copy
  paste: put
  cut erase remove clear: delete remove
  delete: remove
  save: write
  exit close leave: quit close
  quit: exit
  open load: edit open
  reload: reread
  replace: substitute
  find look: search find
  go move jump navigate: jump go goto move cursor
  run call: execute
  show display print: show display print
  create make add: create make define new
  define: create
  disable stop: off no disable stop
  toggle swap: switch toggle
  check test: whether check
  get: return
  parse: decode
  serialize: encode
  select selection: visual
  macro: record register
  shortcut keybinding binding bind remap hotkey: mapping map
  autocomplete: completion
  theme: colorscheme
  colour: color
  pane: window
  folder: directory
  config configuration settings: vimrc option
  regex regexp: pattern
  array: list
  dictionary hash: dict
  dict: dictionary
  size: length size
  length: len
  largest biggest highest: maximum
  smallest lowest: minimum
  wait pause delay: sleep wait
  merge combine concatenate: join extend concat
  switch: go
  difference: diff change
  insensitive: ignore
  width: columns
  recent recently: old last
  position: index
  rectangle rectangular: block blockwise
  inside: inner
  trailing: end
  non without: no not
  integer: number
  uppercase capital capitalize: upper
  lowercase: lower
  whitespace: space blank
  bracket parenthesis: brace bracket paren
  beginning top: start first
  start: first begin
  bottom: last end
  backward backwards: back
  previous: older last
  every each: all
  whole entire: all
  multiple several: many multiple
  increment increase: add increase
  decrement decrease: subtract decrease
  compare: diff
  maximum: max
  minimum: min
  character: char
  centre center middle: center middle
`

export const synonyms: Map<string, string[]> = new Map(
  rows
    .trim()
    .split('\n')
    .flatMap((row) => {
      const [asked = [], found = []] = row.split(':').map((side) => side.trim().split(' '))
      return asked.map((word) => [word, found.filter((other) => other !== word)] as const)
    }),
)
