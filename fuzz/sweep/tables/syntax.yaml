version: 1
tables:
  syntax/dropped:
    about: Each production with each token dropped, doubled or swapped with the next, or cut off after it.
    form: module
    dimensions:
      production: &productions
        let: "let b = 1"
        pattern: "let .{ b , c : d } = .{ }"
        assignment: "a = 2"
        store: "[ 0 ] [ 0 ] = a"
        field: ".{ } . k = a"
        operators: "- a + ! a"
        group: "( a or a )"
        call: "print ( a , 2 )"
        arrow: "a -> print ( )"
        array: "[ a , 2 ]"
        map: ".{ k : 1 , [ a ] : 2 , a }"
        enum: "enum ( 1 ) { A , B = 5 }"
        if: "if a { 1 } else if a { } else { }"
        condition loop: "for nil { break }"
        three-part loop: "for let i = 0 ; nil ; a { break }"
        for-in: "collect e , i in [ ] { continue }"
        function: "fn f ( p , q = 1 ) { return p }"
        lambda: "( p , q = 1 ) => p"
        short lambda: "p => { p }"
      at: [0..15]
      edit: [dropped, doubled, swapped, cut]
    quick: { edit: [dropped] }
    check: |
      {% set tokens = production | split %}
      {% if at < tokens | length %}
      {% set after = {
        "dropped": tokens[at + 1:], "doubled": [tokens[at]] + tokens[at:], "cut": [tokens[at]],
        "swapped": tokens[at + 1:at + 2] + [tokens[at]] + tokens[at + 2:] } %}
      let a = 1; {{ (tokens[:at] + after[edit]) | join(" ") }}{% endif %}

  syntax/inserted:
    about: Each production with a token of each class put in at each place.
    form: module
    dimensions:
      production: *productions
      at: [0..16]
      token: [a, "1", '"s"', "(", ")", "[", "]", "{", "}", ".{", ",", ".", ":", ";", "=", "-", "*", "!", "->", "=>", and, let, fn,
        if, else, for, in, enum, import, return, break]
    check: |
      {% set tokens = production | split %}
      {% if at <= tokens | length %}
      let a = 1; {{ (tokens[:at] + [token] + tokens[at:]) | join(" ") }}
      {% endif %}

  syntax/neighbours:
    about: Each kind of item followed by each other, with nothing but white space between them.
    form: module
    dimensions:
      first: &items ["a", "1", '"s"', "[a]", "(a)", "-a", "!a", "{ a }", ".{ a }", "enum { A }", "a = 2", "if a { print }",
        "for !a {}", "fn() { 3 }", "p => p", "p => { p }"]
      second: *items
    quick: { first: ["a", "if a { print }"] }
    check: |
      let a = 1
      println(Lx.pcall(fn() {
        {{ first }}
        {{ second }}
      }).value)

  syntax/enums:
    about: Each kind of start and of value in an enum.
    dimensions:
      start: ["", "(1.0)", "(0.5)", "(-1)", "(255)", "(2147483647)", "(9007199254740990)"]
      members: ["", "A, B", "A, B,", "A = 1, B", "A, B = 0", "A = 1, B = 0, C", "A, A", "A = 0.5", "A = 4294967296, B", "A = -1, B"]
    check: "let a = 1; let e = enum{{ start }} { {{ members }} }; [e, keys(e), nameOf(e, e.B)]"
