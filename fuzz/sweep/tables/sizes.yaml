version: 1
tables:
  sizes/variables:
    about: Each construct that uses a slot number, after each number of variables.
    dimensions:
      count: [14..17, 62..64, 126..128, 250..257]
      use:
        read and assign: "let z = a; z = z + 1; [z, z * z]"
        pending operands: "[a, [a, a + 1], a]"
        closure: "let z = a; fn() { z = z + 1 }(); z"
        counting loop: "let z = 0; for let i = 0; i < 3; i = i + 1 { z = z + i }; z"
        for-in: "collect e, i in [a, 6] { e + i }"
        block: "({ let z = a; z + 1 }) + 1"
        pattern: "let .{ y, z } = .{ y: a, z: 6 }; y + z"
        index: "let y = [a]; let z = 0; y[z] = y[z] + 1"
    quick: { count: [253, 255], use: [read and assign, closure] }
    # Parameters are the shortest way to declare many variables that no optimiser can remove.
    check: |
      fn(a{% for i in range(1, count) %}, v{{ i }}{% endfor %}) {
        let r = { {{ use }} }; [r, a, v{{ count - 1 }}]
      }(5)

  sizes/scopes:
    about: Each way of leaving a scope that has each number of variables.
    dimensions:
      count: [15..17, 127, 128, 250..257]
      exit:
        end of a block: "[1, ({ LETS; v0 }), 2]"
        break: "for true { LETS; break }; 1"
        continue: "collect e in [1, 2] { LETS; if e == 1 { continue }; e }"
    check: |
      {% set lets %}let v0 = a{% for i in range(1, count) %} let v{{ i }} = v{{ i - 1 }}{% endfor %}; a = v{{ count - 1 }}{% endset %}
      let a = [5]; let r = { {{ exit | replace("LETS", lets) }} }; let y = 7; [r, a, y]

  sizes/constants:
    about: Each construct that uses the number of a constant, after each number of constants.
    dimensions:
      count: [126..128, 252..257]
      use:
        literal: '[0.25, "text"]'
        operand: "[a + 0.25, a == 5.25, a < 70000]"
        field: "o.field = o.other; [o.field, o.method(1)]"
        map: ".{ key: 1 }"
        pattern: "let .{ other } = o; other"
        closure: "fn() { a }()"
        builtin: "Math.floor(len(str(a)))"
        enum: "enum { A, B = 300 }"
        counting loop: "collect let i = 1000; i < 1003; i = i + 1 { i }"
    quick: { count: [255], use: [literal, field, closure, builtin] }
    check: |
      fn(a, o) {
        let all = [{% for row in range(count) | batch(50) %}[{% for i in row %}{{ i }}.5, {% endfor %}], {% endfor %}]
        let r = { {{ use }} }; [r, all[0][0]]
      }(5, .{ other: 6, method: x => x })

  sizes/captures:
    about: Reading, assigning and passing on the last of each number of captured variables.
    dimensions:
      count: [16, 17, 127..129, 254..257]
      use: ["v{{ count - 1 }} = v0 + 1", "fn() { v{{ count - 1 }} = v0 + 1 }()"]
    check: |
      {% set half = count // 2 %}
      fn(v0{% for i in range(1, half) %}, v{{ i }}{% endfor %}) {
        fn(v{{ half }}{% for i in range(half + 1, count) %}, v{{ i }}{% endfor %}) {
          fn() { [{% for row in range(count) | batch(50) %}[{% for i in row %}v{{ i }}, {% endfor %}], {% endfor %}]->len() + ({{ use }}) }()
          + v{{ count - 1 }} + v0
        }()
      }(5)

  sizes/lists:
    about: Each kind of list, with each number of members.
    dimensions:
      count: [15..17, 31..33, 63..65, 127..129, 254..257, 512]
      numbers: ["{{ range(count) | join(', ') }}"]
      list:
        array: "let a = [{{ numbers }}]; [len(a), a[0], last(a)]"
        arguments: "fn(a, b) { [a, b] }({{ numbers }})"
        arguments of a native: "Math.max({{ numbers }})"
        arguments of an arrow: "1->Math.max({{ numbers }})"
        arguments of Lx.pcall: "Lx.pcall(fn(a, b) { [a, b] }, {{ numbers }}).value"
        arguments of a fiber: "Fiber.resume(Fiber.create(fn(a, b) { [a, b] }), {{ numbers }}).value"
        parameters: "fn(p{{ numbers | replace(', ', ', p') }} = 7) { [p0, p{{ count - 1 }}] }(1)"
        map: "let m = .{ k{{ numbers | replace(', ', ': 1, k') }}: 2 }; [len(keys(m)), m.k0, m.k{{ count - 1 }}]"
        enum: "let e = enum { M{{ numbers | replace(', ', ', M') }} }; [e.M{{ count - 1 }}, nameOf(e, {{ count - 1 }})]"
    distinct: [list]
    quick: { count: [255, 256], list: [array, arguments, enum] }
    check: "{{ list }}"

  sizes/repeats:
    about: Chains, jumps and functions, each number of times in one construct.
    dimensions:
      count: [16, 17, 64, 65, 100, 256, 257]
      repeat:
        terms: "a{{ ' + a' * (count - 1) }}"
        or: "{{ 'nil or ' * (count - 1) }}a"
        fields: "let o = .{ a }; o.o = o; o{{ '.o' * (count - 1) }}.a"
        else if: "{{ 'if !a {} else ' * (count - 1) }}{ a }"
        breaks: "collect e in [nil, 1] { {{ 'if e { break } ' * count }}a }"
        continues: "collect e in [1, nil] { {{ 'if e { continue } ' * count }}a }"
        functions: "last([{{ '() => 0, ' * (count - 1) }}() => a])()"
    distinct: [repeat]
    check: "let a = len([0]); {{ repeat }}"

  sizes/jumps:
    about: Each jump over each length of code around 2^7 and 2^8 bytes or instructions.
    dimensions:
      length: [30..33, 41..43, 62..65, 84..86, 124..129, 252..257]
      code: ["{{ '!' * (length % 8) }}[{{ 'a, ' * (length - length % 8) }}]"]
      jump:
        if: "if a { {{ code }}; 1 } else { 2 }"
        else: "if a { 1 } else { {{ code }}; 2 }"
        or: "type(a or {{ code }})"
        loop: "collect let i = 0; i < 2; i = i + 1 { {{ code }}; i }"
      a: [true, false]
    inputs: [a]
    quick: { length: [128], jump: [if, loop] }
    check: "{{ jump }}"

  sizes/names:
    about: Names and numbers of each length.
    form: module
    dimensions:
      size: [31..33, 63..65, 127..129, 254..257, 1023..1025]
      token:
        name: "let {{ 'v' * size }} = 1; let {{ 'v' * (size - 1) }}w = 2; println({{ 'v' * size }})"
        function name: "fn {{ 'f' * size }}() {}; println(len(str({{ 'f' * size }})))"
        number: "println({{ '0' * (size - 1) }}7, 0.{{ '0' * size }}7 > 0)"
        string: 'let s = "{{ "x" * (size - 1) }}y"; println(len(s), last(s))'
    distinct: [token]
    quick: { size: [255, 256] }
    check: "{{ token }}"

  sizes/text:
    about: Long strings, and errors on each line and column.
    form: program
    dimensions:
      size: [256, 257, 65535..65537]
      part:
        string: 'let s = "{% for i in range(size) %}{{ i * i % 65521 % 10 }}{% endfor %}"; println(len(s), last(s))'
        repetitive string: 'println(len("{{ "x" * size }}"))'
        line of an error: "{{ '\\n' * (size - 1) }}nil()"
        line of a syntax error: "{{ '\\n' * (size - 1) }})"
        column of a syntax error: "{{ ' ' * size }})"
    distinct: [part]
    quick: { size: [257], part: [line of an error] }
    check: "{{ part }}"

  sizes/modules:
    about: Each number of imports of one module.
    form: program
    dimensions:
      count: [2, 16, 255..257]
    files:
      m.lx: "fn(n) { n + 1 }"
    check: |
      let n = 0
      {% for i in range(count) %}
      n = (import "m.lx")(n)
      {% endfor %}
      println(n)
