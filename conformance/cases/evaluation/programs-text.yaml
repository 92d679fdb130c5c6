# Whole programs: formatting text and numbers.
# Unlike other cases, their expected output was recorded, from lx 4646447.

- name: numbers formatted by hand
  clauses: [eval.string.concat, number.text.fraction]
  source: |
    // Formatting numbers by hand, beside the built-in rendering.
    fn abs(x) { x < 0 and -x or x }
    fn padLeft(s, size, fill = " ") {
      for len(s) < size { s = fill + s }
      s
    }
    fn grouped(n) {
      let digits = str(abs(n))
      let groups = collect let end = len(digits); end > 0; end = end - 3 {
        substr(digits, Math.max(0, end - 3), end)
      }
      let sign = n < 0 and "-" or ""
      sign + groups->reverse()->join(",")
    }
    fn fixed(x, places = 2) {
      let scale = fold(range(places), 1, p => p * 10)
      let units = Math.floor(abs(x) * scale + 0.5)
      let whole = (x < 0 and units > 0 and "-" or "") + grouped(Math.floor(units / scale))
      if places == 0 { whole } else { whole + "." + padLeft(str(units % scale), places, "0") }
    }
    fn radix(n, base) {
      let digit = "0123456789abcdefghijklmnopqrstuvwxyz"[n % base]
      if n < base { digit } else { radix(Math.floor(n / base), base) + digit }
    }
    fn bytes(n) {
      for unit in ["B", "KiB", "MiB"] {
        if n < 1024 { return fixed(n, 1) + " " + unit }
        n = n / 1024
      }
      fixed(n, 1) + " GiB"
    }

    println([0, 999, 1000, -1234567, 9007199254740991]->map(grouped)->join(" "))
    for x in [3.14159, -0.004, 1234.5, 0.999, -7.125] { println(padLeft(fixed(x), 10), fixed(x, 0)) }
    println(radix(255, 2), radix(255, 16), radix(1295, 36), radix(0, 7))
    println([512, 1536, 5242880, 8000000000]->map(bytes))
    println(5.0, 2.5, 1 / 3, 2 / 3, -1.5, 100 / 8, 1000000 * 1000000)
    println(0.1 + 0.2, 0.1 + 0.2 == 0.3, 1 / 0, -1 / 0)
    println(7 % 3, -7 % 3, 7 % -3, Math.floor(-0.5), Math.floor(2.999))
    println(35184372088831 + 1, 94906267 * 94906267, 9007199254740992 + 1)
  expect:
    stdout: |
      0 999 1,000 -1,234,567 9,007,199,254,740,991
            3.14 3
            0.00 0
        1,234.50 1,235
            1.00 1
           -7.13 -7
      11111111 ff zz 0
      [512.0 B,1.5 KiB,5.0 MiB,7.5 GiB]
      5 2.500000 0.333333 0.666667 -1.500000 12.500000 1000000000000
      0.300000 false inf -inf
      1 -1 1 -1 2
      35184372088832 9007199515875288 9007199254740992

