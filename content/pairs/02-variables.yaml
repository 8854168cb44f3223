format: 1
topic: Variables
pairs:
  - id: declare
    title: Declare once, then assign
    why: There is no `:let`. A variable is declared with `:var`, and later assignments need no command.
    help: [":var", vim9-declaration]
    legacy: |
      let total = 2
      let total += 3
      echo total
    vim9: |
      var total = 2
      total += 3
      echo total
    result: "5"

  - id: fixed-type
    title: A variable keeps its type
    why: The type comes from the first value and is checked at each assignment. Declare it as `any` to allow every value.
    help: [vim9-types, type-inference]
    legacy: |
      let size = 12
      let size = 'large'
      echo size
    vim9: |
      var size = 12
      size = 'large'
      echo size
    result:
      legacy: large
      vim9: "E1012: Type mismatch; expected number but got string"

  - id: default-value
    title: A type gives a first value
    why: A variable that has a type and no value starts as zero, false or empty.
    help: [vim9-declaration]
    legacy: |
      let names = []
      let hits = 0
      echo names hits
    vim9: |
      var names: list<string>
      var hits: number
      echo names hits
    result: "[] 0"

  - id: script-local
    title: Script-local is the default
    why: Outside a function, a name with no prefix is global in legacy script. In Vim9 script it belongs to the script, and `s:` is not written.
    help: [vim9-scopes, vim9-s-namespace, variable-scope]
    legacy: |
      let s:secret = 1
      let shared = 2
      echo exists('g:secret') g:shared
    vim9: |
      var secret = 1
      g:shared = 2
      echo exists('g:secret') g:shared
    result: 0 2

  - id: block-scope
    title: A variable ends with its block
    why: What is declared inside `:if`, `:for` or `:while` is gone after it. To use it later, declare it before the block.
    help: [vim9-declaration, variable-scope]
    legacy: |
      if &tabstop > 0
        let unit = 'columns'
      endif
      echo unit
    vim9: |
      var unit: string
      if &tabstop > 0
        unit = 'columns'
      endif
      echo unit
    result: columns

  - id: bare-block
    title: A block in place of :unlet
    why: A declared variable cannot be deleted. Braces limit how long a temporary one lives.
    help: [vim9-declaration, ":unlet"]
    legacy: |
      let s:step = 4
      let &shiftwidth = s:step
      unlet s:step
      echo exists('s:step')
    vim9: |
      {
        var step = 4
        &shiftwidth = step
      }
      echo exists('step')
    result: "0"

  - id: no-shadowing
    title: No name hides another
    why: An argument or local variable cannot reuse the name of something that the script has declared.
    help: [vim9-declaration, E1168]
    legacy: |
      let s:name = 'outer'
      function Show(name) abort
        echo a:name
      endfunction
      call Show('inner')
    vim9: |
      var name = 'outer'
      def Show(name: string)
        echo name
      enddef
      Show('inner')
    result:
      legacy: inner
      vim9: "E1168: Argument already declared in the script"

  - id: const
    title: A constant value
    why: In both dialects `:const` fixes the name and the value. It is how Vim9 script locks a local variable, where `:lockvar` does not work.
    help: [vim9-const, ":const"]
    legacy: |
      let sizes = [1, 2]
      lockvar sizes
      call add(sizes, 3)
    vim9: |
      const sizes = [1, 2]
      add(sizes, 3)
    result: "E741: Value is locked"

  - id: final
    title: A constant name
    why: With `:final` the name stays bound to one list or dictionary, whose items may still change. It no longer abbreviates `:finally`.
    help: [":final", vim9-final]
    legacy: |
      let seen = []
      lockvar 0 seen
      call add(seen, 'a')
      echo seen
    vim9: |
      final seen = []
      add(seen, 'a')
      echo seen
    result: "['a']"

  - id: unpack
    title: Ignoring items when unpacking
    why: An underscore takes an item, or the rest of the list, and makes no variable.
    help: [vim9-unpack-ignore, ":let-unpack"]
    legacy: |
      let [unused, lnum; rest] = getpos('.')
      echo lnum
    vim9: |
      var [_, lnum; _] = getpos('.')
      echo lnum
    result: "1"

  - id: options-registers
    title: Options, registers and the environment
    why: These exist already, so they are assigned and never declared. A line that starts with `&` is therefore no repeated substitute.
    help: [":let-option", ":let-register", ":let-environment"]
    legacy: |
      let &textwidth = 72
      let @a = 'yanked'
      let $LEVEL = 'debug'
      echo &textwidth @a $LEVEL
    vim9: |
      &textwidth = 72
      @a = 'yanked'
      $LEVEL = 'debug'
      echo &textwidth @a $LEVEL
    result: 72 yanked debug

  - id: increment
    title: Adding one
    why: In Vim9 script `++` and `--` are commands. They cannot stand inside an expression.
    help: [":++", ":--"]
    legacy: |
      let page = 1
      let page += 1
      echo page
    vim9: |
      var page = 1
      ++page
      echo page
    result: "2"

  - id: curly-names
    title: No names built from braces
    why: A compiled function must know its variables beforehand. Use a dictionary where a name was computed.
    help: [curly-braces-names]
    legacy: |
      let colour_dark = 'white'
      let theme = 'dark'
      echo colour_{theme}
    vim9: |
      var colour = {dark: 'white'}
      var theme = 'dark'
      echo colour[theme]
    result: white

  - id: exists-local
    title: exists() does not see local variables
    why: The local variables and arguments of a compiled function have no names when it runs.
    help: [exists(), vim9-declaration]
    legacy: |
      function Check() abort
        let found = 1
        echo exists('found')
      endfunction
      call Check()
    vim9: |
      def Check()
        var found = 1
        echo exists('found')
      enddef
      Check()
    result:
      legacy: "1"
      vim9: "0"

  - id: null-values
    title: Letting go of a large value
    why: A script's variable cannot be deleted. Each type has a null value, which frees what the variable held.
    help: [null_list, 'null']
    legacy: |
      let s:cache = range(1000)
      unlet s:cache
      echo !exists('s:cache')
    vim9: |
      var cache = range(1000)
      cache = null_list
      echo cache == null
    result:
      legacy: '1'
      vim9: 'true'
