version: 1
tables:
  source/rules:
    about: Each rule on source text, in the entry file and in an imported module, before each kind of error.
    form: program
    dimensions:
      text:
        plain: "println(1)\n"
        shebang: "#!/usr/bin/env lx\nprintln(1)\n"
        late shebang: "\n#!/usr/bin/env lx\n"
        carriage returns: "println(1)\r\n// note\r\n\r\n"
        lone carriage return: "println(1) \r println(2)\n"
        tabs: "\tprintln(1)\n\t"
        comment: "// \"a\\\nprintln(1) // b\n"
        comment beyond ASCII: "// é€😀\u2028\nprintln(1)\n"
        string beyond ASCII: "println(\"é€😀\") "
        string of two lines: "println(\"a\nb\") "
        escaped line end: "println(\"a\\\nb\")\n"
        escapes: "println(\"\\n\\t\\\"\\\\\\e\\x41\\0\\é//\") "
        byte 0 in a string: "println(len(\"a\0b\"))\n"
        cut character in a comment: "println(1) // {{ byte(240) }}\nprintln(3)\n"
        Latin-1 comment: "// caf{{ byte(233) }}\nprintln(1)\n"
        Latin-1 string: "println(len(\"caf{{ byte(233) }}\"))\n"
        byte order mark: "\uFEFFprintln(1)\n"
      next:
        nothing: "println(2)"
        runtime error: "nil()"
        syntax error: ")"
      file: [entry, imported]
    distinct: [text]
    quick: { text: [plain, shebang, carriage returns, string of two lines], next: [runtime error] }
    files: &module
      m.lx: "{% if file == 'imported' %}{{ text }}{{ next }}{% endif %}"
    check: &entry "{% if file == 'entry' %}{{ text }}{{ next }}{% else %}import \"m.lx\"{% endif %}"

  source/endings:
    about: A file that ends inside or right after each kind of token.
    form: program
    dimensions:
      text: ["println(1);"]
      next: ["", " ", "//", "// a", "/", "a", "1", "1.", "1.5", '"', '"a', '"a\', '"a\"', ".", ".{", "-", "=", "!", "<", "#", "\r", "return"]
      file: [entry, imported]
    files: *module
    check: *entry

  source/bytes:
    about: Each ASCII byte in each lexical place.
    form: module
    dimensions:
      place:
        string: { before: 'println(map("a', after: 'b", c => ord(c)))' }
        escape: { before: 'println(map("a\', after: 'b", c => ord(c)))' }
        comment: { before: "// a", after: "b\nprintln(1)" }
        between tokens: { before: "println(1 ", after: " 2)" }
        after a name: { before: "let a = 1; println(a", after: ")" }
        after a number: { before: "println(1", after: "5)" }
      code: [0..127]
    quick: { place: [escape] }
    check: "{{ place.before }}{{ byte(code) }}{{ place.after }}"

  source/errors:
    about: Each runtime error, in each kind of place that a line table has to cover.
    form: program
    dimensions:
      error: ["a + 1", "-a", "a < 1", "a()", "a.k", "a[0] = 1", "len(a)", "map(a, a)", "for e in a {}", "{ let .{ k } = a; k }"]
      place:
        item: "println(\n\n{{ error }})"
        function: "fn f() {\n  let r = {{ error }}\n  r\n}\n\nf()"
        condition: "if a {\n} else if ({{ error }}) {\n}"
        loop update: "for let i = 0; i < 1;\n  i = [{{ error }}] {\n  print(i)\n}"
        default: "fn f(p,\n  q = {{ error }}) {\n  q\n}\nf()"
    quick: { error: ["a + 1"] }
    check: |
      let a = [][0]
      {{ place }}

  source/exports:
    about: Each way for a module to hand out a function, and each way for its importer to reach that.
    form: program
    dimensions:
      export:
        literal: "fn f() { 1 }\nfn g() { 2 }\n.{ f, g }"
        stores: "let m = .{}\nm.f = fn() { 1 }\nm.g = fn() { 2 }\nm"
        sibling: "let m = .{}\nm.f = fn() { m.g() - 1 }\nm.g = fn() { 2 }\nm"
      use: ["m.g()", 'm["g"]()', 'm["" + "g"]()', "{ let .{ g } = m; g() }", "[m][0].g()", "fn(p) { p.g() }(m)", ".{ k: m.g() }",
        "len(keys(m))", '(import "./m.lx").g()', '(import "n.lx").g()']
    quick: { export: [stores], use: ['m["" + "g"]()'] }
    files:
      m.lx: "{{ export }}"
      n.lx: 'import "m.lx"'
    check: |
      let m = import "m.lx"
      println(m.f(), {{ use }})

  source/imports:
    about: Each kind of module, imported in each kind of place.
    form: program
    dimensions:
      module:
        value: "print(1); 2"
        empty: " "
        let: "let v = 2"
        function: "fn f() { 2 }"
        state: "let n = 0; let unused = print(n); [fn() { n = n + 1 }()]"
        return: "print(1); return 2"
        importer: '[import "n.lx", import "./n.lx"]'
        error: "nil()"
        cycle: 'import "m.lx"'
      place:
        once: 'println(import "m.lx")'
        twice: 'let a = import "m.lx"; println([a, import "./m.lx"])'
        unused: 'import "m.lx"; let a = import "m.lx"; println(3)'
        in a loop: 'println(collect _ in [0, 1] { import "m.lx" })'
        in a function: 'fn f(p = import "m.lx") { [p, import "m.lx"] }; println(f(), f(3))'
        in a fiber: 'println(Fiber.resume(Fiber.create(fn() { import "m.lx" })).value)'
    quick: { module: [state, empty], place: [twice, in a function] }
    files:
      m.lx: "{{ module }}"
      n.lx: "print(4); [5]"
    check: "{{ place }}"
