# Whole programs: searching, sorting and simulation.
# Unlike other cases, their expected output was recorded, from lx 4646447.

- name: Conway's Life
  clauses: [eval.collect, eval.loop.index]
  source: |
    // Conway's Life on a wrapping board.
    fn parse(rows) { map(rows, row => range(row)->map(c => c == "#")) }
    fn draw(board) { map(board, row => row->map(alive => alive and "#" or ".")->join("")) }

    fn neighbours(board, y, x) {
      let h = len(board)
      let w = len(board[0])
      let count = 0
      for let dy = -1; dy <= 1; dy = dy + 1 {
        for let dx = -1; dx <= 1; dx = dx + 1 {
          if dy == 0 and dx == 0 { continue }
          if board[(y + dy + h) % h][(x + dx + w) % w] { count = count + 1 }
        }
      }
      count
    }

    fn step(board) {
      collect row, y in board {
        collect alive, x in row {
          let n = neighbours(board, y, x)
          n == 3 or alive and n == 2
        }
      }
    }

    fn period(board) {
      let seen = .{}
      for let generation = 0;; generation = generation + 1 {
        let key = join(draw(board), "/")
        if let earlier = seen[key] { return [earlier, generation - earlier] }
        seen[key] = generation
        board = step(board)
      }
    }

    let glider = parse([".#....", "..#...", "###...", "......", "......", "......"])
    let board = glider
    let frames = collect _ in range(5) {
      let picture = draw(board)
      board = step(board)
      picture
    }
    for y in range(6) { println(frames->map(f => f[y])->join("  ")) }
    println("glider", period(glider))
    println("blinker", period(parse([".....", ".....", ".###.", ".....", "....."])))
    println("lonely", period(parse(["....", ".#..", "....", "...."])))
  expect:
    stdout: |
      .#....  ......  ......  ......  ......
      ..#...  #.#...  ..#...  .#....  ..#...
      ###...  .##...  #.#...  ..##..  ...#..
      ......  .#....  .##...  .##...  .###..
      ......  ......  ......  ......  ......
      ......  ......  ......  ......  ......
      glider [0,24]
      blinker [0,2]
      lonely [1,1]

- name: n queens with arrays and with bit masks
  clauses: [eval.call.recursion, eval.return]
  source: |
    // N-queens twice: with arrays and with bit masks.
    fn solve(n) {
      let placed = []
      let found = []
      fn safe(col) {
        let row = len(placed)
        for c, r in placed {
          if c == col or c - col == row - r or col - c == row - r { return false }
        }
        true
      }
      fn place() {
        if len(placed) == n {
          push(found, slice(placed, 0))
          return
        }
        for let col = 0; col < n; col = col + 1 {
          if !safe(col) { continue }
          push(placed, col)
          place()
          pop(placed)
        }
      }
      place()
      found
    }

    fn countBits(all, cols = 0, left = 0, right = 0) {
      if cols == all { return 1 }
      let total = 0
      let free = all & ((cols | left | right) ^ -1)
      for free > 0 {
        let bit = free & -free
        free = free ^ bit
        total = total + countBits(all, cols | bit, (left | bit) << 1, (right | bit) >> 1)
      }
      total
    }

    for let n = 1; n <= 7; n = n + 1 {
      println(n, len(solve(n)), countBits((1 << n) - 1))
    }
    for col in first(solve(6)) {
      println(collect c in range(6) { c == col and "Q" or "." }->join(" "))
    }
  expect:
    stdout: |
      1 1 1
      2 0 0
      3 0 0
      4 2 2
      5 10 10
      6 4 4
      7 40 40
      . Q . . . .
      . . . Q . .
      . . . . . Q
      Q . . . . .
      . . Q . . .
      . . . . Q .

