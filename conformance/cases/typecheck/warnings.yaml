# Each warning, and the most similar code that gets none.

- name: calling a number
  clauses: [type.warn.call]
  features: [exact-warnings]
  source: |
    let n = 5
    println(n(1))
  expect:
    outcome: runtime-error
    error: { code: not-callable }
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "2:8" }

- name: calling each type that is no function
  clauses: [type.warn.call]
  features: [exact-warnings]
  source: |
    fn unused(x) {
      nil();
      true();
      "s"();
      [1]();
      .{ a: 1 }();
      enum { A }();
      Fiber.current()();
    }
  expect:
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "2:2" }
      - { code: type-not-callable, pass: typecheck, at: "3:2" }
      - { code: type-not-callable, pass: typecheck, at: "4:2" }
      - { code: type-not-callable, pass: typecheck, at: "5:2" }
      - { code: type-not-callable, pass: typecheck, at: "6:2" }
      - { code: type-not-callable, pass: typecheck, at: "7:2" }
      - { code: type-not-callable, pass: typecheck, at: "8:2" }

- name: calling a namespace
  clauses: [type.warn.call]
  features: [exact-warnings]
  source: |
    println(Math(1))
  expect:
    outcome: runtime-error
    error: { code: not-callable }
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "1:8" }

- name: an arrow is a call
  clauses: [type.warn.call]
  features: [exact-warnings]
  source: |
    let n = 5
    println(1->n())
  expect:
    outcome: runtime-error
    error: { code: not-callable }
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "2:8" }

- name: adding a string to a number
  clauses: [type.warn.operands]
  features: [exact-warnings]
  source: |
    println(1 + "a")
  expect:
    outcome: runtime-error
    error: { code: bad-operand }
    warnings:
      - { code: type-operands, pass: typecheck, at: "1:8" }

- name: each operator on numbers refuses a string
  clauses: [type.warn.operands]
  features: [exact-warnings]
  source: |
    fn unused(x) {
      x - "a";
      x * "a";
      x / "a";
      x % "a";
      x & "a";
      x | "a";
      x ^ "a";
      x << "a";
      x >> "a";
      x < "a";
      x <= "a";
      x > "a";
      x >= "a";
      -"a";
    }
  expect:
    warnings:
      - { code: type-operands, pass: typecheck, at: "2:2" }
      - { code: type-operands, pass: typecheck, at: "3:2" }
      - { code: type-operands, pass: typecheck, at: "4:2" }
      - { code: type-operands, pass: typecheck, at: "5:2" }
      - { code: type-operands, pass: typecheck, at: "6:2" }
      - { code: type-operands, pass: typecheck, at: "7:2" }
      - { code: type-operands, pass: typecheck, at: "8:2" }
      - { code: type-operands, pass: typecheck, at: "9:2" }
      - { code: type-operands, pass: typecheck, at: "10:2" }
      - { code: type-operands, pass: typecheck, at: "11:2" }
      - { code: type-operands, pass: typecheck, at: "12:2" }
      - { code: type-operands, pass: typecheck, at: "13:2" }
      - { code: type-operands, pass: typecheck, at: "14:2" }
      - { code: type-operands, pass: typecheck, at: "15:2" }

- name: nothing can be added to nil, an array or a boolean
  clauses: [type.warn.operands]
  features: [exact-warnings]
  source: |
    fn unused(x) {
      x + nil;
      [1] + [2];
      true + x;
    }
  expect:
    warnings:
      - { code: type-operands, pass: typecheck, at: "2:2" }
      - { code: type-operands, pass: typecheck, at: "3:2" }
      - { code: type-operands, pass: typecheck, at: "4:2" }

- name: plus takes two strings, and equality and not take anything
  clauses: [type.warn.operands, type.sound]
  features: [exact-warnings]
  source: |
    fn add(a, b) { a + b }
    println("a" + "b", add("c", "d") + "e", add(1, 2) + 3, 1 == "1", ![])
  expect:
    stdout: "ab cde 6 false false\n"
    warnings: []

- name: indexing nil
  clauses: [type.warn.index]
  features: [exact-warnings]
  source: |
    let x
    println(x.a)
  expect:
    outcome: runtime-error
    error: { code: not-indexable }
    warnings:
      - { code: type-not-indexable, pass: typecheck, at: "2:8" }

- name: indexing a number, a boolean or a function
  clauses: [type.warn.index]
  features: [exact-warnings]
  source: |
    fn unused(x) {
      5[0];
      true.a;
      len.name;
      fn() { 1 }[x];
    }
  expect:
    warnings:
      - { code: type-not-indexable, pass: typecheck, at: "2:2" }
      - { code: type-not-indexable, pass: typecheck, at: "3:2" }
      - { code: type-not-indexable, pass: typecheck, at: "4:2" }
      - { code: type-not-indexable, pass: typecheck, at: "5:2" }

- name: a pattern on a number warns once, at its first key
  clauses: [type.warn.index, type.poison]
  features: [exact-warnings]
  source: |
    let .{ a, b, c } = 5
  expect:
    outcome: runtime-error
    error: { code: not-indexable }
    warnings:
      - { code: type-not-indexable, pass: typecheck, at: "1:7" }

- name: an array has no fields
  clauses: [type.warn.key]
  features: [exact-warnings]
  source: |
    println([1, 2].x)
  expect:
    outcome: runtime-error
    error: { code: bad-key }
    warnings:
      - { code: type-not-indexable, pass: typecheck, at: "1:8" }

