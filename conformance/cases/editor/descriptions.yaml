- name: hover gives the kind and the type
  clauses: [editor.hover.exact]
  features: [exact-editor]
  source: |
    let label = "a" + "b"
    fn half(n) { n / 2 }
    let box = .{ size: half(4) }
    let Kind = enum { A }
    println(box.size, Kind.A, Math.floor, import "m.lx")
  files: { m.lx: ".{ on: true }" }
  expect:
    editor:
      - { at: "1:4", hover: "variable label: string" }
      - { at: "2:13", hover: "parameter n: any" }
      - { at: "3:19", hover: "function half: fn(n) -> number" }
      - { at: "3:4", hover: "variable box: .{size: number}" }
      - { at: "3:13", hover: "field size: number" }
      - { at: "5:12", hover: "field size: number" }
      - { at: "5:23", hover: "enum member A: number" }
      - { at: "5:31", hover: "builtin floor: fn(number) -> number" }
      - { at: "5:38", hover: "module m.lx: .{on: boolean}" }
      - { at: "1:16", hover: none }

- name: symbols nest as their declarations do
  clauses: [editor.symbols]
  features: [exact-editor]
  source: |
    let m = import "m.lx"
    let .{ a, b: c } = m
    let Color = enum { Red }
    fn outer(p) {
      let inner = n => { let deep = n }
      for item in [] { let step = .{ size: 1 } }
    }
    let _ = outer(.{ noise: 1 })
    .{ outer, extra: 1 }
  files: { m.lx: ".{}" }
  expect:
    editor:
      - at: 1
        symbols:
          - module m
          - variable a
          - variable c
          - enum Color
          - enum member Color/Red
          - function outer
          - function outer/inner
          - variable outer/inner/deep
          - variable outer/step
          - field outer/step/size
          - field extra

- name: completion offers what is visible and nothing else
  clauses: [editor.completion.scope]
  features: [exact-editor]
  source: |
    let before = 1
    { let hidden = 2 }
    fn f(param) {
      for item in [] {

      }
      let after = 3
    }
    let own = before
    fn later() {}
  expect:
    editor:
      - at: "5:0"
        offers: [item, param, f, later, before, println, Math]
        withholds: [hidden, after, own]
      - at: "9:12"
        offers: [before]
        withholds: [own, later, param, item, hidden]

- name: completion works in text that the parser skipped
  clauses: [editor.completion.scope, editor.broken]
  features: [exact-editor]
  source: |
    fn f(param) {
      println(1 2, pa)
    }
  expect:
    outcome: compile-error
    editor: [{ at: "2:17", offers: [param] }]

- name: after a dot come the fields, even with more code on the next line
  clauses: [editor.completion.field]
  features: [exact-editor]
  source: |
    let m = import "m.lx"
    m.
    let a = m.origin.
    let b = Math.
    let c = m.scale(1).
  files:
    m.lx: |
      let exports = .{ origin: .{ x: 0, y: 0 } }
      exports.scale = n => .{ factor: n }
      exports
  expect:
    outcome: compile-error
    editor:
      - { at: 2, offers: [origin, scale], withholds: [m, x, println] }
      - { at: 3, offers: [x, y], withholds: [origin] }
      - { at: 4, offers: [floor, max], withholds: [origin, println] }
      - { at: 5, offers: [factor], withholds: [scale] }

- name: a pattern is completed from its value
  clauses: [editor.completion.field]
  features: [exact-editor]
  source: |
    let point = .{ x: 1, y: 2 }
    let .{ x,  } = point
  expect:
    editor: [{ at: "2:10", offers: [y], withholds: [point] }]

- name: nothing is offered in comments, strings, numbers and new names
  clauses: [editor.completion.none]
  features: [exact-editor]
  source: |
    let total = 1 // to
    let text = "to"
    fn f(to) {}
  expect:
    editor:
      - { at: 1, withholds: [total, println] }
      - { at: "1:13", withholds: [println] }
      - { at: "2:14", withholds: [total, println] }
      - { at: "2:6", withholds: [total, println] }
      - { at: "3:7", withholds: [total, println] }

- name: hover gives a builtin as one
  clauses: [editor.hover.exact]
  features: [exact-editor]
  source: |
    ord("a")
  expect:
    editor:
      - { at: "1:0", hover: "builtin ord: fn(string) -> number" }

- name: hover gives a variable that is assigned the union of its types
  clauses: [editor.hover.exact, type.infer.assigned]
  features: [exact-editor, exact-warnings]
  source: |
    let n = 1
    n = n + 1
  expect:
    editor:
      - { at: "1:4", hover: "variable n: number" }

- name: an enum that is an argument and a computed key are no symbols
  clauses: [editor.symbols]
  features: [exact-editor]
  source: |
    let k = "a"
    let table = .{ [k]: 1, b: 2 }
    keys(enum { A })
    nil
  expect:
    editor:
      - { at: 1, symbols: [variable k, variable table, field table/b] }

- name: completion offers no discard and no key that cannot follow a dot
  clauses: [editor.completion.scope, editor.completion.field]
  features: [exact-editor]
  source: |
    let _ = 1
    let p = .{ x: 1, if: 2, ["a b"]: 3 }
    p.x
  expect:
    editor:
      - { at: "3:0", offers: [p], withholds: [_] }
      - { at: "3:2", offers: [x, if], withholds: [a b] }

- name: completion does not offer a field that is only read
  clauses: [editor.completion.field]
  features: [exact-editor]
  source: |
    let p = .{ x: 1 }
    println(p.never, p.x)
  expect:
    editor:
      - { at: "2:19", offers: [x], withholds: [never] }

- name: hover gives the comment above a declaration
  clauses: [editor.hover.comment]
  features: [exact-editor]
  source: |
    // Not this one.

    /// Half of n,
    // rounded.
    fn half(n) { n / 2 }
    {
      // The size.
      let size = half(4)
      let plain = size
    }
  expect:
    editor:
      - { at: "8:13", comment: "Half of n,\nrounded." }
      - { at: "9:14", comment: "The size." }
      - { at: "9:6", comment: "" }
      - { at: "5:13", comment: "" }

- name: the comment of an imported field is that in its module
  clauses: [editor.hover.comment]
  features: [exact-editor]
  source: 'println((import "m.lx").size)'
  files:
    m.lx: |
      .{
        // In bytes.
        size: 4,
      }
  expect:
    editor: [{ at: "1:24", comment: "In bytes." }]

- name: hover keeps the first shape of a variable that is assigned
  clauses: [editor.hover.exact]
  features: [exact-editor]
  source: |
    let box = .{ size: 1, make: () => "s" }
    box = box
    let size = box.size
    let made = box.make()
    let empty = nil
    empty = box
  expect:
    editor: [{ at: "3:4", hover: "variable size: number" }, { at: "4:4", hover: "variable made: string" }]

- name: hover shows what a replaceable namespace started with
  clauses: [editor.hover.exact]
  features: [exact-editor]
  source: |
    let all = [Math]
    let floor = Math.floor
  expect:
    editor: [{ at: "2:4", hover: "variable floor: fn(number) -> number" }]
