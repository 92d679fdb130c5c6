version: 1
tables:
  nesting/pairs:
    about: Every construct in every position of every other, between variables that show a disturbed stack.
    dimensions:
      construct:
        literal: "2"
        variable: "x"
        assignment: "(x = 2)"
        store: "([0][0] = 2)"
        operator: "(x + 1)"
        and: "(x and 2)"
        or: "(nil or 2)"
        call: "fn(p) { p }(2)"
        arrow: "x->fn(p) { p + 1 }()"
        array: "[x, 2][1]"
        map: ".{ x, k: 2 }.k"
        enum: "enum(2) { A }.A"
        empty block: "{}"
        block: "{ x = 3; 2 }"
        block with a variable: "{ let v = 2; x = v; v }"
        block that ends with let: "{ let v = 2 }"
        block with a pattern: "{ let .{ v } = .{ v: 2 }; v }"
        block with a closure: "{ let v = 2; fn() { v } }()"
        block with a function: "{ fn g() { 2 }; g() }"
        block that ends with a function: "{ fn g() { 2 } }()"
        let: "(let v = 2)"
        if: "if x { 2 }"
        if that is not taken: "if !x { 2 }"
        if else: "if !x { 1 } else if x { let v = 2; v } else { 3 }"
        if let: "if let v = x + 1 { v } else { v }"
        condition loop: "for x < 3 { x = x + 1 }"
        counting loop: "for let i = 0; i < 2; i = i + 1 { x = x + i }"
        for-in: "for e in [1, 2] { x = x + e }"
        collect: "collect e, i in [1, 2] { e + i }[0]"
        counting collect: "collect let i = 2; i < 4; i = i + 1 { i }[0]"
        function: "fn() { x }"
        named function: "fn g() { x }"
        recursion: "fn g(n) { if n < 2 { g(n + 1) } else { n } }(0)"
        lambda: "(p => p + x)(1)"
        default: "fn(p = x + 1) { p }()"
        return: "fn() { return 2 }()"
      position: &positions
        initializer: "{{ it }}"
        parentheses: "({{ it }})"
        assigned: "(x = {{ it }})"
        left operand: "({{ it }} == x)"
        right operand: "(10 + {{ it }})"
        negated: "-{{ it }}"
        left of and: "({{ it }} and 5)"
        right of and: "(x and {{ it }})"
        right of or: "(!x or {{ it }})"
        callee: "[fn(p) { p }, {{ it }}][0](5)"
        first argument: "fn(p, q) { [p, q] }({{ it }}, 5)"
        last argument: "fn(p, q) { [p, q] }(5, {{ it }})"
        argument of a native: "str({{ it }})"
        input of an arrow: "{{ it }}->str()"
        element: "[5, {{ it }}, 6]"
        map value: ".{ k: {{ it }} }"
        map key: ".{ [{{ it }}]: 5 }"
        index: "[5, 6, 7][{{ it }}]"
        stored index: "([5, 6, 7][{{ it }}] = 8)"
        stored value: "(.{}.k = {{ it }})"
        unused item: "({ {{ it }}; 5 })"
        unused initializer: "({ let u = {{ it }}; 5 })"
        last item: "({ let u = 5; x = u; {{ it }} })"
        pattern: "({ let .{ u } = .{ u: {{ it }} }; u })"
        condition: "(if {{ it }} { 5 } else { 6 })"
        if let: "(if let u = {{ it }} { u })"
        branch: "(if x { {{ it }} } else { 5 })"
        else branch: "(if !x { 5 } else { {{ it }} })"
        else if: "(if !x { 5 } else if {{ it }} { 6 })"
        loop condition: "(collect {{ it }} and len(log) < 2 { len(push(log, 0)) })"
        loop init: "(collect let j = {{ it }}; len(log) < 2; push(log, 0) { j })"
        loop update: "(collect let j = 0; j < 2; [j = j + 1, {{ it }}] { j })"
        sequence: "(collect u in [{{ it }}] { u })"
        loop body: "(for u in [5, 6] { {{ it }} })"
        counting body: "(for let j = 0; j < 2; j = j + 1 { {{ it }} })"
        collect body: "(collect u in [5, 6] { {{ it }} })"
        function body: "fn() { {{ it }} }()"
        lambda body: "(u => {{ it }})(5)"
        assigned function: "({ let u; u = fn() { [5, {{ it }}] }; u() })"
        stored function: "({ let u = .{}; u.f = fn() { [5, {{ it }}] }; u.f() })"
        hoisted function: "({ fn h() { [5, {{ it }}] }; h() })"
        default: "fn(u, w = {{ it }}) { [u, w] }(5)"
        default of a lambda: "((u, w = {{ it }}) => [u, w])(5)"
        returned: "fn() { return {{ it }} }()"
    quick:
      construct: [variable, block with a variable, if let, collect, named function]
      position: [initializer, right operand, last argument, map key, stored value, unused item, condition, loop update,
        collect body, assigned function, default]
    check: &between |
      let x = 1; let log = []
      let r = {{ it }}
      let y = 7; [r, x, y]

  nesting/items:
    about: Each kind of item as the only, the first and the last item of each kind of block.
    dimensions:
      item: ["2", "let v = 2", "let v", "let v = print(2)", "let .{ v } = .{ v: print(2) }; 2", "fn g() { 2 }", "fn() { x }", "p => x",
        "x = 2", "-x", "x.k", "[print(2)]", ".{ k: print(2) }", ".{ [len(str(print(2)))]: 1 }", "enum { A }", "x and print(2)",
        "if x { let v = 2 }", "if print(2) {}", "for nil {}", "collect e in [2] { e }", "{ fn g() { 2 } }"]
      place: { only: "{{ item }}", first: "{{ item }}; 3", last: "x = 3; {{ item }}" }
      block:
        function: "{{ it }}"
        branch: "if x { {{ it }} }"
        operand: "[1, { {{ it }} }]"
        loop: "let n = 0; for n < 1 { n = 1; {{ it }} }"
        collect: "collect _ in [0, 1] { {{ it }} }"
        assigned function: "let f; f = fn() { {{ it }} }; f()"
    distinct: [item]
    quick: { block: [function], place: [only, first] }
    check: "let x = len([0]); {{ block }}"

  nesting/errors:
    about: A use that the rules on names forbid, in every position.
    dimensions:
      construct: { own initializer: "r", before the declaration: "later()", discard: "_", assigned builtin: "(len = 1)" }
      position: *positions
    distinct: [construct]
    check: |
      let x = 1; let log = []
      let r = {{ it }}
      fn later() { 2 }
      r

  nesting/triples:
    about: The constructs that take stack slots, two positions deep.
    dimensions:
      construct:
        block with a variable: "({ let v = 2; x = v; v })"
        collect: "(collect e in [1, 2] { e })[1]"
      inner: &common-positions
        right operand: "(10 + {{ it }})"
        right of and: "(x and {{ it }})"
        argument: "Math.max(0, {{ it }})"
        element: "[5, {{ it }}][1]"
        map value: ".{ k: {{ it }} }.k"
        assigned: "(x = {{ it }})"
        stored value: "(.{}.k = {{ it }})"
        initializer: "({ let u = {{ it }}; u })"
        unused item: "({ {{ it }}; 5 })"
        condition: "(if {{ it }} { 5 } else { 6 })"
        branch: "(if x { {{ it }} })"
        sequence: "(collect u in [{{ it }}] { u })[0]"
        collect body: "(collect u in [5, 6] { {{ it }} })[1]"
        loop update: "(collect let j = 0; j < 2; [j = j + 1, {{ it }}] { j })[0]"
        function body: "fn() { {{ it }} }()"
        default: "fn(w = {{ it }}) { w }()"
      outer: *common-positions
    check: *between

  nesting/jumps:
    about: Each jump from every position inside a loop, taken and not taken.
    dimensions:
      jump: &jumps
        return: "return 9"
        break: "break"
        continue: "continue"
        error: "nil()"
      block: ["({ let v = 2; if taken { {{ jump }} }; v })"]
      position: *positions
      loop: ["collect n in [0, 1] { let z = n; push(seen, {{ it }}); z }"]
      taken: [true, false]
    inputs: [taken]
    quick: { jump: [return, break, continue], position: [initializer, last argument, condition, loop body] }
    # A `continue` in a loop's header may go on with that loop for ever.
    check: |
      {% if jump != "continue" or "(collect" not in position or " in [" in position %}
      let x = 1; let log = []; let seen = []
      let r = {{ loop }}
      let y = 7; [r, x, y, seen]
      {% endif %}

  nesting/loops:
    about: Each jump out of each kind of loop in each other, past variables that closures hold.
    dimensions:
      jump: *jumps
      guard:
        if: "if n == 2 { {{ it }} }"
        and: "({ n == 2 and {{ it }} })"
        else: "if n != 2 { 0 } else { let w = n; push(kept, fn() { w }); {{ it }} }"
        none: "({ {{ it }} })"
      body: ["n = n + 1; let v = n; push(kept, fn() { v = v + 10 }); {{ it }}; v"]
      inner: &loops
        condition: "for n < 3 { {{ it }} }"
        counting: "for let i = 0; i < 3; i = i + 1 { {{ it }} }"
        for-in: "for e, i in [0, 1, 2] { {{ it }} }"
        collect: "collect e in [0, 1, 2] { {{ it }} }"
        counting collect: "collect let i = 0; i < 3; i = i + 1 { {{ it }} }"
        condition collect: "collect n < 3 { {{ it }} }"
      outer:
        none: "{{ it }}"
        for: "for o in [0, 1] { let t = o; {{ it }}; push(kept, fn() { t }) }"
        collect: "collect let o = 0; o < 2; o = o + 1 { [o, {{ it }}] }"
    quick: { guard: [if], outer: [none] }
    check: |
      let n = 0; let kept = []
      let r = Lx.pcall(fn() { let r = {{ outer }}; let y = 7; [r, y] }).value;
      [r, n, map(kept, f => f())]

  nesting/bare-jumps:
    about: Each jump as a bare operand or item of each construct, where most are errors.
    dimensions:
      jump: ["return 9", "(return)", "break", "continue"]
      place: ["{{ jump }}", "{{ jump }}; 1", "1 and {{ jump }}", "nil or {{ jump }}", "if x { {{ jump }} }; 1",
        "if x { {{ jump }}; 1 }", "if x { 1 } else { {{ jump }} }", "({ {{ jump }} }); 1", "(1 and {{ jump }}); 1",
        "fn() { {{ jump }} }()", "(() => {{ jump }})()", "fn(p = { {{ jump }} }) { p }()", "let v = { {{ jump }} }; v"]
      scope:
        function: "{{ it }}"
        loop: "collect _ in [0, 1] { {{ it }} }"
    check: "let x = 1; {{ scope }}"

  nesting/order:
    about: Each construct with two operands, where the second changes what the first has read.
    dimensions:
      place:
        local: { setup: "let x = 1", at: "x" }
        field: { setup: "let o = .{ x: 1 }", at: "o.x" }
        element: { setup: "let o = [1]", at: "o[0]" }
      effect:
        assignment: "({{ place.at }} = 2)"
        call: "fn() { {{ place.at }} = 2 }()"
        block: "({ {{ place.at }} = 2; 2 })"
      read: { plain: "{{ place.at }}", in an operator: "({{ place.at }} + 0)", in an array: "[{{ place.at }}][0]" }
      construct:
        operator: "{{ read }} - {{ effect }}"
        comparison: "{{ read }} < {{ effect }}"
        greater: "{{ read }} >= {{ effect }}"
        reversed: "{{ effect }} - {{ read }}"
        arguments: "fn(p, q) { [p, q] }({{ read }}, {{ effect }})"
        callee: "[0, p => 1, p => 2][{{ read }}]({{ effect }})"
        arrow: "{{ read }}->fn(p, q) { [p, q] }({{ effect }})"
        array: "[{{ read }}, {{ effect }}]"
        map entry: ".{ [{{ read }}]: {{ effect }} }"
        map values: ".{ p: {{ read }}, q: {{ effect }} }.p"
        index: "[[0], [5, 6, 7], [8, 9, 10]][{{ read }}][{{ effect }}]"
        store: "{ let t = [0, 0, 0]; t[{{ read }}] = {{ effect }}; t }"
        update: "{{ place.at }} = {{ read }} + {{ effect }}"
    distinct: [place]
    quick: { place: [local], read: [plain], effect: [call] }
    check: "{{ place.setup }}; {{ construct }}"

  nesting/temporaries:
    about: A value that is kept in a variable while another effect happens, which a compiler may try to inline.
    dimensions:
      a: ["f(1)", "x", "o.k", "(x and f(1))"]
      b: ["f(2)", "{ f(2); x }", "(nil and f(2))"]
      use: ["let t = {{ a }}; let u = {{ b }}; [u, t]", "let t = {{ a }}; {{ b }}; t", "let t = {{ a }}; if {{ b }} { t }",
        "let t = {{ a }}; collect _ in [0, 1] { {{ b }}; t }", "let t = {{ a }}; let h = fn() { t }; {{ b }}; h()",
        "let t = {{ a }}; nil and t; {{ b }}", "let t = {{ a }}; x = 9; o.k = 9; t"]
    distinct: [use]
    quick: { a: ["f(1)", "x"], b: ["f(2)"] }
    check: "let x = 1; let o = .{ k: 1 }; fn f(n) { print(n); x = x * 2; o.k = x; n }; {{ use }}"

  nesting/effects:
    about: Calls in every pair of positions of one construct, which must run once each and in order.
    dimensions:
      construct: ["A + B", "A > B", "A <= B", "A != B", "A and B", "!A or B", "[A, B]", ".{ [A]: B }", ".{ k: A, k: B }", "[0, A][B]",
        "[0, A][1] = B", "[0, 0][A] = B", "[f][A - 1](B)", "A->Math.max(B)", "A->[f, f, f][B]()", "fn() {}(A, B)",
        "fn(p = A, q = B) {}()", "if A { B }", "for e in [A, 1] { B }", "for let i = A; i < B; i = i + 1 {}", "-A * 0 * B",
        "{ let .{ p, q } = .{ p: A, q: B }; p }", "{ let p = A; let q = B; q + p }", "{ let p = A; B; p }"]
      shape:
        call: "f(N)"
        nested call: "f(f(N))"
        block: "({ print(N); N })"
        field of a call: ".{ v: f(N) }.v"
      use: ["let r = EXPRESSION; r", "EXPRESSION; 0", "let unused = EXPRESSION; 0"]
    quick: { shape: [call], use: ["EXPRESSION; 0"] }
    check: |
      let f = fn(n) { print(n); n };
      {{ use | replace("EXPRESSION", construct | replace("A", shape | replace("N", "1")) | replace("B", shape | replace("N", "2"))) }}

  nesting/depth:
    about: Each construct nested in itself, so deeply that a compile time which doubles at each level never ends.
    form: program
    dimensions:
      construct:
        parentheses: { open: "(", close: ")" }
        array: { open: "[", close: "][0]" }
        map: { open: ".{ k: ", close: " }.k" }
        block: { open: "{ ", close: " }" }
        call: { open: "f(", close: ")" }
        operator: { open: "x + (", close: ")" }
        and: { open: "x and (", close: ")" }
        assignment: { open: "x = ", close: "" }
        initializer: { open: "{ let v = ", close: "; v }" }
        pattern: { open: "{ let .{ v, w } = .{ v: ", close: " }; v }" }
        condition: { open: "if ", close: " { 1 }" }
        branch: { open: "if x { ", close: " } else { 0 }" }
        sequence: { open: "collect e in [", close: "] { e }[0]" }
        loop body: { open: "collect e in [1] { ", close: " }[0]" }
        counting loop: { open: "for let i = 0; i < 1; i = i + 1 { x = ", close: " }" }
        loop that changes a type: { open: "{ let v = 1; for _ in [0] { v = str(", close: ") }; v }" }
        loop bound: { open: "collect let i = 0; i < (", close: "); i = i + 1 { return 1 }[0]" }
        function: { open: "fn() { ", close: " }()" }
        lambda: { open: "(p => ", close: ")(1)" }
        default: { open: "fn(p = ", close: ") { p }()" }
        default of a lambda: { open: "((p = ", close: ") => p)()" }
        arrow: { open: "x->f(", close: ")" }
        chain of arrows: { open: "", close: "->f()" }
        chain of stores: { open: "[0][0] = ", close: "" }
      depth: [9, 19, 32]
    quick: { depth: [9], construct: [call, initializer, default of a lambda, sequence] }
    check: |
      let x = 1; let f = fn(p) { p }
      println(fn() { {{ construct.open * depth }}x{{ construct.close * depth }} }())
