//! Campaigns against the reference with seeded faults in it.

#![allow(clippy::unwrap_used, clippy::expect_used, reason = "a step that cannot go on fails its test")]

use std::sync::OnceLock;

use lx_campaign::{
    Campaign, CampaignTermination, Executor, Limit, Plan, Record, RecordError, Results, Setting, Shard,
    Source, Verdict,
};
use lx_conformance::{Case, Dialect, FailureKind, Interrupt, Project, Reference, faults};
use lx_smith::{Family, File, Program, Switch, Switches};

const FAULT: &str = "at-most-is-less";
const COUNT: u64 = 20;

fn faulty(fault: &str) -> Reference {
    Reference::default().with_fault(faults::named(fault).unwrap())
}

fn executor(fault: &str) -> Executor {
    Executor::new(faulty(fault), None, Interrupt::default())
}

/// Small programs, many of which show [`FAULT`].
fn plan(steer: bool) -> Plan {
    let mut plan = Plan::new(7);
    plan.avoid = Switches::of(Family::Size)
        | [Switch::AllocationPressure, Switch::DeepRecursion, Switch::Loops, Switch::Collect]
            .into_iter()
            .collect();
    (plan.steer, plan.only) = (steer, Some(Source::Generated));
    plan
}

fn run(mut campaign: Campaign, count: u64, threads: usize) -> Campaign {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
    let limit = Limit { count: Some(count), time: None };
    let end = pool.install(|| campaign.run(&executor(FAULT), &[], limit, &mut |_| {}));
    assert_eq!(end.unwrap(), CampaignTermination::Limit { unreduced: 0 });
    campaign
}

fn record(campaign: Campaign) -> Record {
    Record::new(Setting::new(&executor(FAULT), &[]), campaign)
}

/// The results of one uninterrupted run on one thread, which several tests compare with.
fn whole(steer: bool) -> &'static Results {
    static RESULTS: [OnceLock<Results>; 2] = [const { OnceLock::new() }; 2];
    let results = RESULTS[usize::from(steer)]
        .get_or_init(|| run(Campaign::new(plan(steer), Shard::WHOLE), COUNT, 1).results);
    assert!(results.programs == COUNT && !results.groups.is_empty(), "{results:?}");
    results
}

#[test]
fn a_fault_is_found_as_a_tiny_program_and_a_case_that_only_it_fails() {
    let results = whole(true);
    assert!(results.groups.len() <= 3, "{:?}", results.groups.keys());
    for (_, _, example) in results.findings() {
        assert!(example.files.program().lines() <= 5, "{example}");
        let case = &Case::parse_file("case.yaml".as_ref(), "case", example.case.as_bytes()).unwrap()[0];
        assert_eq!(Reference::default().judge(case), lx_conformance::Verdict::Pass);
        assert!(faulty(FAULT).judge(case).kind().is_some());
    }
}

#[test]
fn neither_the_threads_nor_an_interrupt_change_a_steered_result() {
    let interrupt = Interrupt::default();
    let (executor, mut campaign) =
        (Executor::new(faulty(FAULT), None, interrupt.clone()), Campaign::new(plan(true), Shard::WHOLE));
    let mut watch = |so_far: &Campaign| {
        if so_far.results.programs == 11 {
            interrupt.set();
        }
    };
    assert_eq!(
        campaign.run(&executor, &[], Limit::default(), &mut watch).unwrap(),
        CampaignTermination::Interrupted
    );

    let folder = tempfile::tempdir().unwrap();
    record(campaign).save(folder.path()).unwrap();
    let fresh = record(Campaign::new(plan(true), Shard::WHOLE));
    let resumed = Record::load(folder.path()).unwrap().unwrap().resume(&fresh).unwrap();
    assert_eq!(run(resumed, COUNT, 5).results, *whole(true));
}