- name: four sorts against the prelude
  clauses: [eval.array.store, eval.loop.three-part]
  source: |
    // Four sorts checked against the built-in one.
    fn swap(a, i, j) {
      let t = a[i]
      a[i] = a[j]
      a[j] = t
    }
    fn insertion(a) {
      for let i = 1; i < len(a); i = i + 1 {
        for let j = i; j > 0 and a[j - 1] > a[j]; j = j - 1 { swap(a, j, j - 1) }
      }
      a
    }
    fn quick(a, lo = 0, hi = len(a) - 1) {
      if lo >= hi { return a }
      let edge = lo
      for let i = lo; i < hi; i = i + 1 {
        if a[i] < a[hi] { swap(a, i, edge); edge = edge + 1 }
      }
      swap(a, edge, hi)
      quick(a, lo, edge - 1)
      quick(a, edge + 1, hi)
    }
    fn bubble(a) {
      let floor = 0
      for let end = len(a) - 1; end > floor; end = end - 1 {
        let moved = false
        for let i = 0; i < end; i = i + 1 {
          if a[i] > a[i + 1] { swap(a, i, i + 1); moved = true }
        }
        if !moved { break }
      }
      a
    }
    fn radix(a) {
      for scale in [1, 10, 100] {
        let buckets = collect _ in range(10) { [] }
        for x in a { push(buckets[Math.floor(x / scale) % 10], x) }
        a = fold(buckets, [], (all, b) => concat(all, b))
      }
      a
    }
    fn search(a, wanted) {
      let lo = 0
      let hi = len(a)
      for lo < hi {
        let mid = Math.floor((lo + hi) / 2)
        if a[mid] < wanted { lo = mid + 1 } else { hi = mid }
      }
      lo
    }

    let scattered = collect i in range(14) { (i * i * 37 + 11) % 211 }
    for input in [[], [4], [2, 2, 1, 2], reverse(range(6)), scattered] {
      let expected = sort(input, (a, b) => a < b)
      let agree = collect method in [insertion, quick, bubble, radix] { str(method(slice(input, 0))) == str(expected) }
      println(expected, agree)
    }
    println(scattered)
    println([0, 11, 100, 999]->map(x => search(quick(slice(scattered, 0)), x)))
    println(slice(range(6), -2), slice(range(6), 1, -3), slice(range(6), 4, 2), slice(range(3), -9, 9))
  expect:
    stdout: |
      [] [true,true,true,true]
      [4] [true,true,true,true]
      [1,2,2,2] [true,true,true,true]
      [0,1,2,3,4,5] [true,true,true,true]
      [11,48,54,57,58,64,77,92,124,133,136,145,159,181] [true,true,true,true]
      [11,48,159,133,181,92,77,136,58,54,124,57,64,145]
      [0,0,8,14]
      [4,5] [1,2] [] [0,1,2]

- name: matrix arithmetic
  clauses: [eval.collect, eval.call.recursion]
  source: |
    // Matrices as arrays of rows.
    fn build(rows, cols, cell) {
      collect r in range(rows) { collect c in range(cols) { cell(r, c) } }
    }
    fn identity(n) { build(n, n, (r, c) => if r == c { 1 } else { 0 }) }
    fn transpose(m) { build(len(m[0]), len(m), (r, c) => m[c][r]) }
    fn multiply(a, b) {
      if len(a[0]) != len(b) { Lx.error("shape mismatch") }
      build(len(a), len(b[0]), fn(r, c) {
        fold(a[r], 0, (sum, x, k) => sum + x * b[k][c])
      })
    }
    fn power(m, e) {
      if e == 0 { return identity(len(m)) }
      let half = power(multiply(m, m), e >> 1)
      if e % 2 == 1 { multiply(half, m) } else { half }
    }
    fn minor(m, row, col) {
      collect line, r in m {
        if r == row { continue }
        concat(slice(line, 0, col), slice(line, col + 1))
      }
    }
    fn determinant(m) {
      if len(m) == 1 { return m[0][0] }
      let total = 0
      for x, c in m[0] {
        let sign = c % 2 == 0 and 1 or -1
        total = total + sign * x * determinant(minor(m, 0, c))
      }
      total
    }
    fn inverse(m) {
      let d = determinant(m)
      build(len(m), len(m), fn(r, c) {
        let sign = (r + c) % 2 == 0 and 1 or -1
        sign * determinant(minor(m, c, r)) / d
      })
    }

    let a = [[1, 2, 3], [4, 5, 6]]
    println(transpose(a))
    println(a->multiply(transpose(a)))
    println(power([[1, 1], [1, 0]], 70)[0][1])
    let b = [[2, 0, 1], [1, 3, 2], [1, 1, 2]]
    println(determinant(b))
    inverse(b)->each(row => println(row))
    println(multiply([[4, 2], [2, 3]], inverse([[4, 2], [2, 3]])))
    println(Lx.pcall(multiply, a, a).error.message)
  expect:
    stdout: |
      [[1,4],[2,5],[3,6]]
      [[14,32],[32,77]]
      190392490709135
      6
      [0.666667,0.166667,-0.500000]
      [0,0.500000,-0.500000]
      [-0.333333,-0.333333,1]
      [[1,0],[0,1]]
      shape mismatch
