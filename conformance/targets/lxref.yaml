# yaml-language-server: $schema=../schemas/target.schema.json
# The reference implementation, run from outside like any other.
version: 1
name: lxref
program: lxref
run: [run, "{options}", "{file}"]
compile: [compile, "{options}", "{file}", -o, "{object}"]
run_object: [run, "{object}"]
check: [check, "{options}", "{file}"]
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
  [pipes, mods, system, limits, objects, messages, encodings, signed-zero, exact-errors, exact-paths, exact-builtins]
patterns:
  diagnostic: '^\[(?<file>.+?):(?<line>\d+):(?<col>\d+)\] Error: .*\n  code: (?<code>\S+)'
  frame: '^\[(?<file>.+?) L(?<line>\d+)\] in '
  error_code: '^  code: (?<code>\S+)'
  crash: '^thread .* panicked at .*'
timeout: 60
