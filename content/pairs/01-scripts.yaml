format: 1
topic: Scripts and comments
pairs:
  - id: comments
    title: Comments start with a hash
    why: A double quote could open a comment or a string. In Vim9 script it always opens a string.
    help: [vim9-differences, ":comment"]
    legacy: |
      " Width of the side bar
      let width = 30  " columns
      echo width
    vim9: |
      # Width of the side bar
      var width = 30  # columns
      echo width
    result: "30"

  - id: comment-after-echo
    title: A comment can follow any expression
    why: After `:echo` a legacy comment would be one more string, so it needs a bar. A hash needs only a space before it.
    help: [":echo", vim9-white-space]
    legacy: |
      echo 6 * 7 | " the answer
    vim9: |
      echo 6 * 7 # the answer
    result: "42"

  - id: alternate-file
    title: The alternate file is %%
    why: The hash is taken by comments, so a file name argument uses `%%` for the alternate file and `%%%` for all arguments.
    help: [":_%%", ":_#"]
    legacy: |
      silent edit first.txt
      silent edit second.txt
      silent edit #
      echo expand('%')
    vim9: |
      silent edit first.txt
      silent edit second.txt
      silent edit %%
      echo expand('%')
    result: first.txt

  - id: mixing
    title: One command in the other dialect
    why: The modifiers `:vim9cmd` and `:legacy` switch the dialect for a single command.
    help: [":vim9cmd", ":legacy"]
    legacy: |
      echo '4' + 1
      vim9cmd echo 1 < 2
    vim9: |
      legacy echo '4' + 1
      echo 1 < 2
    result: |
      5
      true

  - id: stop-at-error
    title: The first error ends the script
    why: Legacy script reports an error and goes on with the next line. Vim9 script stops, so one mistake gives one message.
    help: [vim9-differences, except-compat]
    legacy: |
      echo missing
      echo 'still running'
    vim9: |
      echo missing
      echo 'still running'
    result:
      legacy: |
        E121: Undefined variable: missing
        still running
      vim9: "E121: Undefined variable: missing"

  - id: reload
    title: Sourcing again starts afresh
    why: A Vim9 script loses its variables and functions each time it is sourced, unless it starts with `vim9script noclear`.
    help: [vim9-reload]
    legacy: |
      echo exists('s:seen')
      let s:seen = 1
      if !exists('g:again')
        let g:again = 1
        source <sfile>
      endif
    vim9: |
      echo exists('seen')
      var seen = 1
      if !exists('g:again')
        g:again = 1
        source <sfile>
      endif
    result:
      legacy: |
        0
        1
      vim9: |
        0
        0

  - id: import
    title: Sharing code between scripts
    why: Legacy scripts share through global names. A Vim9 script exports what others may use, and they import it under a name.
    help: [":import", ":export"]
    legacy: |
      call writefile(['let g:lib_size = 8'], 'lib.vim')
      source lib.vim
      echo g:lib_size
    vim9: |
      writefile(['vim9script', 'export var size = 8'], 'lib.vim')
      import './lib.vim'
      echo lib.size
    result: "8"

  - id: number-command
    title: The hash is not a command
    why: In Vi `:#` lists lines with their numbers. Its long name `:number` works in both dialects.
    help: [':number', ':#']
    legacy: |
      call setline(1, 'top')
      echo trim(execute('1#'))
    vim9: |
      setline(1, 'top')
      echo trim(execute(':1number'))
    result: 1 top
