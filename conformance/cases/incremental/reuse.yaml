- name: a rebuild after no change computes nothing
  clauses: [incremental.reuse.unchanged, incremental.counters]
  source: println(import "m.lx")
  files: { m.lx: "1" }
  expect:
    recomputed: [main.lx, m.lx]
    counters: { salsa.query_hit: 0 }
  edits:
    - files: { m.lx: "1", unused.lx: "not ( Lx" }
      expect:
        stdout: "1\n"
        recomputed: []
        counters: { salsa.query_miss: 0, salsa.revision_bump: 0 }

- name: an edit to one text is one bump
  clauses: [incremental.counters]
  source: println(import "m.lx")
  files: { m.lx: "1" }
  edits:
    - files: { m.lx: "2" }
      expect: { counters: { salsa.revision_bump: 1 } }

- name: an edit to an importer leaves what it imports alone
  clauses: [incremental.reuse.unchanged]
  source: println(import "a.lx")
  files: { a.lx: 'import "b.lx"', b.lx: "1", c.lx: "2" }
  edits:
    - files: { main.lx: 'println((import "a.lx") + (import "c.lx"))' }
      expect: { stdout: "3\n", recomputed: [main.lx, c.lx] }

- name: an edit to the body of a function stays in its module
  clauses: [incremental.reuse.importer]
  source: println((import "m.lx").scale(2))
  files: { m.lx: "fn scale(n) { n * 2 }\n.{ scale }" }
  edits:
    - files: { m.lx: "// Now by ten.\nlet factor = 10\nfn scale(n) { n * factor }\n.{ scale }" }
      expect: { stdout: "20\n", recomputed: [m.lx] }

- name: another error in a broken module stays in that module
  clauses: [incremental.reuse.importer]
  source: import "m.lx"
  files: { m.lx: "break" }
  expect: { outcome: compile-error }
  edits:
    - files: { m.lx: "\ncontinue" }
      expect:
        outcome: compile-error
        diagnostics: [{ code: jump-outside-loop, at: "m.lx:2:0" }]
        recomputed: [m.lx]

- name: a new type reaches the importer, and its warning comes and goes
  clauses: [incremental.interface]
  features: [exact-warnings]
  source: fn never() { (import "m.lx")() }
  files: { m.lx: "() => 1" }
  expect: { warnings: [] }
  edits:
    - files: { m.lx: "1" }
      expect: { warnings: [{ code: type-not-callable, at: "1:13" }], recomputed: [main.lx, m.lx] }
    - files: { m.lx: "() => 2" }
      expect: { warnings: [], recomputed: [main.lx, m.lx] }

- name: a change of type goes up only as far as interfaces change
  clauses: [incremental.interface, incremental.reuse.unchanged]
  source: println(import "passes.lx", import "hides.lx", import "apart.lx")
  files:
    passes.lx: len(str(import "middle.lx"))
    middle.lx: import "leaf.lx"
    hides.lx: str(import "leaf.lx")
    apart.lx: "0"
    leaf.lx: "1"
  edits:
    - files: { leaf.lx: '"one"' }
      expect: { stdout: "3 one 0\n", recomputed: [leaf.lx, middle.lx, passes.lx, hides.lx] }

- name: an error is a change of interface
  clauses: [incremental.interface]
  source: import "m.lx"
  files: { m.lx: "1" }
  edits:
    - files: { m.lx: "_  1" }
      expect:
        outcome: compile-error
        notes: [{ code: import-failed, at: "1:0" }]
        recomputed: [main.lx, m.lx]

- name: a new mod and a new dialect are a bump each
  clauses: [incremental.counters]
  source: "println(1)"
  files:
    m.lx: ".{}"
  edits:
    - files: { lx.yaml: "dialect: compat" }
      expect: { counters: { salsa.revision_bump: 1 } }
    - files: { lx.yaml: "{ dialect: compat, mods: m.lx }" }
      expect: { counters: { salsa.revision_bump: 1 } }

- name: an import that comes to lead somewhere is a bump
  clauses: [incremental.counters]
  source: 'println(import "m.lx")'
  expect:
    outcome: compile-error
  edits:
    - files: { m.lx: "1" }
      expect: { stdout: "1\n", counters: { salsa.revision_bump: 1 } }

- name: a rebuild with the same mod recomputes nothing, and one with a changed mod does
  clauses: [incremental.reuse.unchanged, incremental.settings]
  source: "println(n)"
  files:
    lx.yaml: "mods: [m.lx]"
    m.lx: '.{ generate: () => "let n = 1" }'
  expect:
    stdout: "1\n"
  edits:
    - files: { unused.lx: "" }
      expect: { stdout: "1\n", recomputed: [] }
    - files: { m.lx: '.{ generate: () => "let n = 2" }' }
      expect: { stdout: "2\n", recomputed: [main.lx] }
