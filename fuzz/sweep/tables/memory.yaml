version: 1
tables:
  memory/pressure:
    about: Each allocating operation, repeated until collections have started inside it, with its results read later.
    batch: 1
    dimensions:
      # `make` puts the fresh string `s` into a new value, and `read` gets it back out of that value `v`.
      operation:
        concatenation: { make: '(s + " a") + (" b" + s)', read: "v" }
        array: { make: "[[s], [s], s]", read: "v[1][0]" }
        map: { make: ".{ a: [s], [s]: 1, b: .{ s } }", read: "v.b.s" }
        map store: { make: "{ let m = .{}; m[s + s] = [s]; m[i] = [s]; m.k = [s]; m }", read: "v.k[0]" }
        enum: { make: "[enum { A, B }, s]", read: "v[v[0].B]" }
        closure: { make: "{ let a = [s]; let b = [s]; fn() { [a, b] } }", read: "v()[1][0]" }
        collect: { make: "collect e in [s, s] { [e] }", read: "v[1][0]" }
        string index: { make: '[s[0] + substr(s, 1)]', read: "v[0]" }
        str: { make: "str([s + s, [i]])", read: "substr(v, 1)" }
        join: { make: 'join([i, [s], 0.5], " " + s)', read: "v" }
        split: { make: 'split(s + " a," + s + " b," + s + " c", ",")', read: "v[1]" }
        characters: { make: 'range(s + "é€")', read: 'join(v, "")' }
        toupper: { make: 'toupper(s + " a") + tolower(s + " B")', read: "v" }
        push: { make: "push(push([], [s]), [s])", read: "v[0][0]" }
        concat: { make: "concat([[s]], [[s]])", read: "v[1][0]" }
        slice: { make: "reverse(slice([0, [s], [s]], 1))", read: "v[1][0]" }
        keys: { make: 'keys(.{ [s + " a"]: 1 })', read: "v[0]" }
        range of a map: { make: 'range(.{ [s + " a"]: 1 })', read: "v[0]" }
        callback: { make: "map([s, s], e => [e])", read: "v[0][0]" }
        sort: { make: "sort([[s], [s]], (p, q) => [p])", read: "v[1][0]" }
        Lx.pcall: { make: "Lx.pcall(fn(p) { [p] }, [s])", read: "v.value[0][0]" }
        caught error: { make: 'Lx.pcall(fn() { Lx.error(s + " a") })', read: "v.error.message" }
        error stack: { make: "[Lx.pcall(fn() { nil() }), s]", read: "v[len(v[0].error.stack[0].name) - 1]" }
        fiber result: { make: "Fiber.resume(Fiber.create(fn(p) { [p] }), [s])", read: "v.value[0][0]" }
        yielded value: { make: "Fiber.resume(generator, [s])", read: "v.value[0][0]" }
        paused fiber:
          make: "{ let f = Fiber.create(fn(p) { [[p], Fiber.yield()] }); Fiber.resume(f, [s]); f }"
          read: "Fiber.resume(v).value[0][0][0]"
        fiber error: { make: 'Fiber.resume(Fiber.create(fn() { Lx.error(s + " a") }))', read: "v.error.message" }
      # Live data moves the moment of each collection.
      ballast: [0, 1000]
    inputs: [ballast]
    distinct: [operation]
    check: |
      {# A fiber is far larger than any other value, so fewer of them fill the heap. #}
      let live = collect n in range(ballast) { [n] }; let recent = range(50); let sum = 0
      {% if "generator" in operation.make %}
      let generator = Fiber.create(fn(p) { for true { p = Fiber.yield([p]) } })
      {% endif %}
      for let i = 0; i < {{ 1000 if "Fiber.create" in operation.make else 20000 }}; i = i + 1 {
        let v = recent[i % 50]; let s = str(i)
        if i >= 50 { sum = sum + tonumber({{ operation.read }}) }
        recent[i % 50] = {{ operation.make }}
      };
      [sum, len(live)]

  memory/growth:
    about: Containers, strings and output of each size around each power of two.
    batch: 4
    dimensions:
      operation:
        push: "let a = []; for i in range(n) { push(a, [i]) }; [len(a), a[0], last(a), a[n]]"
        pop: "let a = range(n); for _ in range(n - 1) { pop(a) }; push(a, 7)"
        collect: "let a = collect i in range(n) { i }; [len(a), last(a)]"
        concat: "let a = concat(range(n), range(n)); [len(a), a[n - 1], a[n], reverse(a)[0], slice(a, n - 1, n + 1)]"
        numeric keys: "let m = .{}; for i in range(n) { m[i] = i }; [len(keys(m)), m[0], m[n - 1], m[n]]"
        descending keys: "let m = .{}; for i in range(n) { m[n - i] = i }; [len(keys(m)), m[0], m[1], m[n]]"
        colliding keys: "let m = .{}; for i in range(n) { m[i * 1024] = i }; [len(keys(m)), m[1024], m[n * 1024 - 1024]]"
        string keys: 'let m = .{}; for i in range(n) { m[str(i)] = i }; [len(keys(m)), m["0"], m[str(n - 1)], m[str(n)]]'
        sort: "let a = sort(reverse(range(n % 1100)), (p, q) => p < q); [len(a), first(a), last(a)]"
        text of an array: "let t = str(range(n)); [len(t), substr(t, -9)]"
        join: 'let t = join(range(n), ","); [len(t), substr(t, -9), len(split(t, ","))]'
      exponent: [3..10, 12]
      offset: [0, "-1", 1]
    inputs: [exponent, offset]
    distinct: [operation]
    quick: { exponent: [3..8] }
    check: |
      let n = (1 << exponent) + offset;
      {{ operation }}

  memory/long-data:
    about: Strings and arrays of each length around each power of two, through each operation that has a buffer or a count.
    batch: 4
    dimensions:
      operation:
        len: "[len(s), s[n - 1], s[n], substr(s, n - 2)]"
        concatenation: "[len(s + s), (s + s)[n], s + \"a\" == s + \"b\"]"
        case: "[len(toupper(s)), last(toupper(s)), tolower(toupper(s)) == s]"
        search: '[contains(s, "xy"), startsWith(s, s), endsWith(s, "xy"), stringLess(substr(s, 0, n - 1) + "x", s)]'
        split: '[len(split(s + "," + s, ",")[1]), len(split(s, "")), len(split("a" + s + "b", s))]'
        str: "[len(str(s)), len(str([s])), len(str(.{ [s]: s })), len(join([s, s], s))]"
        key: 'let m = .{ [s]: 1 }; [m[s], m[substr(s, 0, n - 1)], len(keys(m)[0])]'
        tonumber: 'tonumber(join(split(s, "x"), "0") + "1") + tonumber(join(split(substr(s, 0, n - 1), "x"), "0") + "7")'
        error message: "Lx.pcall(fn() { Lx.error(s) }).error.message == s"
        output: "print(s); println([s], n)"
        array: "let a = range(n); a[n - 1] = 7; [len(a), a[n - 1], a[n], len(slice(a, 1)), reverse(a)[0], contains(a, n - 2)]"
      exponent: [3..16]
      offset: [0, "-1", 1, "-2"]
    inputs: [exponent, offset]
    distinct: [operation]
    quick: { exponent: [3..13] }
    check: |
      let n = (1 << exponent) + offset; let s = "x"
      for len(s) < n { s = s + s }
      s = substr(s, 0, n - 1) + "y";
      {{ operation }}

  memory/stack:
    about: Each operation that keeps a place in the stack, at every call depth across the stack's growth.
    batch: 4
    dimensions:
      bottom:
        closure: "v = 5; get()"
        native: 'len(join([v, v], ","))'
        many arguments: "Math.max({{ range(40) | join(', ') }}, v)"
        callback: "fold([1, 2], v, fn(a, e) { v = a + e })"
        Lx.pcall: "Lx.pcall(fn(a, b, c) { v = a }, 5).value"
        caught error: "len(Lx.pcall(fn() { v = 5; nil() }).error.stack[0].name)"
        fiber: "Fiber.resume(Fiber.create(fn(a) { v = a; Fiber.yield(a) }), 5).value"
      locals: [2]
      place:
        main fiber: "down(depth)"
        fiber: "Fiber.resume(Fiber.create(down), depth).value"
      from: [0..4, 8]
    inputs: [from]
    distinct: [bottom]
    quick: { from: [0..2] }
    check: |
      fn down(n) {
        let v = n; let get = fn() { v };
        {% for i in range(locals) %}let p{{ i }} = [n]; {% endfor %}
        let r = if n == 0 { {{ bottom }} } else { down(n - 1) }
        v = v + 1
        r + get(){% for i in range(locals) %} + p{{ i }}[0]{% endfor %}

      }
      collect let depth = from * 32; depth < from * 32 + 32; depth = depth + 1 { {{ place }} }

  memory/frames:
    about: The call depth that must work, with frames of each size, from each kind of caller.
    batch: 4
    dimensions:
      width: [1, 40, 90]
      frame:
        parameters: "fn down(n{% for i in range(width) %}, p{{ i }}{% endfor %}) { if n == 0 { 0 } else { 1 + down(n - 1) } }"
        pending arguments: "fn down(n) { if n == 0 { 0 } else { Math.max({{ 'n, ' * width }}down(n - 1)) } }"
        nested arguments: >-
          let down; down = fn(n) { if n == 0 { 0 } else { {{ ('Math.max(' ~ 'n, ' * width) * 3 }}down(n - 1){{ ')' * 3 }} } };
        Lx.pcall: "fn down(n) { if n <= 0 { 0 } else { 1 + Lx.pcall(down, n - 2).value } }"
        callback: "fn down(n) { if n <= 0 { 0 } else { 1 + map([n - 3], down)[0] } }"
      place: ["down(990)", "Fiber.resume(Fiber.create(down), 990).value"]
    check: |
      {{ frame }}
      {{ place }}

  memory/overflow:
    about: Unbounded recursion through each kind of call, which must be an error that can be caught.
    batch: 1
    dimensions:
      call: ["1 + f()", "f()", "map([1], f)", "sort([1, 2], f)", "fn(p = f()) { p }()",
        "{ let v = 1; fn() { v = f() }() }", "[{{ range(60) | join(', ') }}, f()]",
        "Lx.pcall(f).ok or nil()", "depth < 1500 and Fiber.resume(Fiber.create(f)); nil()"]
      place:
        main fiber: "Lx.pcall(f).ok"
        fiber: "Fiber.resume(Fiber.create(f)).tag"
    check: |
      let depth = 0
      fn f() { depth = depth + 1; depth < 17000 or nil(); {{ call }} };
      [{{ place }}, {{ place }}]
