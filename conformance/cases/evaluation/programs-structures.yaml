# Whole programs: data structures and bits.
# Unlike other cases, their expected output was recorded, from lx 4646447.

- name: a cache on a linked list
  clauses: [eval.value.shared, eval.if.let]
  source: |
    // LRU cache on a doubly linked list with a sentinel node.
    fn makeCache(capacity, onEvict) {
      let nodes = .{}
      let head = .{}
      let size = 0
      let stats = .{ hits: 0, misses: 0 }
      fn unlink(node) {
        node.prev.next = node.next
        node.next.prev = node.prev
      }
      fn pushFront(node) {
        node.next = head.next
        node.prev = head
        head.next.prev = node
        head.next = node
      }
      fn get(key) {
        if let node = nodes[key] {
          stats.hits = stats.hits + 1
          unlink(node)
          pushFront(node)
          return node.value
        }
        stats.misses = stats.misses + 1
        nil
      }
      fn put(key, value) {
        if let old = nodes[key] {
          unlink(old)
          size = size - 1
        }
        if size == capacity {
          let victim = head.prev
          unlink(victim)
          nodes[victim.key] = nil
          size = size - 1
          onEvict(victim.key, victim.value)
        }
        let node = .{ key, value }
        nodes[key] = node
        pushFront(node)
        size = size + 1
      }
      fn order() {
        collect let n = head.next; n != head; n = n.next { n.key }
      }
      head.prev = head
      head.next = head
      return .{ get, put, order, stats }
    }

    let cache = makeCache(3, (k, v) => println("evict", k, v))
    for key, i in ["a", "b", "c"] { cache.put(key, i * 10) }
    println(cache.order())
    println(cache.get("a"))
    cache.put("d", 30)
    println(cache.get("b"))
    cache.put("c", 99)
    cache.put(7, "number key")
    println(cache.get("7"))
    println(cache.get(7))
    println(cache.order())
    println("hits", cache.stats.hits, "misses", cache.stats.misses)
  expect:
    stdout: |
      [c,b,a]
      0
      evict b 10
      nil
      evict a 0
      nil
      number key
      [7,c,d]
      hits 2 misses 2

- name: a binary heap
  clauses: [scope.closure.outlive, eval.array.store]
  source: |
    // Binary heap with a comparator, used for heap sort and triage.
    fn Heap(before = (a, b) => a < b) {
      let items = []
      fn swap(i, j) {
        let kept = items[i]
        items[i] = items[j]
        items[j] = kept
      }
      fn add(item) {
        push(items, item)
        let i = len(items) - 1
        for i > 0 {
          let parent = (i - 1) >> 1
          if !before(items[i], items[parent]) { break }
          swap(i, parent)
          i = parent
        }
      }
      fn take() {
        if len(items) < 2 { return pop(items) }
        let top = items[0]
        items[0] = pop(items)
        let i = 0
        for true {
          let best = i
          for child in [2 * i + 1, 2 * i + 2] {
            if child < len(items) and before(items[child], items[best]) { best = child }
          }
          if best == i { return top }
          swap(i, best)
          i = best
        }
      }
      return .{ add, take, size: () => len(items), peek: () => items[0] }
    }

    fn drain(heap) { collect heap.size() > 0 { heap.take() } }

    let numbers = Heap()
    each([5, -2, 9, 0, 3.5, 9, 1, -7], numbers.add)
    println(numbers.size(), numbers.peek())
    println(drain(numbers))
    println(numbers.take())

    let ward = Heap(fn(a, b) {
      if a.urgency == b.urgency { a.arrival < b.arrival } else { a.urgency > b.urgency }
    })
    for row, arrival in [["sprain", 1], ["stroke", 5], ["cut", 2], ["burn", 5], ["cough", 1]] {
      ward.add(.{ name: row[0], urgency: row[1], arrival })
    }
    println(drain(ward)->map(p => p.name)->join(" > "))
  expect:
    stdout: |
      8 -7
      [-7,-2,0,1,3.500000,5,9,9]
      nil
      stroke > burn > cut > sprain > cough

