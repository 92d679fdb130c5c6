version: 1
tables:
  indexing/values:
    about: Reading and storing with every kind of key, in every kind of value.
    dimensions:
      operation: &operations
        read: "o[k]"
        store: "[o[k] = 9, o]"
        store and read: "o[k] = 9; o[k]"
        store nil: "o[k] = nil; o"
        update: "o[k] = o[k] + 1; o[k]"
        call: "o[k]()"
        literal: ".{ [k]: 9 }"
        keys: "o[k] = 9; [len(keys(o)), len(range(o)), contains(keys(o), k)]"
      o: &objects
        array: "[10, 11, 12]"
        empty array: "[]"
        long array: "range(300)"
        map: ".{ a: 10 }"
        empty map: ".{}"
        map of a number: ".{ [1]: 10 }"
        string: '"abc"'
        empty string: '""'
        string beyond ASCII: '"é"'
        enum: "enum(1) { a, b }"
        nil: "nil"
        number: "1"
        boolean: "true"
        function: "fn() {}"
      k:
        0: "0"
        1: "1"
        2: "2"
        3: "3"
        -1: "-1"
        computed 1: "0.5 * 2"
        negative zero: "0 / -1"
        0.5: "0.5"
        -0.5: "-0.5"
        255: "255"
        256: "256"
        65536: "65536"
        2^31-1: "2147483647"
        -2^31: "-2147483648"
        2^31: "2147483648"
        2^32: "4294967296"
        2^32+1: "4294967297"
        2^45: "35184372088832"
        2^53: "9007199254740992"
        2^63: "9223372036854775808"
        infinity: "1 / 0"
        NaN: "0 / 0"
        string: '"a"'
        empty string: '""'
        numeral: '"1"'
        length: '"length"'
        byte 0: '"a" + chr(0)'
        nil: "nil"
        boolean: "true"
        array: "[]"
        function: "fn() {}"
    inputs: [o, k]
    distinct: [operation]
    quick: {}
    check: "{{ operation }}"

  indexing/shapes:
    about: Indexing by the shape of the value and of the key, and by context.
    dimensions:
      o: *objects
      object:
        local: { setup: "", read: "o" }
        field: { setup: "let m = .{ o };", read: "m.o" }
        call: { setup: "let f = fn() { o };", read: "f()" }
      k: [1, 5, "-1", 0.5, '"a"', nil]
      key:
        local: "[k]"
        sum: "[k + 0]"
        element: "[[k][0]]"
        field: ".a"
        0: "[0]"
        1: "[1]"
        -1: "[-1]"
        0.5: "[0.5]"
        255: "[255]"
        256: "[256]"
        string: '["a"]'
        nil: "[nil]"
      place: ["{{ object.read }}{{ key }}"]
      context:
        value: "{{ it }}"
        condition: "if {{ it }} { 1 } else { 2 }"
        unused: "{{ it }}; 0"
        loop header: "let r = 0; for {{ it }} { r = 1; break }; r"
        store: "let r = {{ it }} = 9; [r, {{ it }}]"
        unused store: "{{ it }} = 9; {{ it }}"
        update: "{{ it }} = {{ it }} + 1"
      scope: { same function: "{{ it }}", closure: "fn() { {{ it }} }()" }
    inputs: [o, k]
    quick: { object: [local], scope: [same function] }
    check: |
      {{ object.setup }}
      {{ scope }}

  indexing/known:
    about: Indexing a literal with a literal, which a compiler can fold or specialise.
    dimensions:
      o: *objects
      k: [0, 1, 3, "-1", 0.5, '"a"', nil]
      shape:
        literals: "({{ o }})[{{ k }}]"
        variables: "let o = {{ o }}; let k = {{ k }}; o[k]"
        store: "let o = {{ o }}; let k = {{ k }}; [o[k] = 9, o[k]]"
    check: "{{ shape }}"

  indexing/iteration:
    about: Loops and patterns over every kind of value, while the body changes it.
    dimensions:
      form:
        for: "let r = []; for x, i in o { push(r, [x, i]); CHANGE }; r"
        collect: "collect x, i in o { CHANGE; [x, i] }"
        map: "map(o, fn(x) { let i = 0; CHANGE; x })"
        fold: "fold(o, [], fn(r, x, i) { CHANGE; push(r, x) })"
        pattern: "let .{ a, b: c } = o; [a, c]"
        empty pattern: "let .{} = o; 1"
      change: ["nil", "push(o, 1)", "pop(o)", "o[1] = 9", "o = nil", "x = 9", "i = 9"]
      o: *objects
    inputs: [o]
    quick: {}
    check: "{{ form | replace('CHANGE', change) }}"

  indexing/key-order:
    about: Maps that get their numeric and string keys in every order.
    dimensions:
      a: &keys [0, 1, 2, 7, 8, 100, 1000000, "-1", 0.5, '"0"']
      b: *keys
      c: *keys
      way:
        stores: "let m = .{}; m[a] = 1; m[b] = nil; m[c] = 3"
        literal: "let m = .{ [a]: 1, [b]: nil, [c]: 3 }"
        after a run: "let m = .{}; for i in range(8) { m[i] = i }; m[a] = 1; m[b] = nil; m[c] = 3"
    inputs: [a, b, c]
    quick: {}
    check: |
      {{ way }};
      [m[a], m[b], m[c], m[3], len(keys(m)), contains(keys(m), b), len(str(m))]
