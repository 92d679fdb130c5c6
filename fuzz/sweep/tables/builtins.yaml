version: 1
tables:
  builtins/one:
    about: Every builtin with one argument of each class, called in each way.
    dimensions:
      builtin: &builtins [str, type, print, println, len, join, split, substr, startsWith, endsWith, stringLess, contains, tolower,
        toupper, tonumber, ord, chr, keys, nameOf, push, pop, concat, reverse, slice, first, last, each, map, fold, sort, Math.floor,
        Math.sqrt, Math.max, Math.min, Lx.error, Fiber.status, Fiber.yield, Fiber.resume]
      call:
        by name: "{{ builtin }}(a)"
        through an array: "[{{ builtin }}][0](a)"
        arrow: "a->{{ builtin }}()"
        unused: "{ {{ builtin }}(a); 0 }"
        no argument: "{{ builtin }}()"
      a: &arguments
        string: '"abc"'
        letter: '"b"'
        empty string: '""'
        separators: '",a,,b,"'
        comma: '","'
        repeated: '"aaa"'
        pair: '"aa"'
        cases: '"@AZ[`az{"'
        format: '"%s%d%n$&\\1.*"'
        byte 0: "chr(0)"
        byte 0 inside: '"a" + chr(0) + "b"'
        other after byte 0: '"a" + chr(0) + "c"'
        byte 255: "chr(255)"
        two-byte character: '"é"'
        characters: '"aÉß€😀"'
        cut character: '"a" + chr(226) + chr(130)'
        0: "0"
        1: "1"
        -1: "-1"
        3: "3"
        -0.5: "-0.5"
        255: "255"
        256: "256"
        2^31: "2147483648"
        2^32+1: "4294967297"
        2^53: "9007199254740992"
        2^63: "9223372036854775808"
        -2^64: "-18446744073709551616"
        infinity: "1 / 0"
        NaN: "0 / 0"
        nil: "nil"
        true: "true"
        false: "false"
        array: "[3, 1, 2]"
        empty array: "[]"
        mixed array: '[nil, false, "b", 0.5, [1], 0 / 0]'
        array with byte 0: '["a" + chr(0) + "b"]'
        map: ".{ a: 1 }"
        empty map: ".{}"
        map of a number: ".{ [0]: nil }"
        enum: "enum { z, a, m = 3 }"
        function: "fn(x, y) { y or x }"
        native: "[type][0]"
    inputs: [a]
    distinct: [builtin]
    quick: { call: [by name, no argument] }
    check: "{{ call }}"

  builtins/two:
    about: Every builtin with each pair of arguments, and what becomes of the first.
    dimensions:
      builtin: *builtins
      a: *arguments
      b: *arguments
    inputs: [a, b]
    distinct: [builtin]
    quick: { builtin: [join, substr, startsWith, endsWith, stringLess, contains, nameOf, concat, Math.max] }
    check: |
      let r = {{ builtin }}(a, b)
      if type(r) == "string" { println(len(r)) }
      if type(a) == "array" { println(len(a), r == a) }
      r

  builtins/system:
    about: The builtins of the system library that change nothing outside the program, with each class of argument.
    dimensions:
      call: ["Lx.path.dirname(a)", "Lx.path.basename(a)", 'Lx.path.join("d", a, a)', "Lx.zlib.crc32(a)", "Lx.zlib.crc32([a])",
        "Lx.zlib.inflate(a)", "Lx.zlib.inflate([120, 156, a])", "Lx.zlib.deflate([a])", "Lx.doubleToUint8Array(a)", "Lx.isLxObj(a)",
        "Lx.isLxObj([76, 88, a])", "Lx.loadObj(a)", "Lx.loadObj([76, 88, a])", "Date.format(a)", "Date.format(0, a)",
        "Date.parse(a, a)", "Lx.stdout.putc(a)", "Lx.fs.exists(a)"]
      a: *arguments
    inputs: [a]
    distinct: [call]
    check: "{{ call }}"

  builtins/paths:
    about: Every path of up to four parts.
    dimensions:
      call: ["Lx.path.dirname(a + b + c + d)", "Lx.path.basename(a + b + c + d)", "Lx.path.join(a + b, c + d)", "Lx.path.join(a, b + c, d)"]
      a: &parts ['""', '"x"', '"/"', '"."']
      b: *parts
      c: *parts
      d: *parts
    inputs: [a, b, c, d]
    distinct: [call]
    check: "{{ call }}"

  builtins/messages:
    about: Each class of string as the message of an error, caught in each way.
    dimensions:
      catch: ["Lx.pcall(fn() { Lx.error(a) })", "Fiber.resume(Fiber.create(fn() { Lx.error(a) }))",
        "Lx.pcall(fn() { Lx.error(Lx.pcall(fn() { Lx.error(a) }).error.message) })"]
      a: ['"abc"', '""', '"100%"', '"%d %s"', '"a\n"', '"Error: é"', 'chr(255)', '"a" + chr(0) + "b"']
    inputs: [a]
    quick: {}
    check: "{{ catch }}.error.message == a"

  builtins/bounds:
    about: Each pair of bounds into a string and an array.
    dimensions:
      builtin: [substr, slice]
      s: ['"abcd"', '""', '"aé"', "[1, 2, 3, 4]", "[]"]
      start: &bounds [0, 1, 3, 4, 5, "-1", "-4", "-5", 0.5, 2147483647, 2147483648, "-2147483649", 4294967297, 9007199254740992,
        9223372036854775808, "-18446744073709551616", 1 / 0, 0 / 0, 0 / -1, nil, '"1"']
      end: *bounds
    inputs: [s, start, end]
    distinct: [builtin]
    quick: {}
    check: "{{ builtin }}(s, start, end)"

  builtins/range:
    about: The range of each class of value that is small enough to list.
    dimensions:
      a: [3, 0, "-1", 0.5, 0 / -1, 0 / 0, 1 / 0, 257, '"aé€😀"', '""', '"a" + chr(0) + "b"', chr(255), '"a" + chr(240)', "[1]",
        ".{ a: 1 }", ".{ [0]: 1 }", ".{ [0.5]: nil }", ".{ [-1]: 1 }", "enum { z, a }", nil, true, "fn() {}"]
    inputs: [a]
    quick: {}
    check: "collect x in range(a) { [type(x), len(str(x)), x] }"

  builtins/math:
    about: The functions on numbers, at each power of two and between whole numbers.
    dimensions:
      function:
        Math.floor: "Math.floor(n)"
        Math.sqrt: "Math.sqrt(n)"
        Math.sin: "Math.floor(Math.sin(n) * 1000 + 0.5)"
        Math.cos: "Math.floor(Math.cos(n) * 1000 + 0.5)"
        Math.max: "Math.max(0, n, -2)"
        Math.min: "Math.min(0, 2, n)"
        str: "str(n)"
        join: 'join([n, n], ",")'
        key: "keys(.{ [n]: 1 })"
        nameOf: "nameOf(enum { a, b, c }, n)"
        contains: "contains([0, 1, 2], n)"
      exponent: [0, 1, 8, 24, 30..33, 44..48, 51..54, 62..65, 100, 200, 1023]
      offset: [0, "-1", 1, 0.5, "-0.0000004"]
      sign: [1, "-1"]
    inputs: [exponent, offset, sign]
    distinct: [function]
    quick: {}
    check: |
      let n = sign
      for _ in range(exponent) { n = n * 2 }
      n = n + offset;
      {{ function }}

  builtins/numerals:
    about: Each combination of the parts of a numeral.
    dimensions:
      space: ['""', '" \t\n"', "chr(11)", "chr(0)", '"x"']
      sign: ['""', '"-"', '"+"', '"+-"']
      digits: ['"12"', '""', '"007"', '"1."', '".5"', '"."', '"0x1F"', '"0x"', '"0X.8"', '"0b1"', '"inf"', '"Infinity"', '"nan"',
        '"9007199254740993"', '"9223372036854775808"', '"99999999999999999999"', '"1_0"']
      tail: ['""', '"e2"', '"E-2"', '"e"', '"e+"', '"p1"', '"e400"', '" 1"', '"x"', 'chr(0) + "1"']
    inputs: [space, sign, digits, tail]
    quick: {}
    check: "tonumber(space + sign + digits + tail)"

  builtins/bytes:
    about: Each of the 256 bytes through the builtins on strings.
    dimensions:
      use:
        ord: "ord(c)"
        tolower: 'ord(tolower(c + "A")[0])'
        toupper: 'ord(toupper(c + "a")[0])'
        stringLess: '[stringLess(c, "a"), stringLess("a", c), stringLess(c, c + c)]'
        split: 'len(split("ab" + c + "cbd", "b" + c))'
        startsWith: '[startsWith(c + "a", c), startsWith("ab", "a" + c), endsWith("a" + c, c)]'
        join: "len(join([c, c], c))"
        index: 'ord(("a" + c)[1])'
        loop: "collect x in c + c { x == c }"
        key: 'let m = .{ a: 1 }; m["a" + c] = 2; [m.a, m["a" + c], len(keys(m))]'
        print: 'print("a" + c + "b")'
      high: [0..15]
      low: [0..15]
    inputs: [high, low]
    distinct: [use]
    quick: {}
    check: |
      let c = chr(high * 16 + low);
      {{ use }}

  builtins/collisions:
    about: Strings that have the same hash under common hash functions, as values and as keys.
    dimensions:
      pair:
        FNV-1a: { a: '"oaysvct"', b: '"gldiswm"' }
        FNV-1a of two lengths: { a: '"costarring"', b: '"liquid"' }
        FNV-1a after byte 0: { a: '"a" + chr(0) + "geohyfi"', b: '"a" + chr(0) + "wdzpson"' }
        FNV-1: { a: '"libbsdn"', b: '"xxrcpmf"' }
        times 31: { a: '"Aa"', b: '"BB"' }
        times 33: { a: '"Ez"', b: '"FY"' }
        CRC-32: { a: '"plumless"', b: '"buckeroo"' }
        long prefix: { a: '"{{ "x" * 200 }}a{{ "x" * 99 }}"', b: '"{{ "x" * 200 }}b{{ "x" * 99 }}"' }
      made:
        as written: "[{{ pair.a }}, {{ pair.b }}]"
        by concatenation: 'map([{{ pair.a }}, {{ pair.b }}], s => s[0] + substr(s, 1))'
        by join: 'map([{{ pair.a }}, {{ pair.b }}], s => join(map(s, c => c), ""))'
    quick: { made: [as written] }
    check: |
      let both = {{ made }}; let a = both[0]; let b = both[1]
      let m = .{ [a]: 1 }; let before = m[b]; m[b] = 2;
      [a == b, before, m[a], m[b], len(keys(m)), contains([a], b), last(a), last(b)]

  builtins/sort:
    about: Sorting every array of up to four small items, with each kind of comparison.
    dimensions:
      compare: ["x[0] < y[0]", "x[0] <= y[0]", "x[0] > y[0]", "true", "nil", "{ print(x[1], y[1]); x[0] < y[0] }"]
      length: [0..4]
      a: &items [0..2]
      b: *items
      c: *items
      d: *items
    inputs: [length, a, b, c, d]
    quick: {}
    check: 'sort(slice([[a, "a"], [b, "b"], [c, "c"], [d, "d"]], 0, length), fn(x, y) { {{ compare }} })'

  builtins/pcall:
    about: Lx.pcall of each kind of callee, and what the caller does next.
    dimensions:
      callee:
        closure: "fn(x) { x }, 1"
        closure that raises: "fn() { nil + 1 }"
        too few arguments: "fn(x, y) { y }, 1"
        too many arguments: "fn(x) { x }, 1, 2, 3"
        raises in a loop: "fn() { for x in [1] { let y = x; kept = fn() { y }; nil() } }"
        raises in a callback: "map, [1], fn(x) { x() }"
        prelude: "map, [1], fn(x) { x }"
        native: 'len, "abc"'
        native that raises: "len, 1"
        Lx.error: 'Lx.error, "message"'
        Lx.pcall: "fn() { Lx.pcall(fn() { nil() }).ok }"
        Lx.pcall itself: "Lx.pcall, fn() { 1 }"
        Fiber.resume: "fn() { Fiber.resume(Fiber.create(fn() { Fiber.yield(1) })).tag }"
        Fiber.yield: "fn() { Fiber.yield(1) }"
        not a function: "1"
        nothing: ""
      place:
        value: "Lx.pcall({{ callee }}).ok"
        operand: "[1, Lx.pcall({{ callee }}).ok, 2]"
        in a loop: "collect _ in [1, 2] { Lx.pcall({{ callee }}).ok }"
        before a yield: "Fiber.resume(Fiber.create(fn() { Fiber.yield(Lx.pcall({{ callee }}).ok) })).value"
        before an error: "{ Lx.pcall({{ callee }}); nil() }"
    quick: { place: [operand, before a yield] }
    check: "let kept = fn() { 0 }; let r = {{ place }}; let after = 7; [r, after, kept()]"

  builtins/text:
    about: The text of containers that are shared, deep or cyclic.
    dimensions:
      value:
        shared: "let s = [1]; let v = [s, .{ s }, s]"
        deep: "let v = []; for _ in range(100) { v = [.{ v }] }"
        functions: "fn f() {}; let v = [f, fn() {}, x => x, map, [len][0], Math.floor, enum {}]"
        fiber: "let v = [Fiber.create(fn() {})]"
        cyclic array: "let v = []; push(v, v)"
        cyclic map: "let v = .{}; v.v = v"
      use: ["str(v)", "println(v)", 'join([v], "")']
    check: "{{ value }}; {{ use }}"

  builtins/exit:
    about: Lx.exit and uncaught errors, from each kind of place.
    form: program
    dimensions:
      end: ["Lx.exit(3)", "Lx.exit()", "Lx.exit(255)", "Lx.exit(256)", "Lx.exit(nil)", 'Lx.error("%s%n")', "Lx.error(.{})"]
      place:
        top level: "{{ end }}"
        callback: "each([1], fn(_) { {{ end }} })"
        Lx.pcall: "Lx.pcall(fn() { {{ end }} })"
        fiber: "Fiber.resume(Fiber.create(fn() { {{ end }} }))"
    check: |
      print("before")
      {{ place }}
      println("after")
