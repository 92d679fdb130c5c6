//! Tests the reference's warnings on generated programs: an expression with a warning must fail if it is
//! evaluated.

use lx_host::Runner;
use lx_runtime::Sandbox;
use lx_smith::{Config, Switch, generate};
use lx_syntax::{Dialect, Source};

use self::probe::{is_refuted, probed, warnings};
use crate::{build, indices, text};

#[path = "../../../../reference/host/tests/reference/probe.rs"]
mod probe;

#[test]
fn no_warning_is_on_an_expression_that_the_oracle_evaluates_without_error() {
    let config = Config { avoid: [Switch::Exit].into_iter().collect(), ..Config::default() };
    let (runner, mut probes) = (Runner::default(), 0);
    for index in indices(300) {
        let mut program = generate(&config, 7, index);
        let checked = build(&program, Dialect::Strict);
        if warnings(&checked).next().is_none() {
            continue;
        }
        probes += warnings(&checked).count();
        for file in &mut program.files {
            file.text = probed(&Source::new(&*file.name, file.text.clone()), &checked);
        }
        let limits = lx_runtime::Config::limited(1_000_000, 32 << 20);
        let outcome = runner.evaluate(&build(&program, Dialect::Strict), &mut Sandbox::default(), limits);
        let is_sound = outcome.is_ok_and(|outcome| !is_refuted(&outcome));
        assert!(is_sound, "{}", text(&program));
    }
    assert!(probes >= 20, "only {probes} warnings were put to the test");
}
