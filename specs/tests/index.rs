//! Tests of the clause index, and of each format error that it reports.

use lx_specs::{ClauseId, Keyword, Lock, Spec};

fn chapter(body: &str) -> Spec {
    Spec::from_files([("01-a.md", format!("# A\n\n{body}").as_str())])
}

#[track_caller]
fn check_errors(spec: Spec, expected: &[&str]) {
    let found: Vec<_> = spec.format_errors().iter().map(ToString::to_string).collect();
    assert_eq!(found.len(), expected.len(), "{found:#?}");
    for (found, expected) in found.iter().zip(expected) {
        assert!(found.starts_with(expected), "{found:?} does not start with {expected:?}");
    }
}

#[test]
fn the_embedded_specification_has_no_format_error() {
    check_errors(Spec::embedded(), &[]);
}

#[test]
fn a_clause_has_its_keyword_mark_text_and_line() {
    let spec = chapter("Optional feature: `pipes`.\n\n**[a.b-2]** *(internal)* It MUST\nNOT say `MAY`.\n");
    let clause = spec.clause("a.b-2").unwrap();
    assert_eq!((clause.keyword, clause.internal, clause.line), (Some(Keyword::MustNot), true, 5));
    assert_eq!(clause.text, "It MUST NOT say `MAY`.");
    assert_eq!(spec.chapter_of("a.b-2").unwrap().feature.as_deref(), Some("pipes"));
    check_errors(spec, &[]);
}

#[test]
fn each_break_of_the_format_is_an_error() {
    check_errors(chapter("**[a.b]** It must."), &["01-a.md:3: `a.b` has no keyword"]);
    check_errors(chapter("**[a.b]** It MUST and MAY."), &["01-a.md:3: `a.b` has 2 keywords"]);
    check_errors(chapter("**[A b]** It MUST."), &["01-a.md:3: `A b` is not a clause id"]);
    check_errors(chapter("It SHOULD NOT."), &["01-a.md:3: the keyword SHOULD NOT stands outside"]);
    check_errors(chapter("|a|b|\n|-|-|\n|x|MAY|"), &["01-a.md:3: the keyword MAY stands outside"]);
    check_errors(
        chapter("**[a.b]** MAY.\n\n**[a.b]** MAY."),
        &["01-a.md:5: the id `a.b` is already taken at 01-a.md:3"],
    );
    check_errors(
        chapter("**[a.b]** It MUST.\n**[a.c]** Too."),
        &["01-a.md:4: `a.c` does not open a paragraph"],
    );
    check_errors(Spec::from_files([("01-a.md", "text")]), &["01-a.md:1: a chapter starts with"]);
}

#[test]
fn code_holds_no_keywords_and_no_clauses() {
    let spec = chapter("`MUST` and MUSTARD\n\n```\n**[a.b]** It MUST.\n```\n");
    assert_eq!(spec.clauses().count(), 0);
    check_errors(spec, &[]);
}

#[test]
fn a_fingerprint_covers_the_words_and_the_table_but_not_the_wrapping() {
    let of = |body| chapter(body).clause("a.b").unwrap().fingerprint;
    assert_eq!(of("**[a.b]** It MUST go."), of("**[a.b]** It\r\nMUST  go.\r\n\r\nA remark."));
    assert_ne!(of("**[a.b]** It MUST go."), of("**[a.b]** It MUST stay."));
    assert_ne!(of("**[a.b]** It MUST:\n\n|a|\n|-|\n|1|"), of("**[a.b]** It MUST:\n\n|a|\n|-|\n|2|"));
}

#[test]
fn a_lock_reads_back_as_it_was_written() {
    let mut lock = Lock::default();
    Spec::embedded().clauses().for_each(|clause| lock.confirm(clause));
    assert_eq!(Spec::from_files([(Lock::FILE, lock.to_string().as_str())]).lock(), &lock);
}

#[test]
fn a_waiver_needs_a_reason_and_a_known_version() {
    let waivers = |text| Spec::from_files([("waivers.txt", text)]);
    assert_eq!(waivers("\u{feff}version 1\r\na.b  Too slow.\r\n").waivers()["a.b"].reason, "Too slow.");
    check_errors(waivers("version 1\na.b\n"), &["waivers.txt:2: expected a clause id and then its reason"]);
    check_errors(waivers("version 1\na.b x\na.b y"), &["waivers.txt:3: `a.b` is listed twice"]);
    check_errors(waivers("# note\nversion 2\n"), &["waivers.txt:2: the first line"]);
}

#[test]
fn a_prefix_covers_whole_words_only() {
    let id: ClauseId = "scope.hoist.group".parse().unwrap();
    assert!(id.is_under("scope") && id.is_under("scope.hoist.") && id.is_under("scope.hoist.group"));
    assert!(!id.is_under("scope.hoi"));
}

#[test]
fn a_basis_is_read_and_leaves_the_fingerprint_alone() {
    let clause = |markers: &str| {
        chapter(&format!(
            "**[a.b]** {markers} It MUST.\n\n- \
        go"
        ))
        .clause("a.b")
        .cloned()
    };
    let plain = clause("*(internal)*").unwrap();
    for (marker, basis) in [
        ("*(implied)*", Some("implied")),
        ("*(documented: API.md §\nlen(x))*", Some("documented: API.md § len(x)")),
        ("*(documented: API.md)*", None),
        ("*(obvious)*", None),
    ] {
        let marked = clause(&format!("{marker} *(internal)*")).unwrap();
        assert_eq!(marked.basis.map(|it| it.to_string()).as_deref(), basis);
        assert_eq!(
            (marked.fingerprint, marked.internal, &*marked.text),
            (plain.fingerprint, true, "It MUST.")
        );
    }
}