- name: string builtins at their boundaries
  clauses: [eval.string.index, builtin.substr, builtin.split]
  source: |
    // String builtins at their boundaries.
    fn show(label, value) {
      let text = if type(value) == "array" {
        "[" + value->map(s => "<" + s + ">")->join(" ") + "]"
      } else if type(value) == "string" {
        "<" + value + ">"
      } else {
        str(value)
      }
      println(label, text)
    }

    let s = "abcdef"
    for pair in [[0, 3], [2, 99], [-2, 6], [1, -1], [-4, -2], [-99, 2], [4, 2], [6, 6]] {
      show("substr " + join(pair, ","), substr(s, pair[0], pair[1]))
    }
    show("tail", substr(s, -1))
    show("beyond", substr(s, 10))
    show("index", s[5])
    show("index past end", s[6])
    show("split chars", split("añ世", ""))
    show("split inner empty", split("a,,b", ","))
    show("split leading", split(",a", ","))
    show("split long separator", split("a::b:c", "::"))
    show("split absent", split("abc", "-"))
    show("split overlapping", split("xaaab", "aa"))
    show("join none", join([], ","))
    show("join mixed", join([1, nil, true, "s", [2, 3]], ""))
    println(startsWith(s, ""), startsWith("", "a"), endsWith(s, "def"), endsWith("f", s))
    println(contains(s, ""), contains(s, "cd"), contains(s, "dc"), contains("日本語", "本"))
    println(stringLess("Z", "a"), stringLess("ab", "abc"), stringLess("a", "a"), stringLess(nil, ""))
    show("upper", toupper("straße 9z"))
    show("lower", tolower("ÀBC"))
    println(len("é"), len("🌍"), len("\t\n\\\""), ord("é"[0]), chr(195) + chr(169) == "é")
    println(tonumber("42") + 1, tonumber("-0.5"), tonumber("1e3"), str(12) + str(3))
  expect:
    stdout: |
      substr 0,3 <abc>
      substr 2,99 <cdef>
      substr -2,6 <ef>
      substr 1,-1 <bcde>
      substr -4,-2 <cd>
      substr -99,2 <ab>
      substr 4,2 <>
      substr 6,6 <>
      tail <f>
      beyond <>
      index <f>
      index past end nil
      split chars [<a> <ñ> <世>]
      split inner empty [<a> <> <b>]
      split leading [<> <a>]
      split long separator [<a> <b:c>]
      split absent [<abc>]
      split overlapping [<x> <ab>]
      join none <>
      join mixed <1niltrues[2,3]>
      true false true false
      true true false true
      true true false true
      upper <STRAßE 9Z>
      lower <Àbc>
      2 4 4 195 true
      43 -0.500000 1000 123

- name: text wrapped by characters
  clauses: [eval.string.concat, builtin.range.string]
  source: |
    // Wrap and align text by characters rather than bytes.
    fn width(s) { len(range(s)) }
    fn repeat(s, n) { collect _ in range(Math.max(n, 0)) { s }->join("") }

    fn pieces(word, limit) {
      let chars = range(word)
      collect let i = 0; i < len(chars); i = i + limit {
        slice(chars, i, i + limit)->join("")
      }
    }

    fn wrap(text, limit = 16) {
      let lines = []
      let line = ""
      for word in split(text, " ") {
        for piece in pieces(word, limit) {
          if line == "" {
            line = piece
          } else if width(line) + 1 + width(piece) <= limit {
            line = line + " " + piece
          } else {
            push(lines, line)
            line = piece
          }
        }
      }
      if line != "" { push(lines, line) }
      lines
    }

    fn align(line, limit, how) {
      let gap = limit - width(line)
      let left = if how == "right" { gap } else if how == "centre" { Math.floor(gap / 2) } else { 0 }
      repeat(" ", left) + line + repeat(" ", gap - left)
    }

    fn boxed(text, limit, how = "left") {
      println("┌" + repeat("─", limit) + "┐")
      for line in wrap(text, limit) { println("│" + align(line, limit, how) + "│") }
      println("└" + repeat("─", limit) + "┘")
    }

    let text = "Über den Wolken  naïve café Привет мир Donaudampfschifffahrt 🌍 fin"
    println(len(text), width(text))
    boxed(text, 14)
    boxed("αβγ δε ζηθικ λ", 7, "right")
    boxed("été à Nîmes", 8, "centre")
    println(wrap(""), wrap(text)->map(width))
  expect:
    stdout: |
      81 66
      ┌──────────────┐
      │Über den      │
      │Wolken naïve  │
      │café Привет   │
      │мир           │
      │Donaudampfschi│
      │fffahrt 🌍 fin │
      └──────────────┘
      ┌───────┐
      │ αβγ δε│
      │ζηθικ λ│
      └───────┘
      ┌────────┐
      │ été à  │
      │ Nîmes  │
      └────────┘
      [] [15,10,10,16,11]
