//! The passes that a case can add to the pipeline.

use std::collections::BTreeSet;

use lx_case::format::TestPass;
use lx_compiler::{Artifact, Pass, PassInput, PassResult, Place};
use lx_syntax::{Builder, Code, Kind, NodeId, Problem, Rewrite};

pub(super) fn pass(which: TestPass) -> Pass {
    let name = which.name();
    match which {
        TestPass::Double => Pass::new(name, double),
        TestPass::DoubleInPlace => Pass::new(name, double_in_place),
        TestPass::Complain => Pass::new(name, report_first_number),
        TestPass::Grumble => Pass { fatal: false, ..Pass::new(name, report_first_number) },
        TestPass::Census => Pass::new(name, report_repeated_ids),
        TestPass::Tangle => Pass::new(name, make_origin_cycle),
        TestPass::NeedBindings => {
            Pass { requires: &[Artifact::Resolution], ..Pass::new(name, |_| PassResult::default()) }
        }
        _ => unreachable!("the test pass `{name}` has no implementation"),
    }
}

fn double(input: PassInput<'_>) -> PassResult {
    struct Double<'t>(Builder<'t>);

    impl<'t> Rewrite<'t> for Double<'t> {
        fn builder(&mut self) -> &mut Builder<'t> {
            &mut self.0
        }

        fn rewrite(&mut self, id: NodeId) -> NodeId {
            match self.0.tree[id].kind {
                Kind::Number(number) => self.0.derive(id, Kind::Number(2.0 * number)),
                _ => self.copy(id),
            }
        }
    }

    let mut double = Double(Builder::new(input.tree));
    let root = double.child(input.root);
    PassResult::rewritten(root, double.0)
}

fn double_in_place(input: PassInput<'_>) -> PassResult {
    for id in input.tree.descendants(input.root).collect::<Vec<_>>() {
        if let Kind::Number(number) = &mut input.tree[id].kind {
            *number *= 2.0;
        }
    }
    PassResult::default()
}

fn report_first_number(input: PassInput<'_>) -> PassResult {
    let number =
        input.tree.descendants(input.root).find(|&id| matches!(input.tree[id].kind, Kind::Number(_)));
    let problem = number.map(|id| Problem::error(Code::PassFault, Place::Node(id), "this is a number"));
    PassResult::default().with_problems(problem.into_iter().collect())
}

fn report_repeated_ids(input: PassInput<'_>) -> PassResult {
    let mut seen = BTreeSet::new();
    let roots = BTreeSet::from([input.parse_root, input.root]);
    let repeated =
        roots.into_iter().flat_map(|root| input.tree.descendants(root)).filter(|&id| !seen.insert(id));
    let problems =
        repeated.map(|id| Problem::error(Code::PassFault, Place::Node(id), "two nodes have this id"));
    PassResult::default().with_problems(problems.collect())
}

fn make_origin_cycle(input: PassInput<'_>) -> PassResult {
    let mut builder = Builder::new(input.tree);
    let first = builder.derive(input.root, Kind::Nil);
    let second = builder.derive(first, Kind::Nil);
    builder.origins.insert(first, second);
    PassResult::rewritten(input.root, builder)
}
