//! `lxspec fuzz --faults`: how many of the seeded faults the generator exposes, and how soon.

use anyhow::{Context, Result};
use lx_campaign::{Bench, Plan};
use lx_conformance::faults::{self, Fault};
use lx_conformance::{Interrupt, Reference};
use serde_json::json;

use crate::output::counted;
use crate::{Exit, output};

const JSON_VERSION: u32 = 1;
/// The programs that each fault gets, without `--count`.
pub(crate) const PROGRAMS: u64 = 10_000;
/// The share of faults that must be caught, in percent.
const AIM: usize = 90;

/// Tries the faults that are named, or else all that can change a program's output.
pub(crate) fn run(
    names: &[String],
    plan: &Plan,
    count: u64,
    json: bool,
    interrupt: &Interrupt,
) -> Result<Exit> {
    let named =
        |name: &String| faults::named(name).with_context(|| format!("there is no seeded fault `{name}`"));
    let faults: Vec<&Fault> = match names {
        [] => faults::all().filter(|fault| fault.can_change_output()).collect(),
        names => names.iter().map(named).collect::<Result<_>>()?,
    };
    let (reference, progress, mut rows) = (Reference::default(), output::progress(faults.len()), Vec::new());
    let mut caught = 0;
    for fault in &faults {
        let bench = Bench::new(reference.clone().with_fault(fault), None, interrupt.clone());
        let first = bench.first_failure(plan, count)?;
        caught += usize::from(first.is_some());
        rows.push(json!({
            "name": fault.name,
            "clause": fault.clause,
            "programs": first.map(|(index, _)| index + 1),
            "kind": first.map(|(_, kind)| kind),
        }));
        if !json {
            let (verdict, programs) = first.map_or(("MISSED", count), |(index, _)| ("caught", index + 1));
            progress.suspend(|| {
                output::print(format_args!("{verdict} {} in {}\n", fault.name, counted(programs, "program")))
            })?;
        }
        progress.inc(1);
    }
    drop(progress);
    if json {
        let document = json!({ "version": JSON_VERSION, "seed": plan.seed, "count": count, "caught": caught, "faults": rows });
        output::print_json(&document)?;
    } else {
        let share = 100.0 * caught as f64 / faults.len() as f64;
        output::print(format_args!(
            "caught {caught} of {} ({share:.1}%)\n",
            counted(faults.len() as u64, "fault")
        ))?;
    }
    Ok(Exit::holds_if(100 * caught >= AIM * faults.len()))
}
