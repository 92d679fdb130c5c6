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

- name: a line keeps a zero byte, a byte beyond ASCII and a CR that ends nothing
  clauses: [system.stdin.line]
  features: [system]
  source: |
    println(Lx.stdin.readLine() == chr(0) + chr(255) + "\ra\r")
  stdin: [{ hex: "00 ff 0d 61 0d 0d 0a" }]
  expect:
    stdout: "true\n"

- name: each read goes on where another stopped, and the end stays
  clauses: [system.stdin.line, system.stdin.bytes, system.stdin.all]
  features: [system]
  source: |
    println([Lx.stdin.readBytes(1), Lx.stdin.readLine(), Lx.stdin.readBytes(1), Lx.stdin.readAll()])
    println([Lx.stdin.readLine(), Lx.stdin.readBytes(1), Lx.stdin.readBytes(0), Lx.stdin.readAll()])
  stdin: "ab\ncd"
  expect:
    stdout: "[a,b,c,d]\n[nil,nil,,]\n"

- name: readBytes drops the fraction of a count
  clauses: [system.stdin.bytes]
  features: [system]
  source: |
    println([Lx.stdin.readBytes(0.5), Lx.stdin.readBytes(2.9)])
  stdin: abc
  expect:
    stdout: "[,ab]\n"

- name: readFd of no bytes takes none
  clauses: [system.stdin.fd]
  features: [system]
  source: |
    println([Lx.stdin.readFd(0), Lx.stdin.readFd(1), Lx.stdin.readFd(0)])
  stdin: a
  expect:
    stdout: "[,a,]\n"

- name: readFd refuses a count that is not whole
  clauses: [system.stdin.fd]
  features: [system]
  source: |
    Lx.stdin.readFd(1.5)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: poll refuses a time below -1
  clauses: [system.stdin.poll]
  features: [system]
  source: |
    Lx.stdin.poll(-2)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: poll refuses a time that is not whole
  clauses: [system.stdin.poll]
  features: [system]
  source: |
    Lx.stdin.poll(0.5)
  expect:
    outcome: runtime-error
    error: { code: bad-argument }

- name: unbuffered reads can be mixed with readFd
  clauses: [system.stdin.unbuffered]
  features: [system]
  source: |
    Lx.stdin.unbuffered()
    println(Lx.stdin.readLine(), Lx.stdin.readFd(1), Lx.stdin.readBytes(1))
    Lx.stdin.unbuffered()
    println(Lx.stdin.readFd(1), Lx.stdin.readAll())
  stdin: "a\nbcde"
  expect:
    stdout: "a b c\nd e\n"

- name: unbuffered after a read loses no input
  clauses: [system.stdin.unbuffered]
  features: [system]
  source: |
    println(Lx.stdin.readLine())
    Lx.stdin.unbuffered()
    println(Lx.stdin.readLine())
  stdin: "a\nb\n"
  expect:
    stdout: "a\nb\n"

- name: mouse tracking is written each time, in any order
  clauses: [system.term.mouse]
  features: [system]
  source: |
    Lx.term.disableMouseTracking()
    Lx.term.disableMouseTracking()
  expect:
    stdout: "\u001b[?1000l\u001b[?1002l\u001b[?1006l\u001b[?1000l\u001b[?1002l\u001b[?1006l"
