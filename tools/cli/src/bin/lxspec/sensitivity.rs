//! `lxspec fuzz --faults`: how many of the seeded faults the generator exposes, and how soon.

use anyhow::{Context, Result};
use lx_campaign::{Executor, Plan};
use lx_conformance::faults::{self, Fault};
use lx_conformance::{Interrupt, Reference};
use serde_json::json;

use crate::exit_status::ExitStatus;
use crate::output;
use crate::output::plural;
use crate::progress::Progress;

const JSON_VERSION: u32 = 1;
/// The default number of programs to try on each fault.
pub(crate) const PROGRAMS: u64 = 10_000;
/// The share of faults that must be caught, in percent.
const REQUIRED_PERCENT: usize = 90;

/// Tries the faults that are named, or else all that can change a program's output.
pub(crate) fn run(
    names: &[String],
    plan: &Plan,
    count: u64,
    json: bool,
    interrupt: &Interrupt,
) -> Result<ExitStatus> {
    let named =
        |name: &String| faults::named(name).with_context(|| format!("there is no seeded fault `{name}`"));
    let faults: Vec<&Fault> = match names {
        [] => faults::all().filter(|fault| fault.can_change_output()).collect(),
        names => names.iter().map(named).collect::<Result<_>>()?,
    };
    let (reference, progress, mut rows) =
        (Reference::default(), Progress::new(faults.len(), "faults"), Vec::new());
    let mut caught = 0;
    for fault in &faults {
        let executor = Executor::new(reference.clone().with_fault(fault), None, interrupt.clone());
        let first = executor.first_failure(plan, count)?;
        caught += usize::from(first.is_some());
        rows.push(json!({
            "name": fault.name,
            "clause": fault.clause,
            "programs": first.map(|(index, _)| index + 1),
            "kind": first.map(|(_, kind)| kind),
        }));
        if !json {
            let (verdict, programs) = first.map_or(("MISSED", count), |(index, _)| ("caught", index + 1));
            progress.bar.suspend(|| {
                output::print(format_args!("{verdict} {} in {}\n", fault.name, plural(programs, "program")))
            })?;
        }
        progress.bar.inc(1);
    }
    drop(progress);
    if json {
        let document = json!({
            "version": JSON_VERSION,
            "seed": plan.seed,
            "count": count,
            "caught": caught,
            "faults": rows,
        });
        output::print_json(&document)?;
    } else {
        let share = 100.0 * caught as f64 / faults.len() as f64;
        output::print(format_args!(
            "caught {caught} of {} ({share:.1}%)\n",
            plural(faults.len() as u64, "fault")
        ))?;
    }
    Ok(ExitStatus::success_if(100 * caught >= REQUIRED_PERCENT * faults.len()))
}
