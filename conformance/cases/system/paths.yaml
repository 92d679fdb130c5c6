- name: join puts one slash between segments
  clauses: [system.path.join]
  features: [system]
  source: |
    println(Lx.path.join("a", "b", "c"), Lx.path.join("a//", "b/"), Lx.path.join("/", "b"), Lx.path.join("a", "..", "b"))
  expect:
    stdout: "a/b/c a/b/ /b a/../b\n"

- name: join skips empty segments
  clauses: [system.path.join]
  features: [system]
  source: |
    println(Lx.path.join("", "a", "", "b", ""), len(Lx.path.join()))
  expect:
    stdout: "a/b 0\n"

- name: join starts again at an absolute segment
  clauses: [system.path.join]
  features: [system]
  source: |
    println(Lx.path.join("a", "/b", "c"))
  expect:
    stdout: "/b/c\n"

- name: dirname drops the last name
  clauses: [system.path.dirname]
  features: [system]
  source: |
    let up = Lx.path.dirname
    println(up("a/b/c"), up("a/b/"), up("a//b"), up("/a/b//"))
  expect:
    stdout: "a/b a a /a\n"

- name: dirname stops at the root or at a dot
  clauses: [system.path.dirname]
  features: [system]
  source: |
    let up = Lx.path.dirname
    println(up("/a"), up("//a"), up("/"), up("a"), up("a/"), up(""))
  expect:
    stdout: "/ / / . . .\n"

- name: basename is the last name
  clauses: [system.path.basename]
  features: [system]
  source: |
    let name = Lx.path.basename
    println(name("a/b.lx"), name("a/b//"), name("/a"), name("a"), name("/"), name(""))
  expect:
    stdout: "b.lx b a a / .\n"
