- name: a module's root has its canonical name
  clauses: [object.module.root]
  source: import "./lib/../lib/m.lx"
  files:
    lib/m.lx: "1"
  expect:
    chunks: [module main.lx, module lib/m.lx]

- name: an empty module has a root
  clauses: [object.module.root]
  source: println(import "m.lx")
  files:
    m.lx: ""
  expect:
    stdout: "nil\n"
    chunks: [module main.lx, module m.lx]

- name: a second import of a module is a REF chunk
  clauses: [object.module.ref, object.module.once]
  source: |
    let a = import "m.lx"
    let b = import "m.lx"
    println(a + b)
  files:
    m.lx: "21"
  expect:
    stdout: "42\n"
    chunks: [module main.lx, module m.lx, ref 1]

- name: every repeat refers to the ACTUAL chunk, not to another REF
  clauses: [object.module.ref]
  source: println(import "a.lx", import "b.lx", import "b.lx", import "a.lx", import "a.lx")
  files:
    a.lx: '"a"'
    b.lx: '"b"'
  expect:
    stdout: "a b b a a\n"
    chunks: [module main.lx, module a.lx, module b.lx, ref 2, ref 1, ref 1]

- name: the functions of a repeated module are there once
  clauses: [object.module.once, object.module.ref]
  source: |
    let a = import "m.lx"
    let b = import "m.lx"
    fn after() { 3 }
    println(a(), b(), after())
  files:
    m.lx: fn inside() { 1 }
  expect:
    stdout: "1 1 3\n"
    chunks: [module main.lx, module m.lx, ref 1, fn after, fn inside]

- name: the foot of a diamond is there once
  clauses: [object.module.once, object.module.ref]
  source: println(import "left.lx", import "right.lx")
  files:
    left.lx: (import "foot.lx") + 1
    right.lx: (import "foot.lx") + 2
    foot.lx: "10"
  expect:
    stdout: "11 12\n"
    chunks: [module main.lx, module left.lx, module right.lx, module foot.lx, ref 3]

- name: the ACTUAL chunk is the first in the object, not the first in the text
  clauses: [object.module.ref]
  source: |
    fn outer() {
      fn inner() { 1 }
      inner() * (import "m.lx")
    }
    println(import "m.lx", outer())
  files:
    m.lx: "5"
  expect:
    stdout: "5 5\n"
    chunks: [module main.lx, fn outer, module m.lx, fn inner, ref 2]

- name: REFs among functions at three levels keep every closure right
  clauses: [object.module.ref, object.chunk.order]
  source: |
    let a = import "a.lx"
    let c = import "c.lx"
    fn top() { fn middle() { import "c.lx" } }
    println(a()(), c(), top()()())
  files:
    a.lx: |
      let c = import "c.lx"
      fn run() { fn deep() { "a" + c() } }
    c.lx: fn leaf() { "c" }
  expect:
    stdout: "ac c c\n"
    chunks: [module main.lx, module a.lx, module c.lx, fn top, ref 2, fn run, fn leaf, fn middle, fn deep, ref 2]

- name: an import in a loop is one chunk
  clauses: [object.module.ref]
  source: println(collect _ in [1, 2] { import "m.lx" })
  files:
    m.lx: "7"
  expect:
    stdout: "[7,7]\n"
    chunks: [module main.lx, module m.lx]

- name: two spellings of a path are one module
  clauses: [object.module.once, object.module.ref]
  source: println(import "m.lx", import "./m.lx")
  files:
    m.lx: "1"
  expect:
    stdout: "1 1\n"
    chunks: [module main.lx, module m.lx, ref 1]

- name: a path through a parent folder is the same module
  clauses: [object.module.once]
  source: println(import "lib/m.lx", import "lib/../lib//m.lx")
  files:
    lib/m.lx: "1"
  expect:
    chunks: [module main.lx, module lib/m.lx, ref 1]

- name: a symbolic link and its target are one module
  clauses: [object.module.once, object.module.ref, object.module.root, module.identity.links]
  features: [exact-paths]
  source: println(import "link.lx", import "m.lx")
  files:
    m.lx: "1"
  symlinks:
    link.lx: m.lx
  expect:
    stdout: "1 1\n"
    chunks: [module main.lx, module m.lx, ref 1]

- name: a linked folder leads to the same module
  clauses: [object.module.once, module.identity.links]
  features: [exact-paths]
  source: println(import "lib/m.lx", import "alias/m.lx")
  files:
    lib/m.lx: "1"
  symlinks:
    alias: lib
  expect:
    chunks: [module main.lx, module lib/m.lx, ref 1]

- name: two files with the same text are two modules
  clauses: [object.module.distinct]
  source: println(import "a.lx", import "b.lx")
  files:
    a.lx: "1"
    b.lx: "1"
  expect:
    chunks: [module main.lx, module a.lx, module b.lx]

- name: two files with the same base name are two modules
  clauses: [object.module.distinct]
  source: println(import "a/m.lx", import "b/m.lx")
  files:
    a/m.lx: "1"
    b/m.lx: "2"
  expect:
    stdout: "1 2\n"
    chunks: [module main.lx, module a/m.lx, module b/m.lx]
