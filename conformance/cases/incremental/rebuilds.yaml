- name: an edit of the same length changes the code
  clauses: [incremental.equal]
  source: println(import "m.lx")
  files: { m.lx: "1" }
  expect: { stdout: "1\n" }
  edits:
    - files: { m.lx: "2" }
      expect: { stdout: "2\n" }
    - files: { m.lx: "1" }
      expect: { stdout: "1\n" }

- name: an edit that only moves code moves its errors
  clauses: [incremental.equal]
  source: (import "m.lx")(0)
  files: { m.lx: "n => 1 % n\n" }
  expect: { outcome: runtime-error, error: { code: division-by-zero, file: m.lx, line: 1 } }
  edits:
    - files: { m.lx: "\nn => 1 % n" }
      expect: { outcome: runtime-error, error: { code: division-by-zero, file: m.lx, line: 2 } }

- name: a module can be broken and mended
  clauses: [incremental.equal]
  source: println(import "m.lx")
  files: { m.lx: "1 + 2" }
  edits:
    - files: { m.lx: "1 + )" }
      expect: { outcome: compile-error, diagnostics: [{ code: unexpected-token, at: "m.lx:1:4" }] }
    - files: { m.lx: "1 + x" }
      expect: { outcome: compile-error, diagnostics: [{ code: undefined-name, at: "m.lx:1:4" }] }
    - files: { m.lx: "1 + 4" }
      expect: { stdout: "5\n" }

- name: a reused module reports its error until it is no longer imported
  clauses: [incremental.errors]
  source: import "m.lx"
  files: { m.lx: "break" }
  expect: { outcome: compile-error, diagnostics: [{ code: jump-outside-loop, at: "m.lx:1:0" }] }
  edits:
    - files: { main.lx: "let m = import \"m.lx\"" }
      expect:
        outcome: compile-error
        diagnostics: [{ code: jump-outside-loop, at: "m.lx:1:0" }]
        recomputed: [main.lx]
    - files: { main.lx: "println(1)" }
      expect: { stdout: "1\n", recomputed: [main.lx] }

- name: a reused module reports its warning
  clauses: [incremental.errors]
  features: [exact-warnings]
  source: import "m.lx"
  files: { m.lx: "fn never() { 1() }" }
  edits:
    - files: { main.lx: "let m = import \"m.lx\"" }
      expect: { warnings: [{ code: type-not-callable, at: "m.lx:1:13" }], recomputed: [main.lx] }

- name: a file can be made, deleted and made again under its importer
  clauses: [incremental.files]
  source: println(import "m.lx")
  expect: { outcome: compile-error, diagnostics: [{ code: import-not-found, at: "1:8" }] }
  edits:
    - files: { m.lx: "1" }
      expect: { stdout: "1\n" }
    - remove: [m.lx]
      expect: { outcome: compile-error, diagnostics: [{ code: import-not-found, at: "1:8" }] }
    - files: { m.lx: "22" }
      expect: { stdout: "22\n" }

- name: a link that becomes a file is another module
  clauses: [incremental.files]
  source: println(import "link.lx")
  files: { m.lx: "1" }
  symlinks: { link.lx: m.lx }
  expect: { stdout: "1\n", chunks: [module main.lx, module m.lx] }
  edits:
    - files: { link.lx: "2" }
      expect: { stdout: "2\n", chunks: [module main.lx, module link.lx] }

- name: a new root marker moves every import
  clauses: [incremental.files]
  entry: app/main.lx
  source: println(import "m.lx")
  files: { app/m.lx: '"near"', m.lx: '"far"' }
  expect: { stdout: "near\n" }
  edits:
    - files: { .lxroot: "" }
      expect: { stdout: "far\n" }
    - remove: [.lxroot]
      expect: { stdout: "near\n" }

- name: a cycle is closed, entered from its other side, and opened
  clauses: [incremental.cycles]
  source: println(import "a.lx")
  files: { a.lx: 'import "b.lx"', b.lx: "1" }
  expect: { stdout: "1\n" }
  edits:
    - files: { b.lx: 'import "a.lx"' }
      expect: { outcome: compile-error, diagnostics: [{ code: import-cycle, at: "b.lx:1:0" }] }
    - files: { main.lx: 'println(import "b.lx")' }
      expect: { outcome: compile-error, diagnostics: [{ code: import-cycle, at: "a.lx:1:0" }] }
    - files: { a.lx: "2" }
      expect: { stdout: "2\n" }

- name: a new dialect in the manifest reaches a module that was not edited
  clauses: [incremental.settings]
  source: println(1)  if false { missing }
  files: { lx.yaml: "dialect: compat" }
  expect: { stdout: "1\n" }
  edits:
    - files: { lx.yaml: "dialect: strict" }
      expect: { outcome: compile-error, diagnostics: [{ code: undefined-name }] }

- name: an edit to a mod reaches the modules that it rewrites
  clauses: [incremental.settings]
  source: println(ANSWER)
  files:
    lx.yaml: "mods: [answer.lx]"
    answer.lx: |
      .{ rewrite: (tree, context) => context.transform(tree, node =>
        if node.kind == "name" and node.name == "ANSWER" { .{ kind: "number", value: import "value.lx" } }) }
    value.lx: "41"
  expect: { stdout: "41\n" }
  edits:
    - files: { value.lx: "42" }
      expect: { stdout: "42\n", recomputed: [main.lx] }
