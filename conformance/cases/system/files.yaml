- name: the working folder is absolute, and holds the program
  clauses: [system.fs.cwd]
  features: [system]
  source: |
    println(startsWith(Lx.fs.cwd(), "/"), Lx.fs.exists(Lx.fs.cwd() + "/main.lx"))
  expect:
    stdout: "true true\n"

- name: files and folders exist, and nothing else does
  clauses: [system.fs.exists]
  features: [system]
  source: |
    println(Lx.fs.exists("data/a.txt"), Lx.fs.exists("data"), Lx.fs.exists("data/"))
    println(Lx.fs.exists("dat"), Lx.fs.exists("data/b.txt"), Lx.fs.exists("data/a.txt/x"), Lx.fs.exists("no/../data"))
  files: { data/a.txt: "one\ntwo\n" }
  expect:
    stdout: "true true true\nfalse false false false\n"

- name: stat gives the type and size of a file
  clauses: [system.fs.stat]
  features: [system]
  source: |
    let file = Lx.fs.stat("data/a.txt")
    println(file.type, file.size, file.mode >> 12, file.mtime > 1600000000, file.mtime < 16000000000)
  files: { data/a.txt: "one\ntwo\n" }
  expect:
    stdout: "file 8 8 true true\n"

- name: stat tells a folder, and gives nil for nothing
  clauses: [system.fs.stat]
  features: [system]
  source: |
    println(Lx.fs.stat("data").type, Lx.fs.stat("data").mode >> 12, Lx.fs.stat("none"))
  files: { data/a.txt: "one\ntwo\n" }
  expect:
    stdout: "dir 4 nil\n"

- name: realpath resolves dots
  clauses: [system.fs.realpath]
  features: [system]
  source: |
    let path = Lx.fs.realpath("./data/../data//a.txt")
    println(startsWith(path, "/"), endsWith(path, "/data/a.txt"), contains(path, ".."), path == Lx.fs.realpath("data/a.txt"))
  files: { data/a.txt: "one\ntwo\n" }
  expect:
    stdout: "true true false true\n"

- name: realpath of nothing is nil
  clauses: [system.fs.realpath]
  features: [system]
  source: |
    println(Lx.fs.realpath("none"))
  expect:
    stdout: "nil\n"

- name: a file is read exactly
  clauses: [system.fs.read]
  features: [system]
  source: |
    print(Lx.fs.readFile("data/a.txt"))
  files: { data/a.txt: "one\ntwo\n" }
  expect:
    stdout: "one\ntwo\n"

- name: a file is read past a zero byte, with no decoding
  clauses: [system.fs.read]
  features: [system]
  source: |
    let bytes = Lx.fs.readFile("b")
    println(len(bytes), ord(bytes[0]), ord(bytes[3]), ord(bytes[4]), ord(bytes[6]))
  files: { b: [{ hex: "ef bb bf 00 0d 0a ff" }] }
  expect:
    stdout: "7 239 0 13 255\n"

- name: reading a missing file is an error
  clauses: [system.fs.read]
  features: [system]
  source: |
    Lx.fs.readFile("none")
  expect:
    outcome: runtime-error
    error: { code: system }

- name: reading a folder is an error
  clauses: [system.fs.read]
  features: [system]
  source: |
    Lx.fs.readFile("data")
  files: { data/a.txt: "one\ntwo\n" }
  expect:
    outcome: runtime-error
    error: { code: system }

- name: writing replaces the whole file
  clauses: [system.fs.write]
  features: [system]
  source: |
    println(Lx.fs.writeFile("data/a.txt", "1"), Lx.fs.readFile("data/a.txt"))
  files: { data/a.txt: "one\ntwo\n" }
  expect:
    stdout: "true 1\n"

- name: a written file keeps a zero byte
  clauses: [system.fs.write]
  features: [system]
  source: |
    Lx.fs.writeFile("new", "a" + chr(0) + "b")
    println(Lx.fs.stat("new").size)
  expect:
    stdout: "3\n"

- name: writing makes no folder
  clauses: [system.fs.write]
  features: [system]
  source: |
    Lx.fs.writeFile("none/new", "")
  expect:
    outcome: runtime-error
    error: { code: system }

- name: a folder cannot be written
  clauses: [system.fs.write]
  features: [system]
  source: |
    Lx.fs.writeFile("data", "")
  files: { data/a.txt: "one\ntwo\n" }
  expect:
    outcome: runtime-error
    error: { code: system }

- name: each write replaces the one before
  clauses: [system.fs.write]
  features: [system]
  source: |
    for bytes in ["long", "", chr(255)] {
      Lx.fs.writeFile("é", bytes)
      println(Lx.fs.stat("é").size, Lx.fs.readFile("é") == bytes)
    }
  expect:
    stdout: "4 true\n0 true\n1 true\n"

- name: a path with a zero byte names nothing
  clauses: [system.fs.zero-byte]
  features: [system, exact-paths]
  source: |
    let path = "data/a.txt" + chr(0) + ".bak"
    println(Lx.fs.exists(path), Lx.fs.stat(path), Lx.fs.realpath(path))
  files: { data/a.txt: "one\ntwo\n" }
  expect:
    stdout: "false nil nil\n"

- name: a path with a zero byte cannot be written
  clauses: [system.fs.zero-byte]
  features: [system, exact-paths]
  source: |
    Lx.fs.writeFile("data/a.txt" + chr(0) + ".bak", "")
  files: { data/a.txt: "one\ntwo\n" }
  expect:
    outcome: runtime-error
    error: { code: system }