- name: keys of the wrong type
  clauses: [type.warn.key]
  features: [exact-warnings]
  source: |
    fn unused(x) {
      "s".length;
      x[nil];
      x[[1]] = 2;
      [1]["a"] = 2;
      .{ [true]: 1 };
    }
  expect:
    warnings:
      - { code: type-not-indexable, pass: typecheck, at: "2:2" }
      - { code: type-not-indexable, pass: typecheck, at: "3:2" }
      - { code: type-not-indexable, pass: typecheck, at: "4:2" }
      - { code: type-not-indexable, pass: typecheck, at: "5:2" }
      - { code: type-not-indexable, pass: typecheck, at: "6:2" }

- name: a missing key or index is nil, and no mistake
  clauses: [type.warn.key, type.warn.index, type.sound]
  features: [exact-warnings]
  source: |
    println([1][5], "s"[3], .{ a: 1 }.b, .{ a: 1 }[0], enum { A }.B)
  expect:
    stdout: "nil nil nil nil nil\n"
    warnings: []

- name: a loop over a number warns once
  clauses: [type.warn.loop, type.poison]
  features: [exact-warnings]
  source: |
    for i in 5 { println(i.a) }
  expect:
    outcome: runtime-error
    error: { code: not-iterable }
    warnings:
      - { code: type-not-indexable, pass: typecheck, at: "1:0" }

- name: a loop over a map, an enum or nil
  clauses: [type.warn.loop]
  features: [exact-warnings]
  source: |
    fn unused(x) {
      for k in .{ a: 1 } { k };
      collect k in enum { A } { k };
      for k in nil { k };
    }
  expect:
    warnings:
      - { code: type-not-indexable, pass: typecheck, at: "2:2" }
      - { code: type-not-indexable, pass: typecheck, at: "3:2" }
      - { code: type-not-indexable, pass: typecheck, at: "4:2" }

- name: assigning to an enum
  clauses: [type.warn.store]
  features: [exact-warnings]
  source: |
    let E = enum { A, B }
    E.A = 1
  expect:
    outcome: runtime-error
    error: { code: not-assignable }
    warnings:
      - { code: type-not-assignable, pass: typecheck, at: "2:0" }

- name: storing into a string, nil or a number
  clauses: [type.warn.store]
  features: [exact-warnings]
  source: |
    fn unused(x) {
      "s"[0] = "t";
      nil.a = 1;
      5[x] = 1;
    }
  expect:
    warnings:
      - { code: type-not-assignable, pass: typecheck, at: "2:2" }
      - { code: type-not-assignable, pass: typecheck, at: "3:2" }
      - { code: type-not-assignable, pass: typecheck, at: "4:2" }

- name: the length of a number
  clauses: [type.warn.argument]
  features: [exact-warnings]
  source: |
    println(len(5))
  expect:
    outcome: runtime-error
    error: { code: bad-argument }
    warnings:
      - { code: type-argument, pass: typecheck, at: "1:8" }

- name: builtins with a wrong or a missing argument
  clauses: [type.warn.argument]
  features: [exact-warnings]
  source: |
    fn unused(x) {
      push("s", 1);
      push([]);
      join([], 1);
      keys([]);
      5->toupper();
      map(5, x);
      Math.max(1, 2, "3");
    }
  expect:
    warnings:
      - { code: type-argument, pass: typecheck, at: "2:2" }
      - { code: type-argument, pass: typecheck, at: "3:2" }
      - { code: type-argument, pass: typecheck, at: "4:2" }
      - { code: type-argument, pass: typecheck, at: "5:2" }
      - { code: type-argument, pass: typecheck, at: "6:2" }
      - { code: type-argument, pass: typecheck, at: "7:2" }
      - { code: type-argument, pass: typecheck, at: "8:2" }

- name: a builtin under another name
  clauses: [type.warn.argument, type.infer.local]
  features: [exact-warnings]
  source: |
    let size = len
    println(size(nil))
  expect:
    outcome: runtime-error
    error: { code: bad-argument }
    warnings:
      - { code: type-argument, pass: typecheck, at: "2:8" }

- name: extra arguments, and a callback that is never called
  clauses: [type.warn.argument, type.sound]
  features: [exact-warnings]
  source: |
    println(len("ab", 5), map([], 5), substr("abc", 1))
  expect:
    stdout: "2 [] bc\n"
    warnings: []

- name: a variable that hides a builtin
  clauses: [type.warn.argument, type.sound]
  features: [exact-warnings]
  source: |
    fn len(n) { n + 1 }
    println(len(5))
  expect:
    stdout: "6\n"
    warnings: []

- name: a stage on a number
  clauses: [type.warn.stage]
  features: [pipes, exact-warnings]
  source: |
    println(5 |map: $item |filter: $item)
  expect:
    outcome: runtime-error
    error: { code: bad-stage-input }
    warnings:
      - { code: type-argument, pass: typecheck, at: "1:10" }

- name: a stage on the boolean of another
  clauses: [type.warn.stage]
  features: [pipes, exact-warnings]
  source: |
    println([1] |some: $item |map: $item)
  expect:
    outcome: runtime-error
    error: { code: bad-stage-input }
    warnings:
      - { code: type-argument, pass: typecheck, at: "1:25" }

- name: the default stage takes anything
  clauses: [type.warn.stage, type.sound]
  features: [pipes, exact-warnings]
  source: |
    println(5 |: [$last] |map: $item + 1)
  expect:
    stdout: "[6]\n"
    warnings: []

- name: a caught error is still warned of
  clauses: [type.warn.call]
  features: [exact-warnings]
  source: |
    println(Lx.pcall(fn() { 1() }).ok)
  expect:
    stdout: "false\n"
    warnings:
      - { code: type-not-callable, pass: typecheck, at: "1:24" }