#[test]
fn unsteered_shards_merge_to_the_result_of_one_run() {
    let shard = |name: &str| record(run(Campaign::new(plan(false), name.parse().unwrap()), COUNT, 2));
    let mut merged = shard("2/4");
    merged.merge(shard("1/2")).unwrap();
    assert!(!merged.is_whole());
    merged.merge(shard("4/4")).unwrap();
    assert!(merged.is_whole());
    assert_eq!(merged.results(), *whole(false));

    let unstarted = |plan, name: &str| record(Campaign::new(plan, name.parse().unwrap()));
    assert!(matches!(merged.merge(unstarted(plan(false), "3/8")), Err(RecordError::Overlap(..))));
    assert!(matches!(merged.merge(unstarted(Plan::new(8), "3/8")), Err(RecordError::Differ("their seeds"))));
}

#[test]
fn a_reduction_keeps_its_kind_and_stays_specified() {
    let source = "let m = .{ a: 0 / 0, b: 2 }\nlet n = 0\n\
        for k in keys(m) { if m[k] >= 1 { n = n + 1 } }\nprintln(n)\n";
    let (executor, program) = (executor("at-least-negates-less"), Program::single(source));
    let Verdict::Fails(failure) = executor.check(&program).unwrap() else {
        panic!("the fault does not show")
    };
    let reduced = executor.reduce(&program, &failure, 1_000, &|_| {}).unwrap();
    assert_eq!(reduced.program, Program::single("println(0 / 0 >= 0)\n"));
    assert_eq!(reduced.failure.kind, FailureKind::WrongOutput);
}

#[test]
fn only_programs_that_end_and_are_specified_are_mutated() {
    let original = |source: &str| {
        let mut project = Project::new(source);
        project.dialect = Dialect::Strict;
        executor(FAULT).original(&project)
    };
    assert_eq!(original("println(1)"), Ok(Program::single("println(1)")));
    for unfit in ["println(", "for true {}", "println(keys(.{ a: 1, b: 2 }))"] {
        assert!(original(unfit).is_err(), "{unfit}");
    }
}

#[test]
fn the_first_failure_is_that_of_the_lowest_index() {
    let (index, _) = executor(FAULT).first_failure(&plan(false), COUNT).unwrap().unwrap();
    assert_eq!(executor(FAULT).first_failure(&plan(false), index).unwrap(), None);
    assert_eq!(run(Campaign::new(plan(false), Shard::WHOLE), index + 1, 2).results.total().failed, 1);
}

#[test]
fn mods_stay_in_a_reduction_only_if_the_failure_needs_them() {
    let file = |name: &str, text: &str| File { name: name.into(), text: text.into() };
    let mut program = Program::single("let unused = [1, 2]\nprintln(1 <= 1)\n");
    program.files.push(file("m.lx", "let spare = 1\n.{ generate: () => \"println(2)\" }\n"));
    program.files.push(file(Program::MANIFEST, "mods: [m.lx]\n"));
    let reduced = |fault| {
        let Verdict::Fails(failure) = executor(fault).check(&program).unwrap() else {
            panic!("{fault} does not show")
        };
        executor(fault).reduce(&program, &failure, 1_000, &|_| {}).unwrap().program
    };
    assert_eq!(reduced(FAULT), Program::single("println(0 <= 0)\n"));
    let needs_mods = reduced("manifest-ignored");
    assert_eq!(needs_mods.manifest(), program.manifest());
    // Nothing of the entry is needed, and each of the other two files needs one line.
    assert_eq!((&needs_mods.files[0], needs_mods.lines()), (&file("main.lx", "\n"), 3), "{needs_mods:?}");
}

#[test]
fn a_campaign_of_the_first_release_resumes_and_its_findings_keep_their_version() {
    let old =
        Record::load(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/release-0.1.0").as_ref()).unwrap().unwrap();
    let (mut setting, results) = (old.setting().clone(), old.results());
    setting.lxspec = env!("CARGO_PKG_VERSION").into();
    let fresh = Record::new(setting.clone(), Campaign::new(old.plan().clone(), Shard::WHOLE));
    let resumed = Record::new(setting, old.resume(&fresh).unwrap());
    assert_eq!(resumed.results(), results);

    let folder = tempfile::tempdir().unwrap();
    resumed.save(folder.path()).unwrap();
    let (signature, ..) = results.findings().next().unwrap();
    let finding = std::fs::read(folder.path().join(signature.slug()).join("finding.json")).unwrap();
    assert_eq!(serde_json::from_slice::<serde_json::Value>(&finding).unwrap()["versions"]["lxspec"], "0.1.0");
}
