//! Near misses: programs that are valid except for one injected compile error.

use lx_syntax::Code;

use crate::choice_source::ChoiceSource;
use crate::{Config, Family, Program, Switch, Switches, corruption, generator};

/// How many programs are generated in search of one that has a position for the error.
const ATTEMPTS: usize = 12;

/// A program that every implementation must reject, in either dialect.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NearMiss {
    /// The invalid program.
    pub program: Program,
    /// The kind of error that was injected. It is also among the program's switches.
    pub flaw: Switch,
    /// The code of the first diagnostic, if the kind of error determines it.
    pub code: Option<Code>,
}

/// Generates a near miss, retrying as often as needed. `stream(n)` returns the random bytes for attempt `n`.
pub(crate) fn find<B: AsRef<[u8]>>(config: &Config, stream: impl Fn(u64) -> B) -> Option<NearMiss> {
    let mut error_kinds = error_kinds(config);
    let mut streams = (0..).map(stream);
    loop {
        let weights: Vec<u8> = error_kinds.iter().map(|error_kind| error_kind.percent()).collect();
        let at = ChoiceSource::new(streams.next()?.as_ref()).weighted(&weights)?;
        let error_kind = error_kinds.remove(at);
        let found = streams
            .by_ref()
            .take(ATTEMPTS)
            .find_map(|bytes| attempt(config, error_kind, &mut ChoiceSource::new(bytes.as_ref())));
        if found.is_some() {
            return found;
        }
    }
}

/// The kinds of error to choose from. If any are favoured, only those are returned.
fn error_kinds(config: &Config) -> Vec<Switch> {
    let is_possible = |error_kind: &Switch| match error_kind {
        Switch::FlawInModule => false,
        Switch::BadStage => !config.avoid.contains(Switch::Pipes),
        Switch::MissingImport | Switch::ImportCycle => !config.avoid.contains(Switch::Modules),
        _ => true,
    };
    let (favoured, others): (Vec<_>, Vec<_>) = (Switches::of(Family::Flaw) - config.avoid)
        .iter()
        .filter(is_possible)
        .partition(|&error_kind| config.favour.contains(error_kind));
    if favoured.is_empty() { others } else { favoured }
}

fn attempt(config: &Config, error_kind: Switch, choices: &mut ChoiceSource<'_>) -> Option<NearMiss> {
    if !corruption::is_textual(error_kind) {
        let (program, code) = generator::with_injected_error(config, Some(error_kind), choices);
        return code.map(|code| NearMiss { program, flaw: error_kind, code: Some(code) });
    }
    let (mut program, _) = generator::with_injected_error(config, None, choices);
    // A near miss has modules only if the error is to be in one, so the last file is the one to corrupt.
    let file = program.files.last_mut()?;
    let code;
    (file.text, code) = corruption::corrupt(&file.text, error_kind, choices)?;
    program.used.insert(error_kind);
    Some(NearMiss { program, flaw: error_kind, code })
}
