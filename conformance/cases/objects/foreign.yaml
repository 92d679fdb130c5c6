- name: version 0
  clauses: [object.foreign.structure, object.foreign.run]
  source:
    - hex: "4c 58 00 01 97 00 00 00 04 00 00 00 00 00 00 00"  # LX, version, flags, length, chunks, entry
    - hex: "00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00"  # the rest of the header
    - hex: "2d 00 00 00 01 00 00 00 00 01 00 00 00 00 15 00 00 00 04 02 00 00 00 00"  # the root of a
    - hex: "00 00 f0 3f 03 01 03 03 01 00 00 00 73 03 01 06 00 00 00 01 00 61 01 01"
    - hex: "00"
    - hex: "19 00 00 00 01 00 00 00 00 01 00 00 00 00 01 00 00 00 00 06 00 00 00 01"  # the root of b
    - hex: "00 62 01 01 00"
    - hex: "1c 00 00 00 01 00 00 01 00 66 01 00 00 00 00 03 00 00 00 01 03 01 06 00"  # fn f
    - hex: "00 00 01 00 61 01 01 00"
    - hex: "05 00 00 00 00 01 00 00 00"  # a REF to b
  expect:
    chunks: [module a, module b, fn f, ref 1]
    refused: foreign-version

- name: version 1
  clauses: [object.foreign.structure, object.foreign.run]
  source:
    - hex: "4c 58 01 01 b3 00 00 00 04 00 00 00 00 00 00 00"  # LX, version, flags, length, chunks, entry
    - hex: "00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00"  # the rest of the header
    - hex: "39 00 00 00 01 00 00 00 00 00 00 00 00 01 00 00 00 00 1d 00 00 00 04 02"  # the root of a
    - hex: "00 00 00 00 00 00 f0 3f 03 01 01 00 00 00 03 03 01 00 00 00 73 03 01 02"
    - hex: "00 00 00 06 00 00 00 01 00 61 01 01 00"
    - hex: "1d 00 00 00 01 01 00 00 00 00 00 00 00 01 00 00 00 00 01 00 00 00 00 06"  # the root of b
    - hex: "00 00 00 01 00 62 01 01 00"
    - hex: "24 00 00 00 01 02 00 00 00 00 00 01 00 66 01 00 00 00 00 07 00 00 00 01"  # fn f
    - hex: "03 01 03 00 00 00 06 00 00 00 01 00 61 01 01 00"
    - hex: "09 00 00 00 00 03 00 00 00 01 00 00 00"  # a REF to b
  expect:
    chunks: [module a, module b, fn f, ref 1]
    refused: foreign-version

- name: version 1 with counts of two bytes
  clauses: [object.foreign.structure, object.foreign.run]
  source:
    - hex: "4c 58 01 01 b6 00 00 00 04 00 00 00 00 00 00 00"  # LX, version, flags, length, chunks, entry
    - hex: "00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00"  # the rest of the header
    - hex: "3a 00 00 00 01 00 00 00 00 00 00 00 00 01 00 00 00 00 1e 00 00 00 04 00"  # the root of a
    - hex: "02 00 00 00 00 00 00 f0 3f 03 01 01 00 00 00 03 03 01 00 00 00 73 03 01"
    - hex: "02 00 00 00 06 00 00 00 01 00 61 01 01 00"
    - hex: "1e 00 00 00 01 01 00 00 00 00 00 00 00 01 00 00 00 00 02 00 00 00 00 00"  # the root of b
    - hex: "06 00 00 00 01 00 62 01 01 00"
    - hex: "25 00 00 00 01 02 00 00 00 00 00 01 00 66 01 00 00 00 00 08 00 00 00 01"  # fn f
    - hex: "00 03 01 03 00 00 00 06 00 00 00 01 00 61 01 01 00"
    - hex: "09 00 00 00 00 03 00 00 00 01 00 00 00"  # a REF to b
  expect:
    chunks: [module a, module b, fn f, ref 1]
    refused: foreign-version

