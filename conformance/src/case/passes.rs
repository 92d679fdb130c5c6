//! Passes that a case can add to the pipeline, to test the contract of passes where no standard one can.

use std::collections::BTreeSet;

use lx_compiler::{Artifact, Pass, PassInput, PassResult, Pipeline, Place};
use lx_syntax::{Builder, Code, Kind, NodeId, Problem, Rewrite};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A pass to add, and where.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "`{ pass, after }`")]
pub struct AddedPass {
    /// The pass.
    pub pass: TestPass,
    /// The pass that it directly follows. If there is none of that name, it goes last.
    pub after: String,
}

spelled! {
    /// A pass that exists only to be added by cases.
    #[non_exhaustive]
    pub enum TestPass {
        /// Makes a new tree, with origins, in which each number is doubled.
        Double = "double",
        /// Doubles each number where it is, and does not declare that it mutates the tree.
        DoubleInPlace = "double-in-place",
        /// Reports `pass-fault` at the first number.
        Complain = "complain",
        /// Does the same, and is not fatal.
        Grumble = "grumble",
        /// Gives an origin map that runs in a circle.
        Tangle = "tangle",
        /// Requires bindings, and does nothing.
        NeedBindings = "need-bindings",
        /// Reports `pass-fault` at each node of its tree or of the parse tree whose id it has met before.
        Census = "census",
    }
}

impl AddedPass {
    pub(crate) fn add_to(&self, pipeline: Pipeline) -> Pipeline {
        let name = self.pass.name();
        let pass = match self.pass {
            TestPass::Double => Pass::new(name, double),
            TestPass::DoubleInPlace => Pass::new(name, double_in_place),
            TestPass::Complain => Pass::new(name, complain),
            TestPass::Grumble => Pass { fatal: false, ..Pass::new(name, complain) },
            TestPass::Census => Pass::new(name, census),
            TestPass::Tangle => Pass::new(name, tangle),
            TestPass::NeedBindings => {
                Pass { requires: &[Artifact::Resolution], ..Pass::new(name, |_| PassResult::default()) }
            }
        };
        pipeline.with_pass_after(&self.after, pass)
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

fn complain(input: PassInput<'_>) -> PassResult {
    let number =
        input.tree.descendants(input.root).find(|&id| matches!(input.tree[id].kind, Kind::Number(_)));
    let problem = number.map(|id| Problem::error(Code::PassFault, Place::Node(id), "this is a number"));
    PassResult::default().with_problems(problem.into_iter().collect())
}

fn census(input: PassInput<'_>) -> PassResult {
    let mut seen = BTreeSet::new();
    let roots = BTreeSet::from([input.parse_root, input.root]);
    let repeated =
        roots.into_iter().flat_map(|root| input.tree.descendants(root)).filter(|&id| !seen.insert(id));
    let problems =
        repeated.map(|id| Problem::error(Code::PassFault, Place::Node(id), "two nodes have this id"));
    PassResult::default().with_problems(problems.collect())
}

fn tangle(input: PassInput<'_>) -> PassResult {
    let mut builder = Builder::new(input.tree);
    let first = builder.derive(input.root, Kind::Nil);
    let second = builder.derive(first, Kind::Nil);
    builder.origins.insert(first, second);
    PassResult::rewritten(input.root, builder)
}
