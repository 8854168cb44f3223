format: 1
topic: Conditions and comparisons
pairs:
  - id: true-false
    title: true, false and null
    why: They need no `v:`, and a boolean prints under its short name.
    help: ["true", vim9-false-true, v:true, v:null]
    legacy: |
      echo v:true v:false v:null
    vim9: |
      echo true false null
    result:
      legacy: v:true v:false v:null
      vim9: true false null

  - id: comparison-result
    title: A comparison gives a boolean
    why: In legacy script it gives the number 0 or 1.
    help: [expr4]
    legacy: |
      echo 2 > 1
    vim9: |
      echo 2 > 1
    result:
      legacy: "1"
      vim9: "true"

  - id: number-condition
    title: Only 0 and 1 pass for booleans
    why: Any other number is an error after `:if` or `:while`. Compare it with zero.
    help: [vim9-boolean]
    legacy: |
      if len('abc')
        echo 'not empty'
      endif
    vim9: |
      if len('abc') != 0
        echo 'not empty'
      endif
    result: not empty

  - id: ternary
    title: The condition before ? is a boolean too
    why: Legacy script turns a string into a number there, which makes almost every word false.
    help: [expr1, vim9-boolean]
    legacy: |
      echo 'yes' ? 'on' : 'off'
    vim9: |
      echo 'yes' ? 'on' : 'off'
    result:
      legacy: "off"
      vim9: "E1135: Using a String as a Bool"

  - id: falsy-operator
    title: ?? takes any value
    why: It asks whether the value is empty, so it works where `?` would want a boolean.
    help: [falsy-operator, falsy]
    legacy: |
      let name = ''
      echo !empty(name) ? name : 'unnamed'
    vim9: |
      var name = ''
      echo name ?? 'unnamed'
    result: unnamed

  - id: and-or
    title: "&& and || take booleans"
    why: Legacy script converts each side to a number. In Vim9 script `!!` makes a boolean of any value.
    help: [expr-barbar, expr-&&, vim9-boolean]
    legacy: |
      echo 8 && 3
    vim9: |
      echo !!8 && !!3
    result:
      legacy: "1"
      vim9: "true"

  - id: not
    title: "! asks whether a value is empty"
    why: It accepts every type and gives a boolean. Legacy script first converts a string to a number, so the two can disagree.
    help: [expr-!, falsy]
    legacy: |
      echo !'text'
    vim9: |
      echo !'text'
    result:
      legacy: "1"
      vim9: "false"

  - id: ignorecase
    title: Comparisons match case
    why: In legacy script `==` and `=~` follow the user's 'ignorecase'. In Vim9 script they work like `==#` and `=~#`.
    help: [expr-==, expr-=~, "'ignorecase'"]
    legacy: |
      set ignorecase
      echo 'Vim' == 'vim'
    vim9: |
      set ignorecase
      echo 'Vim' == 'vim'
    result:
      legacy: "1"
      vim9: "false"

  - id: compare-types
    title: Both sides have one type
    why: Legacy script compares a string with a number as numbers, so most words equal zero.
    help: [expr4, E1072]
    legacy: |
      echo 'none' == 0
    vim9: |
      echo 'none' == 0
    result:
      legacy: "1"
      vim9: "E1072: Cannot compare string with number"

  - id: string-identity
    title: No string is another
    why: In Vim9 script `is` tests identity, and strings are copied whenever they are used. Compare them with `==`.
    help: [expr-is]
    legacy: |
      let mode = 'n'
      echo mode is 'n'
    vim9: |
      var mode = 'n'
      echo mode is 'n'
    result:
      legacy: "1"
      vim9: "false"

  - id: null-compare
    title: null is not zero
    why: Any value can be compared with `null`, and a number or boolean never equals it. Each type has its own null, such as `null_list`.
    help: ["null", null_list]
    legacy: |
      echo v:null == 0
    vim9: |
      echo null == 0
      echo null == null_list
    result:
      legacy: "1"
      vim9: |
        false
        true
