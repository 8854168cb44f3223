format: 1
topic: Line breaks and white space
pairs:
  - id: continue-brackets
    title: Inside brackets, just break the line
    why: A list, dictionary or call that is still open goes on in the next line, and comments fit between the items.
    help: [vim9-line-continuation, line-continuation]
    legacy: |
      let modes = [
            \ 'normal',
            "\ the most used
            \ 'insert',
            \ ]
      echo modes
    vim9: |
      var modes = [
        'normal',
        # the most used
        'insert',
      ]
      echo modes
    result: "['normal', 'insert']"

  - id: continue-operator
    title: Break before or after an operator
    why: An operator, or the arrow of a method call, at the start of a line continues the expression above.
    help: [vim9-line-continuation]
    legacy: |
      let path = 'doc'
            \ . '/help.txt'
      echo path
            \ ->split('/')
            \ ->len()
    vim9: |
      var path = 'doc'
        .. '/help.txt'
      echo path
        ->split('/')
        ->len()
    result: "2"

  - id: continue-bar
    title: A leading bar continues a command list
    why: The commands of an `:autocmd` or `:command` go on where a line starts with a bar. Other long commands still need the backslash.
    help: [vim9-line-continuation, ":bar"]
    legacy: |
      autocmd User Ping if &modifiable
            \ | echo 'pong'
            \ | endif
      doautocmd User Ping
    vim9: |
      autocmd User Ping if &modifiable
            | echo 'pong'
            | endif
      doautocmd User Ping
    result: pong

  - id: space-operators
    title: Operators need space on both sides
    why: Vim9 script requires it around `=` and most operators, and after a comma.
    help: [vim9-white-space, E1004]
    legacy: |
      let top=max([1,2])+3
      echo top
    vim9: |
      var top = max([1, 2]) + 3
      echo top
    result: "5"

  - id: space-slice
    title: So does the colon of a slice
    why: Without the spaces, `s:e` would be a script-local variable and not two indexes.
    help: [vim9-white-space, sublist]
    legacy: |
      let digits = [0, 1, 2, 3]
      echo digits[1:2] digits[2:]
    vim9: |
      var digits = [0, 1, 2, 3]
      echo digits[1 : 2] digits[2 :]
    result: "[1, 2] [2, 3]"

  - id: no-space
    title: Where space is not allowed
    why: None may come between a function and its parenthesis, or between an option and its `=` in `:set`.
    help: [vim9-white-space, E1205]
    legacy: |
      set tabstop =4
      call setline (1, &tabstop)
      echo getline(1)
    vim9: |
      set tabstop=4
      setline(1, &tabstop)
      echo getline(1)
    result: "4"

  - id: continue-header
    title: A function's header can span lines
    why: The break goes between the arguments.
    help: [vim9-line-continuation, ':def']
    legacy: |
      function Pad(text,
            \ width) abort
        return printf('%*s|', a:width, a:text)
      endfunction
      echo '|' . Pad('ab', 4)
    vim9: |
      def Pad(text: string,
          width: number): string
        return printf('%*s|', width, text)
      enddef
      echo '|' .. Pad('ab', 4)
    result: '|  ab|'

  - id: continue-command
    title: Other commands keep the backslash
    why: Vim cannot tell where the arguments of `:set` or `:syntax` end. A comment between such lines starts with a hash and a backslash.
    help: [line-continuation-comment, vim9-line-continuation]
    legacy: |
      set tabstop=4
            "\ to match
            \ shiftwidth=4
      echo &shiftwidth
    vim9: |
      set tabstop=4
            #\ to match
            \ shiftwidth=4
      echo &shiftwidth
    result: '4'
