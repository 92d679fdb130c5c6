# What a hook is given: the tree, the context and the facts.

- name: hooks run on every module
  clauses: [mod.hook.modules, mod.hook.context]
  source: |
    import "lib/a.lx"
    println(FILE)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ generate: (tree, context) => "let FILE = \"" + context.file + "\"" }
    lib/a.lx: |
      println(FILE)
  expect:
    stdout: "lib/a.lx\nmain.lx\n"

- name: the context has the source, and the text of a node
  clauses: [mod.hook.context]
  source: |
    f( 1 +2 ) // x
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      fn show(tree, context) {
        context.source + context.text(tree.items[0].args[0])
      }
      .{
        rewrite: fn(tree, context) {
          let text = .{ kind: "string", value: show(tree, context) }
          .{ kind: "block", items: [.{ kind: "call", callee: .{ kind: "name", name: "print" }, args: [text] }] }
        },
      }
  expect:
    stdout: "f( 1 +2 ) // x\n1 +2"

- name: walk goes parents first, and transform children first
  clauses: [mod.hook.context]
  source: |
    [a, -b]
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      fn show(tree, context) {
        let seen = []
        context.walk(tree, (node, parent) => push(seen, node.kind + "<" + (parent and parent.kind or "")))
        context.transform(tree, node => { push(seen, node.name or node.kind); nil })
        join(seen, " ") + " " + str(len(context.children(tree.items[0])))
      }
      .{
        rewrite: fn(tree, context) {
          let text = .{ kind: "string", value: show(tree, context) }
          .{ kind: "block", items: [.{ kind: "call", callee: .{ kind: "name", name: "print" }, args: [text] }] }
        },
      }
  expect:
    stdout: "block< array<block name<array unary<array name<unary a b unary array block 2"

- name: the tools cope with a long chain
  clauses: [mod.hook.context]
  source: ["println(HOLE", { repeat: 9999, text: " + 1" }, ")"]
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        rewrite: (tree, context) => context.transform(tree, node => if node.name == "HOLE" {
          .{ kind: "number", value: 1 }
        }),
      }
  expect:
    stdout: "10000\n"

- name: no state passes between hooks or modules
  clauses: [mod.hook.isolated]
  source: |
    import "a.lx"
    println(calls)
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      let calls = 0
      .{
        collect: tree => { calls = calls + 1; pop(tree.items); nil },
        generate: () => "let calls = " + str(calls = calls + 1),
      }
    a.lx: |
      println(calls)
  expect:
    stdout: "1\n1\n"

- name: a node has its place
  clauses: [mod.tree.shape]
  source: |
    a
      bc
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      fn show(tree, context) {
        let node = tree.items[1]
        str([node.line, node.col, node.start, node.end])
      }
      .{
        rewrite: fn(tree, context) {
          let text = .{ kind: "string", value: show(tree, context) }
          .{ kind: "block", items: [.{ kind: "call", callee: .{ kind: "name", name: "print" }, args: [text] }] }
        },
      }
  expect:
    stdout: "[2,2,4,6]"

- name: the shapes of values and operators
  clauses: [mod.tree.shape]
  source: |
    nil; false; 1; "s"; [a]; .{ k: a }; enum { A = 2 }
    !a; a + b; a or b; a = b; a[b]; a.b; a(b); a->b(); import "main.lx"
    a |window(2) as $w: $item
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      let fields = ["name", "op", "path", "size", "hoisted", "collect", "binder", "params", "default", "entries", "key", "items",
        "operand", "left", "right", "target", "object", "item", "index", "iterable", "callee", "args", "input", "call", "init",
        "condition", "update", "then", "else", "body", "stages", "alias", "predicate", "value"]
      fn dump(it) {
        if type(it) == "array" { return "[" + join(map(it, dump), " ") + "]" }
        if type(it) != "map" { return str(it) }
        let parts = []
        for field in fields { if it[field] != nil { push(parts, field + "=" + dump(it[field])) } };
        (it.kind or "") + "(" + join(parts, " ") + ")"
      }
      fn show(tree, context) {
        join(map(tree.items, dump), "\n") + "\n"
      }
      .{
        rewrite: fn(tree, context) {
          let text = .{ kind: "string", value: show(tree, context) }
          .{ kind: "block", items: [.{ kind: "call", callee: .{ kind: "name", name: "print" }, args: [text] }] }
        },
      }
  expect:
    stdout: |
      nil()
      boolean(value=false)
      number(value=1)
      string(value=s)
      array(items=[name(name=a)])
      map(entries=[(key=string(value=k) value=name(name=a))])
      enum(entries=[(key=string(value=A) value=number(value=2))])
      unary(op=! operand=name(name=a))
      binary(op=+ left=name(name=a) right=name(name=b))
      logical(op=or left=name(name=a) right=name(name=b))
      assign(target=name(name=a) value=name(name=b))
      index(object=name(name=a) index=name(name=b))
      field(name=b object=name(name=a))
      call(callee=name(name=a) args=[name(name=b)])
      arrow(input=name(name=a) call=call(callee=name(name=b) args=[]))
      import(path=main.lx)
      pipe(input=name(name=a) stages=[stage(name=window size=2 alias=stageVariable(name=$w) predicate=stageVariable(name=$item))])

