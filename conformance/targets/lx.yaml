# yaml-language-server: $schema=../schemas/target.schema.json
# A stock `lx` (github.com/curist/lx). `lxspec test --lx PATH` uses this file.
version: 1
name: lx
program: lx
run: [run, "{file}"]
compile: [compile, "{file}", -o, "{object}"]
run_object: [run, "{object}"]
check: [check, "{file}"]
if_available: [compile, run_object, check]
dialects:
  compat: []
features: [system]
patterns:
  # The errors of an imported module are indented under its import. Older builds write `[main.lx:L1:C0]`.
  diagnostic: '^\s*\[(?<file>.+?):L?(?<line>\d+):C?(?<col>\d+)\]'
  # `check` lists what its type check finds under this heading, and then exits as for an error.
  warning: '^== .+ \(typecheck\) ==(\n.+)*'
  frame: '^\[(?<file>.+?) L(?<line>\d+)\] in '
  # The compiler is written in Lx, so when it fails, the trace runs through its own files. It may also be unable
  # to load what it has compiled.
  crash: '^\[(?<file>(src/.+|commands/common)\.lx) L\d+\] in .*|^Error: failed to load lxobj\.\n\[commands/run\.lx'
# Its compiler needs some seconds for the largest cases.
timeout: 20