- name: a state machine of enums
  clauses: [eval.enum.values, eval.enum.read]
  source: |
    // An order workflow driven by enum-keyed tables.
    let State = enum { New, Paid, Shipped = 10, Delivered, Cancelled = 99 }
    let Event = enum(100) { Pay, Ship, Deliver, Cancel }

    let transitions = .{
      [State.New]: .{ [Event.Pay]: State.Paid, [Event.Cancel]: State.Cancelled },
      [State.Paid]: .{ [Event.Ship]: State.Shipped, [Event.Cancel]: State.Cancelled },
      [State.Shipped]: .{ [Event.Deliver]: State.Delivered },
    }

    fn step(state, event) {
      let row = transitions[state] or .{}
      row[event] or Lx.error("cannot " + nameOf(Event, event) + " when " + nameOf(State, state))
    }

    fn replay(script) {
      fold(split(script, " "), State.New, fn(state, word) {
        step(state, Event[word] or Lx.error("unknown event " + word))
      })
    }

    fn freshEnum() { enum { A, B } }

    for script in ["Pay Ship Deliver", "Cancel", "Pay Ship Cancel", "Pay Refund", "Ship"] {
      let result = Lx.pcall(replay, script)
      println(script, "=>", if result.ok { State->nameOf(result.value) } else { result.error.message })
    }
    for name in keys(State) { print(name + "=" + str(State[name]) + ";") }
    println()
    println(range(Event), type(Event), Event.Cancel - Event.Pay)
    println(State.Lost, nameOf(State, 2), nameOf(State, 11))
    println(State == State, freshEnum() == freshEnum(), freshEnum().B)
    println(Lx.pcall(fn() { State.New = 5 }).ok, State.New)
    println(State.New and "zero is truthy")
  expect:
    stdout: |
      Pay Ship Deliver => Delivered
      Cancel => Cancelled
      Pay Ship Cancel => cannot Cancel when Shipped
      Pay Refund => unknown event Refund
      Ship => cannot Ship when New
      New=0;Paid=1;Shipped=10;Delivered=11;Cancelled=99;
      [Pay,Ship,Deliver,Cancel] enum 3
      nil nil Delivered
      true false 1
      false 0
      zero is truthy

- name: 32-bit tricks and a checksum
  clauses: [number.bitwise, number.shift.right]
  source: |
    // Signed 32-bit operations.
    fn popcount(x) {
      let count = 0
      for i in range(32) { count = count + (x >> i & 1) }
      count
    }
    fn binary(x, digits = 8) {
      collect let i = digits - 1; i >= 0; i = i - 1 { x >> i & 1 }->join("")
    }
    fn hex(x) {
      collect let s = 28; s >= 0; s = s - 4 { "0123456789abcdef"[x >> s & 15] }->join("")
    }
    fn shiftRightLogical(x, n) { if n == 0 { x } else { (x >> 1 & 2147483647) >> (n - 1) } }
    fn rotateLeft(x, n) { x << n | shiftRightLogical(x, 32 - n) }
    fn isPowerOfTwo(x) { x > 0 and (x & x - 1) == 0 }
    fn reverseByte(x) { fold(range(8), 0, (out, i) => out << 1 | x >> i & 1) }
    fn xorshift(x) {
      x = x ^ x << 13
      x = x ^ shiftRightLogical(x, 17)
      x ^ x << 5
    }
    fn crc32(text) {
      let crc = -1
      for let i = 0; i < len(text); i = i + 1 {
        crc = crc ^ ord(text[i])
        for _ in range(8) { crc = shiftRightLogical(crc, 1) ^ (-306674912 & -(crc & 1)) }
      }
      crc ^ -1
    }

    println([0, 1, 255, -1, 2147483647]->map(popcount))
    println(collect i in range(8) { binary(i ^ i >> 1, 3) })
    println(1 << 31, -16 >> 2, -1 >> 31, 3 << 30, 40 & -40)
    println(hex(rotateLeft(305419896, 8)), hex(-2))
    println(collect x in range(70) { if !isPowerOfTwo(x) { continue }; x })
    println(binary(reverseByte(22)))
    let state = 1
    println(collect _ in range(3) { state = xorshift(state) })
    println(hex(crc32("123456789")))
    for bad in [x => x << 32, x => x & 1.5, x => x | 2147483648, x => x >> -1] {
      print(Lx.pcall(bad, 1).ok, "")
    }
    println(6.0 & 3)
  expect:
    stdout: |
      [0,1,8,32,31]
      [000,001,011,010,110,111,101,100]
      -2147483648 -4 -1 -1073741824 8
      34567812 fffffffe
      [1,2,4,8,16,32,64]
      01101000
      [270369,67634689,-1647531835]
      cbf43926
      false false false false 2
