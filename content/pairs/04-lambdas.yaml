format: 1
topic: Lambdas and callbacks
pairs:
  - id: lambda
    title: The arrow is =>
    why: The legacy form looks like a dictionary and shares its arrow with method calls. The Vim9 form can also carry types.
    help: [vim9-lambda, expr-lambda]
    legacy: |
      let Double = {n -> n * 2}
      echo Double(21)
    vim9: |
      var Double = (n: number): number => n * 2
      echo Double(21)
    result: "42"

  - id: string-callback
    title: A lambda in place of a string
    why: A string is evaluated when it is used and cannot see the local variables of a compiled function. An underscore ignores an argument.
    help: [vim9-ignored-argument, map(), v:val]
    legacy: |
      echo map([1, 2, 3], 'v:val * 10')
    vim9: |
      echo map([1, 2, 3], (_, n) => n * 10)
    result: "[10, 20, 30]"

  - id: extra-arguments
    title: The number of arguments must match
    why: A legacy lambda drops arguments that it did not ask for. A Vim9 lambda takes them only with `..._`.
    help: [vim9-lambda-arguments]
    legacy: |
      let First = {a -> a}
      echo First(1, 2, 3)
    vim9: |
      var First = (a, ..._) => a
      echo First(1, 2, 3)
    result: "1"

  - id: inline-function
    title: A lambda with statements
    why: A block after the arrow holds commands. Legacy script needs a named function for that.
    help: [inline-function]
    legacy: |
      function s:Clamp(key, n) abort
        if a:n > 9
          return 9
        endif
        return a:n
      endfunction
      echo map([4, 12], function('s:Clamp'))
    vim9: |
      var Clamp = (_, n: number): number => {
        if n > 9
          return 9
        endif
        return n
      }
      echo map([4, 12], Clamp)
    result: "[4, 9]"

  - id: lambda-dict
    title: Returning a dictionary
    why: A brace after the arrow would open a block, so the dictionary goes in parentheses.
    help: [vim9-curly]
    legacy: |
      let Item = {text -> {'word': text}}
      echo Item('vim')
    vim9: |
      var Item = (text) => ({word: text})
      echo Item('vim')
    result: "{'word': 'vim'}"

  - id: lambda-method
    title: A lambda as a method
    why: After `->` a Vim9 lambda stands in parentheses.
    help: [method]
    legacy: |
      echo 5->{n -> n + 1}()
    vim9: |
      echo 5->((n) => n + 1)()
    result: "6"

  - id: filter-boolean
    title: filter() wants a boolean
    why: The callback must give true, false, zero or one. Any other number is an error, so write the comparison out.
    help: [filter(), vim9-boolean]
    legacy: |
      echo filter([3, 4, 5], {_, n -> n % 3})
    vim9: |
      echo filter([3, 4, 5], (_, n) => n % 3 != 0)
    result: "[4, 5]"

  - id: map-type
    title: map() keeps the type of the items
    why: A declared list of numbers cannot turn into a list of strings. `mapnew()` makes a new list.
    help: [mapnew(), map()]
    legacy: |
      let ids = [1, 2]
      echo map(ids, {_, n -> 'id' . n})
    vim9: |
      var ids: list<number> = [1, 2]
      echo mapnew(ids, (_, n) => 'id' .. n)
    result: "['id1', 'id2']"
