# window and chunk.

- name: window of no items and of one
  clauses: [pipe.window]
  features: [pipes]
  source: |
    println([] |window: $window, [1] |window: $window, [] |window(1): $window)
  expect:
    stdout: "[] [] []\n"

- name: a window holds two items by default
  clauses: [pipe.window]
  features: [pipes]
  source: |
    println([1, 2, 3, 4] |window: $window)
  expect:
    stdout: "[[1,2],[2,3],[3,4]]\n"

- name: a window can hold one item or three
  clauses: [pipe.window]
  features: [pipes]
  source: |
    println([1, 2] |window(1): $window, [1, 2, 3, 4] |window(3): $window)
  expect:
    stdout: "[[1],[2]] [[1,2,3],[2,3,4]]\n"

- name: a window as long as the input fits once and a longer one never
  clauses: [pipe.window]
  features: [pipes]
  source: |
    println([1, 2, 3] |window(3): $window, [1, 2, 3] |window(4): $window)
  expect:
    stdout: "[[1,2,3]] []\n"

- name: window gives its predicate's values
  clauses: [pipe.window]
  features: [pipes]
  source: |
    println([1, 4, 9] |window: $window[1] - $window[0])
  expect:
    stdout: "[3,5]\n"

- name: changing a window does not change the next
  clauses: [pipe.input.unchanged]
  features: [pipes]
  source: |
    println([1, 2, 3] |window: [$window[0], $window[1] = 0])
  expect:
    stdout: "[[1,0],[2,0]]\n"

- name: window passes on an error of its predicate
  clauses: [pipe.error.predicate]
  features: [pipes]
  source: |
    [1, 2] |window: $window + 1
  expect:
    outcome: runtime-error
    error: { code: bad-operand }

- name: window refuses a string
  clauses: [pipe.input.array]
  features: [pipes]
  source: |
    "abc" |window: $window
  expect:
    outcome: runtime-error
    error: { code: bad-stage-input }

- name: chunk of no items and of one
  clauses: [pipe.chunk]
  features: [pipes]
  source: |
    println([] |chunk: $chunk, [1] |chunk: $chunk)
  expect:
    stdout: "[] [[1]]\n"

- name: a chunk holds two items by default and none is empty
  clauses: [pipe.chunk]
  features: [pipes]
  source: |
    println([1, 2, 3, 4] |chunk: $chunk)
  expect:
    stdout: "[[1,2],[3,4]]\n"

- name: a last short chunk is kept
  clauses: [pipe.chunk]
  features: [pipes]
  source: |
    println([1, 2, 3, 4, 5] |chunk(3): $chunk)
  expect:
    stdout: "[[1,2,3],[4,5]]\n"

- name: a chunk can hold one item or all
  clauses: [pipe.chunk]
  features: [pipes]
  source: |
    println([1, 2] |chunk(1): $chunk, [1, 2] |chunk(3): $chunk)
  expect:
    stdout: "[[1],[2]] [[1,2]]\n"

- name: chunk gives its predicate's values
  clauses: [pipe.chunk]
  features: [pipes]
  source: |
    println([1, 2, 3] |chunk: len($chunk))
  expect:
    stdout: "[2,1]\n"

- name: chunk passes on an error of its predicate
  clauses: [pipe.error.predicate]
  features: [pipes]
  source: |
    [1, 2, 3] |chunk: $chunk[0] + $chunk[1]
  expect:
    outcome: runtime-error
    error: { code: bad-operand }

- name: chunk refuses nil
  clauses: [pipe.input.array]
  features: [pipes]
  source: |
    nil |chunk: $chunk
  expect:
    outcome: runtime-error
    error: { code: bad-stage-input }

- name: a size can pass 8 and 16 bits
  clauses: [pipe.window, pipe.chunk]
  features: [pipes]
  source: |
    println(range(300) |chunk(257): len($chunk), [1, 2] |window(65537): $window)
  expect:
    stdout: "[257,43] []\n"

- name: stages that differ only in size stay apart
  clauses: [pipe.chunk]
  features: [pipes]
  source: |
    println(range(6) |chunk(2): len($chunk), range(6) |chunk(3): len($chunk))
  expect:
    stdout: "[2,2,2] [3,3]\n"

- name: a size beyond 32 bits is larger than the input
  clauses: [pipe.size.large]
  features: [pipes]
  source: |
    println([1, 2, 3] |window(4294967296): $window, [1, 2, 3] |window(4294967297): $window)
    println([1, 2, 3] |chunk(4294967297): $chunk, [1, 2, 3] |chunk(100000000000000000000): $chunk)
  expect:
    stdout: "[] []\n[[1,2,3]] [[1,2,3]]\n"