- name: the shapes of declarations and control
  clauses: [mod.tree.shape]
  source: |
    let a = b; let .{ k: a } = b; fn f(a = b) { return a }; a => b
    if a { break } else { continue }; for a; b; c {}; collect a, i in b {}
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      let fields = ["name", "op", "path", "size", "hoisted", "collect", "binder", "params", "default", "entries", "key", "items",
        "operand", "left", "right", "target", "object", "item", "index", "iterable", "callee", "args", "input", "call", "init",
        "condition", "update", "then", "else", "body", "stages", "alias", "predicate", "value"]
      fn dump(it) {
        if type(it) == "array" { return "[" + join(map(it, dump), " ") + "]" }
        if type(it) != "map" { return str(it) }
        let parts = []
        for field in fields { if it[field] != nil { push(parts, field + "=" + dump(it[field])) } };
        (it.kind or "") + "(" + join(parts, " ") + ")"
      }
      fn show(tree, context) {
        join(map(tree.items, dump), "\n") + "\n"
      }
      .{
        rewrite: fn(tree, context) {
          let text = .{ kind: "string", value: show(tree, context) }
          .{ kind: "block", items: [.{ kind: "call", callee: .{ kind: "name", name: "print" }, args: [text] }] }
        },
      }
  expect:
    stdout: |
      let(binder=binder(name=a) value=name(name=b))
      destructure(entries=[(key=string(value=k) value=binder(name=a))] value=name(name=b))
      function(hoisted=true binder=binder(name=f) params=[(binder=binder(name=a) default=name(name=b))] body=block(items=[return(value=name(name=a))]))
      function(hoisted=false params=[(binder=binder(name=a))] body=name(name=b))
      if(condition=name(name=a) then=block(items=[break()]) else=block(items=[continue()]))
      loop(collect=false init=name(name=a) condition=name(name=b) update=name(name=c) body=block(items=[]))
      forIn(collect=true item=binder(name=a) index=binder(name=i) iterable=name(name=b) body=block(items=[]))

- name: an id outlives generation and another mod's rewrite
  clauses: [mod.tree.identity, mod.collect.facts]
  source: |
    println(1, 2)
  files:
    lx.yaml: "mods: [mods/first.lx, mods/m.lx]"
    mods/m.lx: |
      .{
        collect: tree => tree.items[0].args[1].id,
        rewrite: (tree, context) => context.walk(tree, node => if node.id == context.facts { node.value = node.value * 10 }),
      }
    mods/first.lx: |
      .{
        generate: () => "let unused = 3",
        rewrite: (tree, context) => context.walk(tree, node => if node.kind == "number" { node.value = node.value + 1 }),
      }
  expect:
    stdout: "2 30\n"

- name: mods serve a module with a syntax error, and add nothing to it
  clauses: [mod.tree.broken]
  flags: [keep-going]
  source: |
    a = 2
    let b = ]
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ generate: () => "let a = 1", analyze: () => .{ message: "no", severity: "error" }, rewrite: () => Lx.error("no") }
  expect:
    outcome: compile-error
    diagnostics: [{ code: unexpected-token, pass: parse, at: "2:8" }]

- name: facts keep their sharing and their cycles
  clauses: [mod.collect.facts]
  source: |
    1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      fn gather() {
        let shared = [1.5, "s", true, nil]
        let facts = .{ a: shared, b: shared, [7]: "seven" }
        facts.self = facts
        facts
      }
      fn show(tree, context) {
        let facts = context.facts
        str([facts.a == facts.b, facts.self == facts, facts.a, facts[7]])
      }
      .{
        collect: gather,
        rewrite: fn(tree, context) {
          let text = .{ kind: "string", value: show(tree, context) }
          .{ kind: "block", items: [.{ kind: "call", callee: .{ kind: "name", name: "print" }, args: [text] }] }
        },
      }
  expect:
    stdout: "[true,true,[1.500000,s,true,nil],seven]"

- name: a mod sees the facts of its dependencies
  clauses: [mod.collect.facts, mod.hook.context]
  source: |
    println(count)
    2
    3
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{
        dependencies: ["./mods/count.lx"],
        generate: (tree, context) => "let count = " + str([context.dependencies["./mods/count.lx"], context.facts]),
      }
    mods/count.lx: |
      .{ collect: tree => len(tree.items) }
  expect:
    stdout: "[3,nil]\n"

- name: a function is no fact
  clauses: [mod.collect.facts]
  source: |
    1
  files:
    lx.yaml: "mods: [mods/m.lx]"
    mods/m.lx: |
      .{ collect: () => [.{ f: () => 1 }] }
  expect:
    outcome: compile-error
    diagnostics: [{ code: mod-malformed, pass: mod.collect, at: "1:0" }]
