//! Programs that are valid but for one flaw.

use lx_syntax::Code;

use crate::dice::Dice;
use crate::{Config, Family, Program, Switch, Switches, damage, generator};

/// How many programs are generated in search of one with a place for the flaw.
const ATTEMPTS: usize = 12;

/// A program that every implementation must reject, in either dialect.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NearMiss {
    /// The program.
    pub program: Program,
    /// The kind of its one flaw, which is also among the program's switches.
    pub flaw: Switch,
    /// The first error, where the kind of flaw decides it.
    pub code: Option<Code>,
}

/// A near miss, from as many streams of choices as it takes. `stream` gives the one with a number.
pub(crate) fn find<B: AsRef<[u8]>>(config: &Config, stream: impl Fn(u64) -> B) -> Option<NearMiss> {
    let mut flaws = flaws(config);
    let mut streams = (0..).map(stream);
    loop {
        let at =
            Dice::new(streams.next()?.as_ref()).weighted(flaws.iter().map(|flaw| flaw.percent()).zip(0..))?;
        let flaw = flaws.remove(at);
        let found = streams
            .by_ref()
            .take(ATTEMPTS)
            .find_map(|bytes| attempt(config, flaw, &mut Dice::new(bytes.as_ref())));
        if found.is_some() {
            return found;
        }
    }
}

/// The flaws to choose from: the favoured ones, if there are any.
fn flaws(config: &Config) -> Vec<Switch> {
    let is_possible = |flaw: &Switch| match flaw {
        Switch::FlawInModule => false,
        Switch::BadStage => !config.avoid.contains(Switch::Pipes),
        Switch::MissingImport | Switch::ImportCycle => !config.avoid.contains(Switch::Modules),
        _ => true,
    };
    let (favoured, others): (Vec<_>, Vec<_>) = (Switches::of(Family::Flaw) - config.avoid)
        .iter()
        .filter(is_possible)
        .partition(|&flaw| config.favour.contains(flaw));
    if favoured.is_empty() { others } else { favoured }
}

fn attempt(config: &Config, flaw: Switch, dice: &mut Dice<'_>) -> Option<NearMiss> {
    if !damage::is_textual(flaw) {
        let (program, code) = generator::flawed(config, Some(flaw), dice);
        return code.map(|code| NearMiss { program, flaw, code: Some(code) });
    }
    let (mut program, _) = generator::flawed(config, None, dice);
    // Modules are there only to hold the flaw.
    let file = program.files.last_mut()?;
    let code;
    (file.text, code) = damage::damage(&file.text, flaw, dice)?;
    program.used.insert(flaw);
    Some(NearMiss { program, flaw, code })
}
