format: 1
topic: Strings, numbers and dictionaries
pairs:
  - id: concatenate
    title: Two dots join strings
    why: A single dot also selects a dictionary entry and writes a float, so Vim9 script does not accept it here.
    help: [expr-.., scriptversion-2]
    legacy: |
      let file = 'notes' . '.txt'
      let file .= '~'
      echo file
    vim9: |
      var file = 'notes' .. '.txt'
      file ..= '~'
      echo file
    result: notes.txt~

  - id: concatenate-types
    title: Simple values become strings
    why: Numbers, floats, booleans and special values are converted for `..`. A list or dictionary needs `string()`.
    help: [expr-.., string()]
    legacy: |
      echo 'at ' . string(1.5) . ' ' . v:true
    vim9: |
      echo 'at ' .. 1.5 .. ' ' .. true
    result:
      legacy: at 1.5 v:true
      vim9: at 1.5 true

  - id: string-arithmetic
    title: A string is not a number
    why: Legacy arithmetic reads the digits at the start of a string. Vim9 script wants the conversion written out.
    help: [expr-+, str2nr()]
    legacy: |
      echo '12px' * 2
    vim9: |
      echo str2nr('12px') * 2
    result: "24"

  - id: unary-minus
    title: A sign needs a number
    why: Before a string, `-` and `+` convert it in legacy script and are an error in Vim9 script.
    help: [expr-unary--, expr-unary-+]
    legacy: |
      echo -'7'
    vim9: |
      echo -'7'
    result:
      legacy: "-7"
      vim9: "E1030: Using a String as a Number"

  - id: double-sign
    title: No double signs
    why: In a legacy expression `++` looks like an increment and does nothing.
    help: [":++", expr-unary-+]
    legacy: |
      let n = 1
      echo ++n
    vim9: |
      var n = 1
      echo ++n
    result:
      legacy: "1"
      vim9: "E15: Invalid expression"

  - id: octal
    title: A leading zero is not octal
    why: Only the prefix `0o` makes a number octal, as in the latest script version.
    help: [octal, scriptversion-4]
    legacy: |
      echo 017 0o17
    vim9: |
      echo 017 0o17
    result:
      legacy: 15 15
      vim9: 17 15

  - id: string-index
    title: Indexes count characters
    why: Legacy script counts bytes, so a slice can end early or inside a character. `strpart()` still counts bytes.
    help: [vim9-string-index, "expr-[]", "expr-[:]"]
    legacy: |
      echo 'naïve'[0:3]
    vim9: |
      echo 'naïve'[0 : 3]
    result:
      legacy: naï
      vim9: naïv

  - id: negative-index
    title: A negative index counts from the end
    why: In legacy script it gives an empty string, and the last byte takes a slice.
    help: [vim9-string-index, "expr-[]"]
    legacy: |
      echo 'vim'[-1:]
    vim9: |
      echo 'vim'[-1]
    result: m

  - id: literal-keys
    title: Keys are literal
    why: A key of letters, digits, `_` and `-` needs no quotes. The `#{}` form is gone, since it would start a comment.
    help: [vim9-literal-dict, literal-Dict]
    legacy: |
      echo #{max-width: 40}
      echo {'two words': 2}
    vim9: |
      echo {max-width: 40}
      echo {'two words': 2}
    result: |
      {'max-width': 40}
      {'two words': 2}

  - id: computed-keys
    title: A computed key goes in brackets
    why: Without them the name itself would be the key.
    help: [vim9-literal-dict]
    legacy: |
      let field = 'lnum'
      echo {field: 9}
    vim9: |
      var field = 'lnum'
      echo {[field]: 9}
    result: "{'lnum': 9}"

  - id: type-cast
    title: Checking the type of a value
    why: A type in angle brackets makes Vim check the value that follows. Legacy script has to ask with `type()`.
    help: [type-casting, type()]
    legacy: |
      let g:limit = 80
      if type(g:limit) != v:t_number
        throw 'not a number'
      endif
      echo g:limit
    vim9: |
      g:limit = 80
      echo <number>g:limit
    result: "80"
