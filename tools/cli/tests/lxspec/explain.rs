//! `lxspec explain`

use crate::{Finished, Folder, LXREF, repository};

const CASE: &str = r#"- name: it's mine
  clauses: [scope.hoist.group]
  source: println(import "lib/m.lx", Lx.args[len(Lx.args) - 1], Lx.env.WHO, Lx.stdin.readAll())
  files: { lib/m.lx: "7" }
  args: ["a $b"]
  env: { WHO: "it's me" }
  stdin: input
  expect: { stdout: "7 a $b it's me input\n" }
"#;

fn explain(id: &str) -> Finished {
    Folder::with(&[]).lxspec(&["explain", id])
}

#[test]
fn a_clause_comes_with_its_table_basis_cases_and_implementation() {
    explain("diagnostics.runtime.code").assert(
        0,
        &["MUST use the codes", "| `not-callable` |", "basis: chosen", " cases:\n", "reference/runtime/src/"],
    );
    explain("scope.hoist").assert(0, &["clauses under scope.hoist", "\nscope.hoist.group ("]);
}

#[test]
fn a_code_comes_with_its_own_row_and_an_example() {
    let text =
        explain("undefined-name").assert(0, &["nothing declares it", "in the dialect `compat`"]).stdout;
    assert!(text.contains("The smallest is") && !text.contains("| `not-callable`"), "{text}");
    explain("system").assert(0, &["refused an operation", "clauses under system"]);
}

#[test]
fn an_unknown_id_gets_the_nearest() {
    explain("scope.hiost.group").assert(2, &["did you mean `scope.hoist.group`?"]);
    explain("not-calable").assert(2, &["did you mean `not-callable`?"]);
    explain("hoist").assert(2, &["ids contain it"]);
}

#[test]
fn the_printed_commands_run_the_files_of_a_case() {
    let folder = Folder::with(&[("a.yaml", CASE)]);
    let target = repository("conformance/targets/lxref.yaml");
    let explain =
        |more: &[&str]| folder.lxspec(&[&["explain", "a::it's mine", "--cases", "a.yaml"], more].concat());
    for options in
        [&["--out", "one"][..], &["--out", "two", "--target", target.to_str().unwrap(), "--lx", LXREF]]
    {
        let text = explain(options).assert(0, &["at a.yaml:1", "MUST"]).stdout;
        let commands = text.split_once("To run them:\n").unwrap().1.lines().take(3).collect::<Vec<_>>();
        let mut shell = folder.command("sh", &["-c", &commands.join("\n")]);
        shell.env("PATH", format!("{}:/usr/bin:/bin", LXREF.strip_suffix("/lxref").unwrap()));
        let printed = Finished::of(shell).assert(0, &[]).stdout;
        assert_eq!(printed, folder.read(&format!("{}/expected-stdout", options[1])));
    }
    folder.lxspec(&["test", "one/case.yaml"]).assert(0, &["1 passed"]);
    folder.write("one/project/main.lx", "edited");
    explain(&["--out", "one"]).assert(2, &["is not empty"]);
    assert_eq!(folder.read("one/project/main.lx"), "edited");
}
