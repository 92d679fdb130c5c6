# yaml-language-server: $schema=../schemas/target.schema.json
# A stock `lx` (github.com/curist/lx). `lxspec test --lx PATH` uses this file.
version: 1
name: lx
program: lx
run: [run, "{file}"]
compile: [compile, "{file}", -o, "{object}"]
run_object: [run, "{object}"]
check: [check, "{file}"]
lsp: [lsp]
plan: [compile, --plan, "{file}"]
ast: [ast, --pass, "{pass}", "{file}"]
if_available: [compile, run_object, check, plan, ast, lsp]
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
  crash: '^\[(?<file>(src/.+|commands/(common|ast))\.lx) L\d+\] in .*|^Error: failed to load lxobj\.\n\[commands/run\.lx'
  # `Passes: parse -> lower -> anf`
  pass: '(^Passes:| ->) (?<pass>\S+)'
  # `Identifier #22 (L1) [origin: #13] [local slot=0 decl=#19 depth=0]`, and `name: x` on the next line.
  node: |
    (?x) ^\ * \w+ \ \#(?<id>\d+) \ \(L(?<line>\d+)\) (\ \[synthetic\])? (\ \[origin:\ \#(?<origin>\d+)\])?
    (\ \[ ((?<local>local) | (?<upvalue>upvalue) | (?<builtin>builtin))
      (\ (slot|idx)=(?<slot>\d+) \ decl=\#(?<declaration>\d+))? )?
    .* (\n\ + name:\ (?<name>\S+))?
# Its compiler needs some seconds for the largest cases.
timeout: 20
# It needs less than a tenth of a second for a trivial program.
trivial_timeout: 2