- name: version 2
  clauses: [object.foreign.structure, object.foreign.run]
  source:
    - hex: "4c 58 02 01 bb 00 00 00 04 00 00 00 00 00 00 00"  # LX, version, flags, length, chunks, entry
    - hex: "bf 46 b6 5b 08 00 00 00 00 00 00 00 00 00 00 00"  # the rest of the header
    - hex: "02 00 01 00 61 01 00 62"  # the paths a and b
    - hex: "39 00 00 00 01 00 00 00 00 00 00 00 00 01 00 00 00 00 1e 00 00 00 04 00"  # the root of a
    - hex: "02 00 00 00 00 00 00 f0 3f 03 01 01 00 00 00 03 03 01 00 00 00 73 03 01"
    - hex: "02 00 00 00 05 00 00 00 00 00 01 01 00"
    - hex: "1d 00 00 00 01 01 00 00 00 00 00 00 00 01 00 00 00 00 02 00 00 00 00 00"  # the root of b
    - hex: "05 00 00 00 01 00 01 01 00"
    - hex: "24 00 00 00 01 02 00 00 00 00 00 01 00 66 01 00 00 00 00 08 00 00 00 01"  # fn f
    - hex: "00 03 01 03 00 00 00 05 00 00 00 00 00 01 01 00"
    - hex: "09 00 00 00 00 03 00 00 00 01 00 00 00"  # a REF to b
  expect:
    chunks: [module a, module b, fn f, ref 1]
    refused: foreign-version

- name: version 2, compressed
  clauses: [object.foreign.structure, object.foreign.run]
  source:
    - hex: "4c 58 02 03 74 00 00 00 04 00 00 00 00 00 00 00"  # LX, version, flags, length, chunks, entry
    - hex: "bf 46 b6 5b 08 00 00 00 00 00 00 00 00 00 00 00"  # the rest of the header
    - hex: "78 9c 63 62 60 64 48 64 64 48 b2 64 60 00 b2 a0 00 cc 90 03 62 16 06 26"  # the payload of the case above, deflated
    - hex: "88 c8 07 7b 66 46 90 28 33 33 88 2c 66 66 04 89 b3 42 14 33 32 c8 42 28"
    - hex: "24 cd 10 6d ac 60 2e 50 46 05 c4 60 82 4a a7 81 55 70 80 d9 cc 8c cc c8"
    - hex: "06 71 82 68 66 a8 21 00 92 10 03 bf"
  expect:
    chunks: [module a, module b, fn f, ref 1]
    refused: foreign-version

- name: version 2 without debug sections
  clauses: [object.foreign.structure, object.foreign.run]
  source:
    - hex: "4c 58 02 00 98 00 00 00 04 00 00 00 00 00 00 00"  # LX, version, flags, length, chunks, entry
    - hex: "12 92 b9 a9 00 00 00 00 00 00 00 00 00 00 00 00"  # the rest of the header
    - hex: "30 00 00 00 01 00 00 00 00 00 00 00 00 01 00 00 00 00 1e 00 00 00 04 00"  # the root of a
    - hex: "02 00 00 00 00 00 00 f0 3f 03 01 01 00 00 00 03 03 01 00 00 00 73 03 01"
    - hex: "02 00 00 00"
    - hex: "14 00 00 00 01 01 00 00 00 00 00 00 00 01 00 00 00 00 02 00 00 00 00 00"  # the root of b
    - hex: "1b 00 00 00 01 02 00 00 00 00 00 01 00 66 01 00 00 00 00 08 00 00 00 01"  # fn f
    - hex: "00 03 01 03 00 00 00"
    - hex: "09 00 00 00 00 03 00 00 00 01 00 00 00"  # a REF to b
  expect:
    chunks: [module, module, fn f, ref 1]
    refused: foreign-version

- name: a pool with booleans and nil
  clauses: [object.foreign.structure, object.foreign.run]
  source:
    - hex: "4c 58 00 00 38 00 00 00 01 00 00 00 00 00 00 00"  # LX, version, flags, length, chunks, entry
    - hex: "00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00"  # the rest of the header
    - hex: "14 00 00 00 01 00 00 00 00 01 00 00 00 00 06 00 00 00 03 00 01 01 00 00"  # a root whose pool is true, nil, false
  expect:
    chunks: [module]
    refused: foreign-version
