format: 1
topic: Functions
pairs:
  - id: def
    title: Defining a function
    why: A `:def` function states its types and is compiled. Its arguments are plain names, with no `a:`.
    help: [":def", fast-functions, function-argument]
    legacy: |
      function! s:Area(w, h) abort
        let l:area = a:w * a:h
        return l:area
      endfunction
      echo s:Area(3, 4)
    vim9: |
      def Area(w: number, h: number): number
        var area = w * h
        return area
      enddef
      echo Area(3, 4)
    result: "12"

  - id: call
    title: Calling without :call or :eval
    why: A line may start with a function call or a method call.
    help: [":call", ":eval", E1190]
    legacy: |
      let queue = []
      call add(queue, 1)
      eval queue->add(2)
      echo queue
    vim9: |
      var queue = []
      add(queue, 1)
      queue->add(2)
      echo queue
    result: "[1, 2]"

  - id: global-function
    title: Global functions say so
    why: Functions belong to their script unless they say otherwise. All their names start with a capital, so none can hide a builtin.
    help: [vim9-scopes, local-function]
    legacy: |
      function s:helper() abort
        return 'ready'
      endfunction
      function Status() abort
        return s:helper()
      endfunction
      echo Status()
    vim9: |
      def Helper(): string
        return 'ready'
      enddef
      def g:Status(): string
        return Helper()
      enddef
      echo g:Status()
    result: ready

  - id: optional-arguments
    title: Optional arguments
    why: A default value also gives the argument its type. Passing `v:none` picks the default in both dialects.
    help: [optional-function-argument, v:none]
    legacy: |
      function Wrap(left = '(', right = ')') abort
        return a:left . 'x' . a:right
      endfunction
      echo Wrap(v:none, ']')
    vim9: |
      def Wrap(left = '(', right = ')'): string
        return left .. 'x' .. right
      enddef
      echo Wrap(v:none, ']')
    result: (x]

  - id: variable-arguments
    title: Any number of arguments
    why: The extra arguments arrive in a list that has a name and a type. There is no `a:0`, `a:1` or `a:000`.
    help: [vim9-variable-arguments, a:000]
    legacy: |
      function Describe(...) abort
        echo a:0 a:1 a:000
      endfunction
      call Describe(7, 8)
    vim9: |
      def Describe(...ids: list<number>)
        echo len(ids) ids[0] ids
      enddef
      Describe(7, 8)
    result: 2 7 [7, 8]

  - id: abort
    title: Every function aborts
    why: A legacy function runs on after an error unless it is marked `abort`. A `:def` function has no such flags and always stops.
    help: [":func-abort", ":def"]
    legacy: |
      function Save()
        echo g:missing
        echo 'saved'
      endfunction
      call Save()
    vim9: |
      def Save()
        echo g:missing
        echo 'saved'
      enddef
      Save()
    result:
      legacy: |
        E121: Undefined variable: g:missing
        saved
      vim9: "E121: Undefined variable: g:missing"

  - id: range-function
    title: Pass a range as arguments
    why: A `:def` function gets no `a:firstline` and `a:lastline`, so the caller hands over the line numbers.
    help: [":func-range", ":command-range"]
    legacy: |
      function Span() range abort
        echo a:lastline - a:firstline + 1
      endfunction
      command -range Span <line1>,<line2>call Span()
      call setline(1, ['a', 'b', 'c'])
      2,3Span
    vim9: |
      def Span(first: number, last: number)
        echo last - first + 1
      enddef
      command -range Span Span(<line1>, <line2>)
      setline(1, ['a', 'b', 'c'])
      :2,3Span
    result: "2"

  - id: dict-function
    title: No dictionary functions
    why: A `:def` function has no `self`. Pass the dictionary to it, or write a class.
    help: [vim9-no-dict-function, Dictionary-function, Vim9-class]
    legacy: |
      let box = {'side': 3}
      function box.Area() dict abort
        return self.side * self.side
      endfunction
      echo box.Area()
    vim9: |
      var box = {side: 3}
      def Area(square: dict<number>): number
        return square.side * square.side
      enddef
      echo box->Area()
    result: "9"

  - id: closure
    title: A nested function is a closure
    why: It sees the variables around it without a flag, and its name is local to the block.
    help: [":func-closure", closure, vim9-scopes]
    legacy: |
      function Counter() abort
        let n = 0
        function! Step() closure abort
          let n += 1
          return n
        endfunction
        return funcref('Step')
      endfunction
      let Tick = Counter()
      echo Tick() Tick()
    vim9: |
      def Counter(): func(): number
        var n = 0
        def Step(): number
          n += 1
          return n
        enddef
        return Step
      enddef
      var Tick = Counter()
      echo Tick() Tick()
    result: 1 2

  - id: function-reference
    title: A function's name is a reference
    why: No `function()` is needed, and the types of the arguments are checked.
    help: [function(), Funcref]
    legacy: |
      function ByLength(a, b) abort
        return len(a:a) - len(a:b)
      endfunction
      echo sort(['ccc', 'a'], function('ByLength'))
    vim9: |
      def ByLength(a: string, b: string): number
        return len(a) - len(b)
      enddef
      echo sort(['ccc', 'a'], ByLength)
    result: "['a', 'ccc']"

  - id: compiled-whole
    title: The whole function is compiled
    why: A mistake is found even on a line that never runs. Legacy script reads each line only when it gets there.
    help: [vim9-gotchas, ":defcompile"]
    legacy: |
      function Log(verbose) abort
        if a:verbose
          echo mesage
        endif
        echo 'done'
      endfunction
      call Log(0)
    vim9: |
      def Log(verbose: bool)
        if verbose
          echo mesage
        endif
        echo 'done'
      enddef
      Log(false)
    result:
      legacy: done
      vim9: "E1001: Variable not found: mesage"

  - id: defined-later
    title: Calling what may not exist
    why: With `g:` a function is looked up when the call runs. A constant condition such as `has()` or `exists_compiled()` keeps its block from being compiled.
    help: [vim9-function-defined-later, exists_compiled()]
    legacy: |
      function Notify() abort
        if exists('*Hook')
          call Hook()
        endif
        if exists('*newfunc')
          call newfunc()
        endif
        echo 'done'
      endfunction
      call Notify()
    vim9: |
      def Notify()
        if exists('*g:Hook')
          g:Hook()
        endif
        if exists_compiled('*newfunc')
          newfunc()
        endif
        echo 'done'
      enddef
      Notify()
    result: done

  - id: later-command
    title: A user command defined later
    why: Commands are looked up when the function is compiled. `:execute` puts that off until the line runs.
    help: [vim9-user-command]
    legacy: |
      function Setup() abort
        command Greet echo 'hello'
        Greet
      endfunction
      call Setup()
    vim9: |
      def Setup()
        command Greet echo 'hello'
        execute 'Greet'
      enddef
      Setup()
    result: hello

  - id: defined-once
    title: A script's function is defined once
    why: It cannot be replaced or deleted, short of sourcing the script again. Only a global function can.
    help: [vim9-scopes, ':delfunction']
    legacy: |
      function s:Temp() abort
      endfunction
      delfunction s:Temp
      echo 'deleted'
    vim9: |
      def Temp()
      enddef
      delfunction Temp
      echo 'deleted'
    result:
      legacy: deleted
      vim9: 'E1084: Cannot delete Vim9 script function'
