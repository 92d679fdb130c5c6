version: 1
tables:
  variables/types:
    about: Each way in which a variable can get another type on one path, before each use that a compiler may specialise.
    dimensions:
      change:
        whole to fraction: { from: "1", to: "0.5" }
        whole to large: { from: "1", to: "9007199254740992" }
        whole to string: { from: "1", to: '"a"' }
        string to whole: { from: '"a"', to: "1" }
        array to string: { from: "[1]", to: '"ab"' }
        nil to whole: { from: "nil", to: "1" }
      assignment: ["x = {{ change.to }}"]
      way:
        straight: "{{ assignment }}; USE"
        if: "if taken { {{ assignment }} }; USE"
        else: "if !taken { x = {{ change.from }} } else { {{ assignment }} }; USE"
        changed back in else: "if taken { {{ assignment }} } else { x = {{ change.from }} }; USE"
        and: "taken and ({{ assignment }}); USE"
        or: "!taken or ({{ assignment }}); USE"
        condition: "if taken and ({{ assignment }}) { USE }"
        operand: "[taken and ({{ assignment }}), USE][1]"
        loop: "for _ in [0] { if taken { {{ assignment }} } }; USE"
        next iteration: "collect _ in [0, 1] { let r = USE; if taken { {{ assignment }} }; r }"
        loop update: "collect let i = 0; i < 2; ({ i = i + 1; {{ assignment }} }) { USE }"
        before a break: "for true { if taken { {{ assignment }}; break }; x = {{ change.from }}; break }; USE"
        closure: "let f = fn() { {{ assignment }} }; taken and f(); USE"
        later function: "fn f() { g() }; fn g() { {{ assignment }} }; taken and f(); USE"
        after capture: "let f = fn() { USE }; if taken { {{ assignment }} }; f()"
        default: "fn(p = ({{ assignment }})) {}(!taken or nil); USE"
        before an error: "Lx.pcall(fn() { {{ assignment }}; taken and nil(); x = {{ change.from }} }); USE"
        fiber: "let f = Fiber.create(fn() { {{ assignment }} }); taken and Fiber.resume(f); USE"
        shadowed: "({ let x = {{ change.to }}; x }); USE"
        copied: "let y = {{ change.from }}; if taken { y = {{ change.to }} }; x = y; USE"
      use: ["x + 1", "x + x", "x * 3", "x < 1", "-x", "x & 1", "[5, 6][x]", "x[0]"]
      taken: [true, false]
    inputs: [taken]
    quick: { change: [whole to fraction], use: ["x + 1", "[5, 6][x]"] }
    check: "let x = {{ change.from }}; {{ way | replace('USE', '(' ~ use ~ ')') }}"

  variables/inferred:
    about: Each kind of expression whose type a compiler may infer, before each use that it may specialise.
    dimensions:
      source: ["a", "a + 1", "a - 1", "a * 2", "a / 2", "a % 2", "-a", "a and 1", "a or 1", "1 and a", "if a { 1 }",
        "if a { 1 } else { 0.5 }", "({ 1; a })", "[1][a]", ".{ k: 1 }.j", "fn(p = 1) { p }(a)", "Math.floor(a)", "Math.max(a, 1)",
        "tonumber(str(a))", "len(str(a))", "a << 1", "enum { A }.B", "1 / 2", "35184372088831 + 1", "4294967296 * 4294967296"]
      use: ["x + 1", "x * x", "x - 2", "x % 2", "x < 1", "x == 1", "-x", "x | 1", "[5, 6][x]", "x = x + 1"]
      a: [1, 0, 0.5, 35184372088831, 9007199254740992, nil, false, '"a"']
    inputs: [a]
    quick: { use: ["x + 1"] }
    check: "let x = {{ source }}; {{ use }}"

  variables/captures:
    about: Each kind of variable, captured in each way, after each way of leaving its scope.
    dimensions:
      capture:
        read: "push(kept, fn() { v })"
        shared: "push(kept, fn() { v = [v] }); push(kept, fn() { v })"
        assigned afterwards: "push(kept, fn() { v }); v = 8"
        through a function: "push(kept, fn() { fn() { v = [v] } }())"
        by a default: "push(kept, fn(p = v) { p })"
      exit: { end: "0", continue: "continue", break: "break", return: "return 0", error: "nil()" }
      body: ["{{ capture }}; {{ exit }}"]
      variable:
        let: "let v = n; {{ body }}"
        let without a value: "let v; print(v); v = n; {{ body }}"
        pattern: "let .{ u, v } = .{ v: n }; {{ body }}"
        block: "let u = n; if u { let v = u; {{ body }} }"
        if let: "if let v = n { {{ body }} }"
        for-in item: "for v in [n, 5] { {{ body }} }"
        for-in index: "for _, v in [n, 5] { {{ body }} }"
        counter: "let u = 0; for let v = n; u < 2; u = u + 1 { {{ body }} }"
        counter without an update: "let u = 0; for let v = n; u < 2; { u = u + 1; {{ body }} }"
        hoisted function: "fn v() {}; {{ body }}"
        parameter: "fn(v) { {{ body }} }(n)"
        own name: "(fn v() { {{ body }} })()"
    quick: { capture: [shared], exit: [end, break, error] }
    check: |
      let kept = []
      Lx.pcall(fn() { for n in [1, 2] { {{ variable }} } })
      fn(a, b, c) { [a, b, c] }(7, 8, 9)
      map(kept, f => f())

  variables/shadowing:
    about: Each kind of declaration inside each other of the same name, read before, inside and after.
    dimensions:
      body: ["print(v); v = 9; print(v)"]
      inner: &declarations
        let: "let v = '{{ name }}'; {{ it }}"
        let in a block: "({ let v = '{{ name }}'; {{ it }} })"
        pattern: "let .{ v } = .{ v: '{{ name }}' }; {{ it }}"
        if let: "if let v = nil {} else { {{ it }} }"
        for-in: "for v in ['{{ name }}'] { {{ it }} }"
        counter: "for let v = '{{ name }}'; true; 0 { {{ it }}; break }"
        hoisted function: "fn v() {}; {{ it }}"
        later hoisted function: "fn() { {{ it }} }(); fn v() {}"
        parameter: "fn(v) { {{ it }} }('{{ name }}')"
        default: "fn(v, w = { {{ it }} }) {}('{{ name }}')"
        own name: "(fn v(go) { if go { {{ it }} } })(true)"
      between:
        same scope: "print(v); {{ inner }}; print(v)"
        block: "({ {{ inner }} }); print(v)"
        function: "fn() { {{ inner }} }(); print(v)"
      outer: *declarations
    quick: { between: [block], outer: [let, parameter, hoisted function] }
    check: '{{ outer | replace("''", ''"'') }}'

  variables/hoisting:
    about: Two hoisted functions among other items, in each kind of block.
    dimensions:
      before: ["", "let v = 1; let u = fn() { g() };"]
      between: ["", "let w = fn() { f };", "if !x { return 3 };"]
      after: ["[f(), g()]", "g = fn() { 9 }; f()"]
      items: ["{{ before }} fn f() { [g(), x] }; {{ between }} fn g() { x }; {{ after }}"]
      block: ["{{ items }}", "[1, { {{ items }} }]", "collect _ in [0, 1] { {{ items }} }", "fn(p = { {{ items }} }) { p }()"]
    quick: { before: [""] }
    check: "let x = 1; {{ block }}"

  variables/own-name:
    about: Each use of a function's own name, after each way of giving that name another value.
    dimensions:
      change: ["0", "f = other", "fn() { f = other }()", "let f = other", "outer = other"]
      use: ["f(1)", "[f][0](1)", "1->f()", "fn() { f(1) }()", "f == other"]
    quick: {}
    check: |
      let other = fn(_) { "other" }; let outer
      fn f(n) { if n { return "own" }; {{ change }}; {{ use }} };
      [f(), f(1)]

  variables/calls:
    about: Each list of parameters, called with each list of arguments.
    dimensions:
      parameters: ["", "a", "a, b", "a = 1", "a, b = a", "a = b, b = 2", "a = [], b = push(a, 1)", "_, b", "_, _", "_ = 1, b = 2",
        "a = (b = 5), b = 2", "a = fn() { b }, b = 2", "a = .{}", "a = f"]
      body:
        parameters: "let local = 7; [a, b, local]"
        empty: ""
        shadowed: "let c = a; fn b() {}; let a = 7; [a, c]"
      function:
        named: "fn f({{ parameters }}) { {{ body }} }"
        lambda: "f = ({{ parameters }}) => { {{ body }} }"
    quick: { body: [parameters] }
    check: |
      let a = "outer"; let b = "outer"; let f = 0;
      ({ {{ function }}; [f(), f(3), f(nil, 4), f(false, nil), f(3, 4, 5), f()] })

  variables/names:
    about: Names that host languages, compilers and the library treat specially, in each role.
    dimensions:
      word: [plain, __proto__, constructor, prototype, toString, valueOf, hasOwnProperty, length, size, __index, __class__, this, self,
        super, arguments, eval, undefined, "null", NaN, inf, None, class, var, while, end, main, init, _0, __, _t0, __tmp0, tmp1, i,
        format, fnord, iffy, order, nile, e3, len, push, range, keys, str, map, Lx, Math, kind, name, type, value]
      role:
        variable: "let {{ word }} = 1; {{ word }} = {{ word }} + 1; fn() { {{ word }} }()"
        function: "fn {{ word }}(n) { n or {{ word }}(2) }; [{{ word }}, {{ word }}()]"
        absent field: "[.{}.{{ word }}, enum { A }.{{ word }}]"
        field: "let m = .{ {{ word }}: 1 }; m.{{ word }} = .{ k: 2 }; [m, m.k]"
        enum member: "let en = enum { A, {{ word }} }; [en, en.{{ word }}, nameOf(en, 1)]"
        beside sugar: >-
          let {{ word }} = 1; let .{ k } = .{ k: 2 };
          [collect e, n in [3] { [e, n, {{ word }}] }, fn(p = k) { p }(), sort([2, 1], (p, q) => p < q)]
    quick: { word: [__proto__, constructor, len, push, _t0] }
    check: "{{ role }}"

  variables/keywords:
    about: Each keyword where any word is allowed, and where only a name is.
    dimensions:
      word: [and, break, collect, continue, else, enum, "false", fn, for, if, import, in, let, nil, or, return, "true", _]
      role: [".{ {{ word }}: 1 }.{{ word }}", "enum { {{ word }} }", "let m = .{}; m.{{ word }} = 1; m", ".{ {{ word }} }",
        "let {{ word }} = 1; 2", "fn({{ word }}) {}", "fn {{ word }}() {}; 1", "for {{ word }} in [] {}",
        "let .{ {{ word }}: v } = .{}; v"]
    check: "{{ role }}"
