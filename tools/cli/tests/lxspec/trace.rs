//! `lxspec trace`

use super::Folder;

const CHAPTER: &str = "# Numbers\n\n**[number.bitwise]** *(implied)* `^` MUST give the exclusive or.\n";

/// A checkout with one clause, and one case that expects `stdout` of `source`.
fn checkout(source: &str, stdout: &str) -> Folder {
    let case = format!(
        "- {{ name: xor, clauses: [number.bitwise], source: {source}, expect: {{ stdout: '{stdout}' }} }}"
    );
    Folder::with(&[("specs/05-numbers.md", CHAPTER), ("conformance/cases/numbers/xor.yaml", &case)])
}

#[test]
fn the_built_in_specification_passes_its_check() {
    let json = Folder::with(&[]).lxspec(&["trace", "--check", "--json"]).assert(0, &[]).json();
    let count = |key: &str| json[key].as_u64().unwrap();
    assert_eq!(count("must_tested") + count("must_waived"), count("must"));
}

#[test]
fn the_specification_names_every_code_of_a_diagnostic() {
    let spec = lx_specs::Spec::embedded();
    for code in lx_syntax::Code::ALL {
        assert!(
            spec.chapters().iter().any(|chapter| chapter.markdown.contains(&format!("`{code}`"))),
            "{code}"
        );
    }
}

#[test]
fn a_reworded_clause_is_a_problem_until_it_is_confirmed() {
    let folder = checkout("print(3 ^ 1)", "2");
    let about_the_clause = || {
        let json = folder.lxspec(&["trace", "--root", ".", "--json"]).assert(0, &[]).json();
        let problems =
            json["problems"].as_array().unwrap().iter().filter(|it| it["clause"] == "number.bitwise");
        problems.map(|problem| problem["kind"].as_str().unwrap().to_owned()).collect::<Vec<_>>()
    };
    assert_eq!(about_the_clause(), ["unconfirmed"]);
    folder.lxspec(&["trace", "--confirm"]).assert(0, &["1 clause(s) changed"]);

    folder.write("specs/05-numbers.md", &CHAPTER.replace("exclusive", "inclusive"));
    folder.lxspec(&["trace", "--root", ".", "--check"]).assert(1, &["was reworded", "numbers/xor.yaml:1"]);
    folder
        .lxspec(&["trace", "--confirm", "number.bitwize"])
        .assert(2, &["no clause has the id `number.bitwize`"]);
    assert_eq!(about_the_clause(), ["reworded"]);
    folder.lxspec(&["trace", "--confirm", "number"]).assert(0, &[]);
    assert!(about_the_clause().is_empty());
}

#[test]
fn a_clause_is_proven_only_by_a_case_that_notices_its_fault() {
    let prove = |folder: Folder| folder.lxspec(&["trace", "--root", ".", "--prove", "--json"]).json();
    assert_eq!(prove(checkout("print(3 ^ 1)", "2"))["must_proven"], 1);
    assert_eq!(prove(checkout("print(3 ^ 1)", "wrong"))["must_proven"], 0);
    let blunt = checkout("print(2 ^ 1)", "3");
    blunt.lxspec(&["trace", "--root", ".", "--prove"]).assert(1, &["fault xor-is-or: it survives"]);
}

#[test]
fn the_report_shows_what_a_target_got_wrong() {
    let folder = checkout("print(3 ^ 1)", "2").with_wrapped_lxref("grep -q '3 ^ 1' \"$1\" && printf wrong");
    folder.write("report/other.txt", "kept");
    let args = ["trace", "--root", ".", "--target", "wrapped.yaml", "--html", "report"];
    folder.lxspec(&args).assert(0, &["wrapped breaks 1"]);
    let page = folder.read("report/index.html");
    assert!(page.contains("data-status=\"failing\"") && page.contains("+ wrong2"));
    assert_eq!(folder.read("report/other.txt"), "kept");
}

#[test]
fn a_folder_that_is_no_checkout_is_an_error() {
    Folder::with(&[]).lxspec(&["trace", "--confirm"]).assert(2, &["cannot read ./specs"]);
}
