version: 1
tables:
  operators/values:
    about: Every binary operator on every pair of boundary values.
    dimensions:
      operator: &operators ["+", "-", "*", "/", "%", "==", "!=", "<", "<=", ">", ">=", "&", "|", "^", "<<", ">>", "and", "or"]
      a: &values
        1: "1"
        0: "0"
        -1: "-1"
        2: "2"
        -7: "-7"
        0.5: "0.5"
        -1.5: "-1.5"
        31: "31"
        32: "32"
        255: "255"
        256: "256"
        65536: "65536"
        2^31-1: "2147483647"
        2^31: "2147483648"
        -2^31: "-2147483648"
        -2^31-1: "-2147483649"
        2^32: "4294967296"
        2^45-1: "35184372088831"
        -2^45: "-35184372088832"
        2^47-1: "140737488355327"
        2^51-1: "2251799813685247"
        2^53-1: "9007199254740991"
        2^53: "9007199254740992"
        -2^53: "-9007199254740992"
        2^62: "4611686018427387904"
        2^63-1024: "9223372036854774784"
        2^63: "9223372036854775808"
        -2^63: "-9223372036854775808"
        tiny: "0.0000001"
        negative zero: "0 / -1"
        infinity: "1 / 0"
        -infinity: "-1 / 0"
        NaN: "0 / 0"
        nil: "nil"
        true: "true"
        false: "false"
        string: '"a"'
        empty string: '""'
        numeral: '"1"'
        array: "[1]"
        map: ".{}"
        enum: "enum { A }"
        function: "fn() {}"
      b: *values
      context:
        value: "a {{ operator }} b"
        condition: "if a {{ operator }} b { 1 } else { 2 }"
    inputs: [a, b]
    distinct: [operator]
    quick:
      b: [1, 0, -1, 0.5, 31, 32, 2^31-1, -2^31, 2^32, 2^45-1, 2^53, NaN, nil, string]
      context: [value]
    check: "{{ context }}"

  operators/shapes:
    about: Every binary operator by the shape of each operand and by the context of the result.
    dimensions:
      operator: *operators
      a: &few-values { 3: "3", 0: "0", -0.5: "-0.5", 2^53: "9007199254740992", NaN: "0 / 0", nil: "nil", string: '"a"' }
      left: &shapes
        local: { outer: "", setup: "let {{ name }} = {{ it }};", read: "{{ name }}" }
        captured: { outer: "let {{ name }} = {{ it }};", setup: "", read: "{{ name }}" }
        field: { outer: "", setup: "let {{ name }} = .{ x: {{ it }} };", read: "{{ name }}.x" }
        call: { outer: "", setup: "let {{ name }} = fn() { {{ it }} };", read: "{{ name }}()" }
      b: *few-values
      right: *shapes
      expression: ["{{ left.read }} {{ operator }} {{ right.read }}"]
      context: &contexts
        value: "{{ it }}"
        condition: "if {{ it }} { 1 } else { 2 }"
        store: "let r; r = {{ it }}; r"
        store into the operand: "{% if '(' not in left.read %}{{ left.read }} = {{ it }}; {{ left.read }}{% endif %}"
        unused: "{{ it }}; 0"
        loop header: "let r = 0; for {{ it }} { r = 1; break }; r"
    inputs: [a, b]
    distinct: [operator]
    quick: { left: [local], right: [local], context: [condition, store into the operand, unused] }
    check: &in-shape |
      {% if context %}
      {{ left.outer }}{{ right.outer }}
      {% if left.outer or right.outer %}fn() { {% endif %}{{ left.setup }}{{ right.setup }}
      {{ context }}{% if left.outer or right.outer %} }(){% endif %}
      {% endif %}

  operators/literal:
    about: Every binary operator with a literal on one side, which compilers put into the instruction.
    dimensions:
      operator: *operators
      literal: [1, 0, 2, "-1", 0.5, 31, 32, 127, 128, 255, 256, 65536, 2147483648, 9007199254740992, nil, true, '"a"']
      side: { right: "a {{ operator }} {{ literal }}", left: "{{ literal }} {{ operator }} a" }
      context:
        value: "{{ it }}"
        condition: "if {{ it }} { 1 } else { 2 }"
        store: "a = {{ it }}; a"
      a: *values
    inputs: [a]
    distinct: [operator]
    quick: { literal: [1, 0, 256], side: [right], context: [value, condition, store] }
    check: "{{ context }}"

  operators/literal-shapes:
    about: A literal beside an operand of each shape, in each context.
    dimensions:
      operator: *operators
      a: *few-values
      left: *shapes
      right: { literal: { outer: "", setup: "" } }
      expression:
        literal on the right: "{{ left.read }} {{ operator }} 2"
        literal on the left: "2 {{ operator }} {{ left.read }}"
      context: *contexts
    inputs: [a]
    distinct: [operator]
    check: *in-shape

  operators/known:
    about: Every binary operator on operands that a compiler can fold, or whose types it can infer.
    dimensions:
      operator: *operators
      a: &literals [3, 0, "-1", 0.5, 35184372088831, 9007199254740991, '"a"']
      b: *literals
      shape:
        literals: "{{ a }} {{ operator }} {{ b }}"
        variables: "let a = {{ a }}; let b = {{ b }}; let r = a {{ operator }} b; [r, r == r + r]"
    distinct: [operator]
    quick: { a: ["-1", 35184372088831], b: [0, 35184372088831] }
    check: "{{ shape }}"

  operators/pairs:
    about: Every pair of binary operators, for precedence and for fused instructions.
    dimensions:
      first: *operators
      second: *operators
      shape:
        variables: "a {{ first }} b {{ second }} a"
        literals: "a {{ first }} 2 {{ second }} 0"
        condition: "if a {{ first }} 3 {{ second }} 1 { 1 } else { 2 }"
        right first: "a {{ first }} (b {{ second }} 1)"
      a: { 7: "7", 0: "0", -4: "-4", 2.5: "2.5", 2^32: "4294967296", 2^53: "9007199254740992", NaN: "0 / 0", nil: "nil" }
      b: [2, 0, "-3", false]
    inputs: [a, b]
    quick: { shape: [literals] }
    check: "{{ shape }}"

  operators/prefix:
    about: The prefix operators and the tests of truth, by operand shape and context.
    dimensions:
      a: *values
      left: *shapes
      right: { none: { outer: "", setup: "" } }
      operator:
        "-": "-{{ left.read }}"
        "!": "!{{ left.read }}"
        none: "{{ left.read }}"
        "- -": "- -{{ left.read }}"
        "!!": "!!{{ left.read }}"
        "! <": "!({{ left.read }} < 1)"
        "! ==": "!({{ left.read }} == 1)"
        "1 / -": "1 / -{{ left.read }}"
      context: *contexts
    inputs: [a]
    distinct: [operator]
    quick: { left: [local] }
    check: *in-shape

  operators/powers:
    about: The whole numbers around each power of two, as literals, through each use of a number.
    dimensions:
      exponent: [0..64]
      offset: [0, "-1", 1]
      sign: { positive: "", negative: "-" }
      n: ["{{ sign }}{{ 2 ** exponent + offset }}"]
    quick: { exponent: [7, 8, 15, 16, 31, 32, 45, 47, 53], offset: [0, "-1"] }
    check: |
      let n = {{ n }}
      println(n, -n, n + 1, n - 1, n + n, n * 3, n / 2, n + 0.5, Math.floor(n))
      println(n == tonumber("{{ n }}"), n + 1 > n, .{ [n]: 1 }[n / 2 * 2])

  operators/fractions:
    about: Pairs of literals that are close, or that print alike, in one function.
    dimensions:
      a: &alike ["1", "1.0", "1.0000001", "0.0000001", "0.0000002", "0", "0.0000005", "0.9999995", "2.5", '"1"', '"nil"', nil,
        "9007199254740993", "18446744073709551616", "1{{ '0' * 308 }}", "2{{ '0' * 308 }}", "0.{{ '0' * 323 }}5"]
      b: *alike
    quick: { a: ["1", "0.0000001"], b: ["1.0", "0.0000002", '"1"'] }
    check: "let both = [{{ a }}, {{ b }}]; [both, both[0] == both[1], type(both[1])]"

  operators/counting:
    about: Counting loops, by start, comparison, bound and step.
    dimensions:
      start: [0, 0.5, 2147483646, 35184372088830, "-35184372088831", 9007199254740990]
      comparison: ["<", "<=", ">", ">=", "!="]
      distance: { 2: "2", 0: "0", -2: "-2", 1.5: "1.5", 600: "600", infinity: "1 / 0", NaN: "0 / 0" }
      bound:
        variable: "end"
        literal: "{{ (start | float | int) + 2 }}"
      step: ["i + 1", "i - 1", "i + 2", "1 + i", "i + 0.5", "i + 128", "i - 129", "i + 256", "i * 2"]
    inputs: [distance]
    quick: { start: [0, 35184372088830], comparison: ["<", "<=", ">"], step: ["i + 1", "i - 1", "i + 256"] }
    check: |
      let end = {{ start }} + distance; let seen = []
      for let i = {{ start }}; i {{ comparison }} {{ bound }}; i = {{ step }} { if len(push(seen, i)) > 4 { break } }
      seen

  operators/counter-changes:
    about: Counting loops whose body gives the counter or the bound another value.
    dimensions:
      loop: [for, collect]
      comparison: ["<", "<="]
      variable: [i, end]
      way:
        assignment: "{{ variable }} = a"
        closure: "fn() { {{ variable }} = a }()"
        before a continue: "{{ variable }} = a; continue"
      a: *values
    inputs: [a]
    quick: { loop: [for], comparison: ["<"] }
    check: |
      let end = 3; let seen = []
      {{ loop }} let i = 0; i {{ comparison }} end; i = i + 1 {
        if len(push(seen, i)) > 4 { break }
        if len(seen) == 2 { {{ way }} }
      }
      seen
