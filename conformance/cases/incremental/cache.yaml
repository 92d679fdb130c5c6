- name: without a cache folder a new process starts afresh
  clauses: [incremental.cache.off]
  source: println(1)
  expect: { counters: { salsa.artifact_disk_hit: 0, salsa.artifact_disk_miss: 0 } }
  edits:
    - restart: intact
      expect: { recomputed: [main.lx], counters: { salsa.artifact_disk_hit: 0, salsa.artifact_disk_miss: 0 } }

- name: a new process reuses the code and the warnings of every module
  clauses: [incremental.cache.hit, incremental.counters]
  features: [exact-pipeline, exact-warnings]
  source: |
    let double = import "m.lx"
    println(double(1), (import "./m.lx")(2))
  files:
    lx.yaml: "cacheDir: cache"
    m.lx: |
      fn never() { 1() }
      n => n * 2
  expect: { counters: { salsa.artifact_disk_hit: 0, salsa.artifact_disk_miss: 2 } }
  edits:
    - restart: intact
      expect:
        stdout: "2 4\n"
        warnings: [{ code: type-not-callable, pass: typecheck, at: "m.lx:1:13" }]
        passes: [parse, lower, anf, resolve, anf-inline, typecheck]
        chunks: [module main.lx, module m.lx, ref 1, fn never, fn fn]
        recomputed: []
        counters: { salsa.artifact_disk_hit: 2, salsa.artifact_disk_miss: 0 }

- name: an edited importer sees the interface of a module from the folder
  clauses: [incremental.cache.hit]
  features: [exact-warnings]
  source: import "m.lx"
  files: { lx.yaml: "cacheDir: cache", m.lx: "1" }
  edits:
    - restart: intact
      files: { main.lx: 'fn never() { (import "m.lx")() }' }
      expect: { warnings: [{ code: type-not-callable, at: "1:13" }], recomputed: [main.lx] }

- name: an entry depends on its text and on the interfaces of its imports
  clauses: [incremental.cache.key]
  features: [exact-warnings]
  source: fn never() { -(import "m.lx") }  println(import "m.lx")
  files: { lx.yaml: "cacheDir: cache", m.lx: "1" }
  edits:
    - restart: intact
      files: { m.lx: "2" }
      expect: { stdout: "2\n", warnings: [], recomputed: [m.lx] }
    - restart: intact
      files: { m.lx: '"2"' }
      expect: { warnings: [{ code: type-operands, at: "1:13" }], recomputed: [main.lx, m.lx] }
    - restart: intact
      files: { m.lx: "1" }
      expect: { stdout: "1\n", warnings: [], recomputed: [] }

- name: two modules with one text have an entry each
  clauses: [incremental.cache.key]
  source: import "a.lx"
  files: { lx.yaml: "cacheDir: cache", a.lx: 'Lx.error("no")', b.lx: 'Lx.error("no")' }
  expect: { outcome: runtime-error, error: { code: raised, file: a.lx } }
  edits:
    - restart: intact
      files: { main.lx: 'import "b.lx"' }
      expect: { outcome: runtime-error, error: { code: raised, file: b.lx }, recomputed: [main.lx, b.lx] }

- name: an entry depends on the dialect
  clauses: [incremental.cache.key]
  source: if false { missing }
  files: { lx.yaml: "{ cacheDir: cache, dialect: compat }" }
  edits:
    - restart: intact
      files: { lx.yaml: "{ cacheDir: cache, dialect: strict }" }
      expect: { outcome: compile-error, diagnostics: [{ code: undefined-name }] }

- name: an entry depends on the mods
  clauses: [incremental.cache.key]
  source: println(0)
  files:
    lx.yaml: "{ cacheDir: cache, mods: [numbers.lx] }"
    numbers.lx: |
      .{ rewrite: (tree, context) => context.transform(tree, node =>
        if node.kind == "number" { .{ kind: "number", value: import "value.lx" } }) }
    value.lx: "1"
  expect: { stdout: "1\n" }
  edits:
    - restart: intact
      expect: { stdout: "1\n", recomputed: [] }
    - restart: intact
      files: { value.lx: "2" }
      expect: { stdout: "2\n", recomputed: [main.lx] }

- name: an entry depends on the build of the compiler
  clauses: [incremental.cache.key]
  source: println(1)
  files: { lx.yaml: "cacheDir: cache" }
  edits:
    - restart: foreign
      expect: { stdout: "1\n", recomputed: [main.lx] }

- name: the entry of an empty file does not hide a file that cannot be decoded
  clauses: [incremental.cache.key]
  flags: [keep-going]
  source: ""
  files: { lx.yaml: "cacheDir: cache" }
  edits:
    - restart: intact
      files: { main.lx: [{ hex: "ff fe 00 00" }] }
      expect: { outcome: compile-error, diagnostics: [{ code: invalid-encoding }] }

- name: entries that are damaged, cut short or misplaced are made again
  clauses: [incremental.cache.damage]
  source: println(import "m.lx")
  files: { lx.yaml: "cacheDir: cache", m.lx: "7" }
  edits:
    - restart: damaged
      expect: { stdout: "7\n", recomputed: [main.lx, m.lx] }
    - restart: truncated
      expect: { stdout: "7\n", recomputed: [main.lx, m.lx] }
    - restart: swapped
      expect: { stdout: "7\n", recomputed: [main.lx, m.lx] }
    - restart: intact
      expect: { stdout: "7\n", recomputed: [] }
