# yaml-language-server: $schema=../schemas/target.schema.json
# The reference implementation, run from outside like any other.
version: 1
name: lxref
program: lxref
run: [run, "{options}", "{file}"]
compile: [compile, "{options}", "{file}", -o, "{object}"]
run_object: [run, "{object}"]
check: [check, "{options}", "{file}"]
lsp: [lsp, "{options}"]
ast: [ast, "{options}", "{file}"]
inspect: [inspect, "{options}", "{file}"]
profiles:
  default: {}
  tooling: { options: [--profile, tooling] }
  O0: { options: [--profile, O0] }
optional_passes:
  anf: [--no-anf, --no-anf-inline]
  anf-inline: [--no-anf-inline]
  typecheck: [--no-typecheck]
dialects:
  strict: []
  compat: [--dialect, compat]
flags:
  no-anf: [--no-anf]
  no-anf-inline: [--no-anf-inline]
  no-typecheck: [--no-typecheck]
  keep-going: [--keep-going]
  validate-passes: [--validate-passes]
stop_after: [--stop-after, "{pass}"]
features:
  [pipes, mods, system, limits, objects, messages, encodings, signed-zero, exact-errors, exact-paths, exact-builtins, exact-editor,
   exact-pipeline, exact-phases, exact-warnings]
patterns:
  diagnostic: '^\[(?<file>.+?):(?<line>\d+):(?<col>\d+)\] Error: .*\n  code: (?<code>\S+)'
  frame: '^\[(?<file>.+?) L(?<line>\d+)\] in '
  error_code: '^  code: (?<code>\S+)'
  crash: '^thread .* panicked at .*'
  # `Name x  #20 at 1:11 from #4 [local 1] declared by #16`
  node: |
    (?x) ((Name|Binder) \ (?<name>\S+))? \ \ \#(?<id>\d+) \ at\ (?<line>\d+):(?<col>\d+) (\ from\ \#(?<origin>\d+))?
    (\ \[ ((?<local>local) | (?<upvalue>upvalue) | (?<builtin>builtin) | (?<undefined>undefined)) (\ (?<slot>\d+))? \])?
    (\ declared\ by\ \#(?<declaration>\d+))? $
timeout: 60
