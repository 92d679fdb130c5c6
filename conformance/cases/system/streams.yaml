- name: readAll takes what is left, then nothing
  clauses: [system.stdin.all]
  features: [system]
  source: |
    println([Lx.stdin.readAll(), Lx.stdin.readAll()])
  stdin: "a\nb"
  expect:
    stdout: "[a\nb,]\n"

- name: readLine drops either line end, and needs none at the end
  clauses: [system.stdin.line]
  features: [system]
  source: |
    println(collect _ in range(5) { Lx.stdin.readLine() })
  stdin: "a\nb\r\n\nc"
  expect:
    stdout: "[a,b,,c,nil]\n"

- name: readLine writes its prompt first
  clauses: [system.stdin.line]
  features: [system]
  source: |
    println(Lx.stdin.readLine("name? "))
  stdin: "Ada\n"
  expect:
    stdout: "name? Ada\n"

- name: a long line comes whole
  clauses: [system.stdin.line]
  features: [system]
  source: |
    println(len(Lx.stdin.readLine()), Lx.stdin.readLine())
  stdin: [{ repeat: 7000, text: "0123456789" }, "\nnext\n"]
  expect:
    stdout: "70000 next\n"

- name: readBytes gives fewer only at the end
  clauses: [system.stdin.bytes]
  features: [system]
  source: |
    println([Lx.stdin.readBytes(2), Lx.stdin.readBytes(0), Lx.stdin.readBytes(2), Lx.stdin.readBytes(2)])
  stdin: abc
  expect:
    stdout: "[ab,,c,nil]\n"

- name: readBytes refuses a negative count
  clauses: [system.stdin.bytes]
  features: [system]
  source: |
    Lx.stdin.readBytes(-1)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: readFd gives the next bytes, then nil
  clauses: [system.stdin.fd]
  features: [system]
  source: |
    println(Lx.stdin.readFd(1), Lx.stdin.readFd(1), Lx.stdin.readFd(9))
  stdin: ab
  expect:
    stdout: "a b nil\n"

- name: poll is true with input, and at its end
  clauses: [system.stdin.poll]
  features: [system]
  source: |
    Lx.stdin.unbuffered()
    println(Lx.stdin.poll(0), Lx.stdin.readAll(), Lx.stdin.poll(-1))
  stdin: a
  expect:
    stdout: "true a true\n"

- name: putc writes bytes in order with print
  clauses: [system.stdout.putc]
  features: [system]
  source: |
    print("<")
    println(Lx.stdout.putc(65, 195, 169), Lx.stdout.putc())
  expect:
    stdout: "<Aénil nil\n"

- name: flush loses nothing
  clauses: [system.flush]
  features: [system]
  source: |
    print("a")
    println(Lx.stdout.flush(), Lx.stderr.flush())
  expect:
    stdout: "anil nil\n"

- name: captured streams are no terminals
  clauses: [system.tty]
  features: [system]
  source: |
    println(Lx.stdout.isTTY(), Lx.stderr.isTTY())
  expect:
    stdout: "false false\n"

- name: there is no size without a terminal
  clauses: [system.term.absent]
  features: [system]
  source: |
    Lx.term.getSize()
  expect:
    outcome: runtime-error
    error: { code: system }

- name: there is no raw mode without a terminal
  clauses: [system.term.absent]
  features: [system]
  source: |
    Lx.term.enterRawMode()
  expect:
    outcome: runtime-error
    error: { code: system }

- name: raw mode cannot be left without a terminal
  clauses: [system.term.absent]
  features: [system]
  source: |
    Lx.term.exitRawMode()
  expect:
    outcome: runtime-error
    error: { code: system }

- name: mouse tracking sets and resets three modes
  clauses: [system.term.mouse]
  features: [system]
  source: |
    Lx.term.enableMouseTracking()
    Lx.term.disableMouseTracking()
  expect:
    stdout: "\u001b[?1000h\u001b[?1002h\u001b[?1006h\u001b[?1000l\u001b[?1002l\u001b[?1006l"
