format: 1
topic: Loops and commands
pairs:
  - id: loop-variable
    title: A loop declares its variable
    why: The name must be new, unless it has a scope such as `g:`, and it is gone after the loop.
    help: [":for", E1254]
    legacy: |
      let i = 0
      for i in [1, 2]
      endfor
      echo i
    vim9: |
      var i = 0
      for i in [1, 2]
      endfor
      echo i
    result:
      legacy: "2"
      vim9: "E1041: Redefining script item"

  - id: loop-remove
    title: Removing items while looping
    why: A compiled loop goes by index, so it skips the item after one that was removed. Loop over a `copy()` instead.
    help: [":for"]
    legacy: |
      function Drain(jobs) abort
        for job in a:jobs
          call remove(a:jobs, 0)
        endfor
        echo a:jobs
      endfunction
      call Drain(['a', 'b', 'c', 'd'])
    vim9: |
      def Drain(jobs: list<string>)
        for job in jobs
          remove(jobs, 0)
        endfor
        echo jobs
      enddef
      Drain(['a', 'b', 'c', 'd'])
    result:
      legacy: "[]"
      vim9: "['c', 'd']"

  - id: range-colon
    title: A range starts with a colon
    why: Without it `%`, `+` or a quote would continue or start an expression.
    help: [E1050, vim9-gotchas, cmdline-ranges]
    legacy: |
      call setline(1, ['cat', 'bat'])
      %s/at/ow/
      echo getline(1, '$')
    vim9: |
      setline(1, ['cat', 'bat'])
      :%s/at/ow/
      echo getline(1, '$')
    result: "['cow', 'bow']"

  - id: run-register
    title: So does running a register
    why: A line that starts with `@a` is an expression or an assignment.
    help: [":@"]
    legacy: |
      let @a = 'echo "from a"'
      @a
    vim9: |
      @a = 'echo "from a"'
      :@a
    result: from a

  - id: no-shortening
    title: Flow control is written in full
    why: Short forms such as `:th` or `:en` are too easily read as variables.
    help: [vim9-no-shorten]
    legacy: |
      try
        th 'oops'
      cat
        echo v:exception
      endt
    vim9: |
      try
        throw 'oops'
      catch
        echo v:exception
      endtry
    result: oops

  - id: old-commands
    title: No :t, :k or :x
    why: These are common names for variables. Write `:copy`, `:mark` and `:exit`; `:Print`, `:mode` and `:open` are gone as well.
    help: [E1100, ":copy", ":mark"]
    legacy: |
      call setline(1, 'twin')
      1t.
      2k a
      echo getline("'a") line("'a")
    vim9: |
      setline(1, 'twin')
      :1copy .
      :2mark a
      echo getline("'a") line("'a")
    result: twin 2

  - id: no-append
    title: No :append, :insert or :change
    why: A here-document holds the lines, and a function puts them in the buffer.
    help: [E1100, ":let-heredoc", append()]
    legacy: |
      0append
      first
      second
      .
      echo getline(1, 2)
    vim9: |
      var lines =<< END
      first
      second
      END
      append(0, lines)
      echo getline(1, 2)
    result: "['first', 'second']"

  - id: separators
    title: Separators after :s and :g
    why: After the one-letter form, a colon, dot, dash or space would make it a variable. Use a slash or the full name.
    help: [vim9-gotchas, pattern-delimiter]
    legacy: |
      call setline(1, 'a/b')
      s:/:-:
      echo getline(1)
    vim9: |
      setline(1, 'a/b')
      substitute:/:-:
      echo getline(1)
    result: a-b

  - id: substitute-options
    title: Options do not change patterns
    why: Vim9 script acts as if 'magic' were on, and 'gdefault' and 'edcompatible' off, whatever the user has set.
    help: ["'gdefault'", "'magic'", "'edcompatible'"]
    legacy: |
      set gdefault
      call setline(1, 'aaa')
      s/a/b/
      echo getline(1)
    vim9: |
      set gdefault
      setline(1, 'aaa')
      s/a/b/
      echo getline(1)
    result:
      legacy: bbb
      vim9: baa

  - id: modifiers
    title: A modifier must have a use
    why: Legacy script ignores one that does nothing, or that has no command after it.
    help: [E1176, ":command-modifiers"]
    legacy: |
      if 1
        echo 'inside'
      silent endif
    vim9: |
      if 1
        echo 'inside'
      silent endif
    result:
      legacy: inside
      vim9: |
        inside
        E1176: Misplaced command modifier

  - id: command-block
    title: A block as a command's body
    why: Braces take the place of bars and backslashes in `:command` and `:autocmd`, and their variables stay inside.
    help: [command-block, ":command-repl"]
    legacy: |
      command -nargs=1 Twice
            \ let word = <q-args>
            \ | echo word word
      Twice bye
    vim9: |
      command -nargs=1 Twice {
        var word = <q-args>
        echo word word
      }
      Twice bye
    result: bye bye

  - id: expression-mapping
    title: An expression mapping sees its script
    why: It is evaluated in the script that defined it and in its dialect, so it needs no `<SID>`.
    help: [":map-expression", <SID>]
    legacy: |
      function s:Keys() abort
        return 'ihi'
      endfunction
      nnoremap <expr> Q <SID>Keys()
      normal Q
      echo getline(1)
    vim9: |
      def Keys(): string
        return 'ihi'
      enddef
      nnoremap <expr> Q Keys()
      normal Q
      echo getline(1)
    result: hi

  - id: repeat-substitute
    title: Repeating a substitute
    why: Short forms that are only flags, such as `:sg` or `:dp`, are gone, and `&` needs its colon.
    help: [':&', ':s_flags']
    legacy: |
      call setline(1, 'aaa')
      s/a/b/
      sg
      echo getline(1)
    vim9: |
      setline(1, 'aaa')
      s/a/b/
      :&g
      echo getline(1)
    result: bbb

  - id: leading-not
    title: A line that starts with !
    why: It is a shell command in both dialects. To negate the start of a method call, put it in parentheses.
    help: [':!', method]
    legacy: |
      eval (!0)->string()->setline(1)
      echo getline(1)
    vim9: |
      (!0)->string()->setline(1)
      echo getline(1)
    result:
      legacy: '1'
      vim9: 'true'
