//! Faults in the syntax of pipes, in chains, in stage variables and predicates, and in their compiled code.

use std::collections::HashSet;

use lx_bytecode::{Constant, Op};
use lx_compiler::Place;
use lx_syntax::{BinaryOp, Code, Kind, LogicalOp, NodeId, Stage, StageRules};

use super::{Fault, Injection, errors, internals, output};
use crate::rewrite::Site;

pub(super) const FAULTS: &[Fault] = &[
    output(
        [
            "spaced-head-loses-kind",
            "pipe.syntax.head",
            "a head with a space after its `|` starts a default stage",
        ],
        rewrite!(PARSE, |site| Kind::Stage(mut stage) if site.text().starts_with(b"| ") => {
            stage.kind = site.tree.intern("");
            Kind::Stage(stage)
        }),
    ),
    output(
        [
            "bar-in-predicate-pipes",
            "pipe.syntax.bitwise",
            "a bitwise `|` in a predicate starts a default stage",
        ],
        rewrite!(PARSE, |site| Kind::Binary { op: BinaryOp::BitOr, left, right } if is_predicate(site) => {
            Kind::Sequence(vec![left, right])
        }),
    ),
    output(
        ["chain-binds-before-or", "pipe.syntax.precedence", "a chain binds more tightly than `or`"],
        rewrite!(PARSE, |site| Kind::Pipe { input, stages } if !site.text().starts_with(b"(") => {
            let Kind::Logical { op: op @ LogicalOp::Or, left, right } = site.kind(input) else { return None };
            Kind::Logical { op, left, right: site.add(Kind::Pipe { input: right, stages }) }
        }),
    ),
    output(
        [
            "assignment-takes-stages",
            "pipe.syntax.predicate",
            "an assignment that is a predicate takes in the later stages",
        ],
        rewrite!(PARSE, |site| Kind::Pipe { input, mut stages } if stages.len() > 1 => {
            let predicate = stage(site, stages[0])?.predicate?;
            let Kind::Assign { target, value } = site.kind(predicate) else { return None };
            let value = site.add(Kind::Pipe { input: value, stages: stages.split_off(1) });
            site.tree[predicate].kind = Kind::Assign { target, value };
            Kind::Pipe { input, stages }
        }),
    ),
    errors(
        ["space-after-dollar", "pipe.syntax.variable", "a space is allowed between `$` and its name"],
        Injection::Source("$ ", "$"),
    ),
    errors(
        [
            "predicate-is-optional",
            "pipe.predicate.required",
            "a stage that needs a predicate is accepted without one",
        ],
        overlook!(RESOLVE, MissingPredicate),
    ),
    errors(
        ["any-size-accepted", "pipe.size.valid", "a size of 0 or a fraction is accepted"],
        overlook!(PARSE, InvalidStageSize),
    ),
    output(
        ["large-size-refused", "pipe.size.large", "a size beyond 32 bits is a compile error"],
        reject!(PARSE, InvalidStageSize, |_| Kind::Stage(stage) if stage.size == Some(u32::MAX)),
    ),
    errors(
        ["needless-size-ignored", "pipe.size.unexpected", "a size on a kind that takes none is ignored"],
        overlook!(RESOLVE, UnexpectedStageSize),
    ),
    errors(
        [
            "missing-predicate-hides-size",
            "pipe.size.and-predicate",
            "a stage without its predicate gets no error for its size",
        ],
        after!(RESOLVE, |_, result| result.problems.dedup_by(|later, earlier| {
            later.code == Code::UnexpectedStageSize && earlier.place == later.place
        })),
    ),
    output(
        ["input-evaluated-twice", "pipe.chain", "a call that starts a chain is made twice"],
        rewrite!(PARSE, |site| Kind::Pipe { input, stages } => {
            let Kind::Call { .. } = site.kind(input) else { return None };
            Kind::Pipe { input: site.template("A; A", input), stages }
        }),
    ),
    output(
        [
            "unknown-kind-is-default",
            "pipe.kind.unknown",
            "a stage of an unknown kind runs as the default stage",
        ],
        rewrite!(PARSE, |site| Kind::Stage(it) if StageRules::of(&site.tree.text(it.kind)).is_none() => {
            Kind::Stage(Box::new(Stage { kind: site.tree.intern(""), ..*it }))
        }),
    ),
    output(
        [
            "stray-variable-is-nil",
            "pipe.variable.unknown",
            "a stage variable in a module without stages gives nil",
        ],
        rewrite!(PARSE, |site| Kind::StageVariable(_)
            if !site.tree.nodes().iter().any(|node| matches!(node.kind, Kind::Stage(_))) => Kind::Nil
        ),
    ),
    output(
        ["alias-is-dropped", "pipe.alias", "`as $name` sets nothing"],
        rewrite!(PARSE, |_| Kind::Stage(mut stage) => {
            stage.alias = None;
            Kind::Stage(stage)
        }),
    ),
    output(
        ["alias-set-early", "pipe.alias.scope", "in its own stage, an alias holds the stage's input"],
        rewrite!(PARSE, |site| Kind::Pipe { input, mut stages } => {
            let index = stages.iter().position(|&id| stage(site, id).is_some_and(|it| it.alias.is_some()))?;
            let alias = stage(site, stages[index])?.alias.map(|alias| site.add(site.kind(alias)));
            let early = Stage { kind: site.tree.intern(""), size: None, alias, predicate: None };
            stages.insert(index, site.add(Kind::Stage(Box::new(early))));
            Kind::Pipe { input, stages }
        }),
    ),
    output(
        ["first-alias-stands", "pipe.alias.again", "a second alias of the same name is ignored"],
        rewrite!(PARSE, |site| Kind::Pipe { input, stages } => {
            let mut seen = HashSet::new();
            for &id in &stages {
                let mut it = stage(site, id)?;
                it.alias.take_if(|alias| {
                    matches!(site.kind(*alias), Kind::StageVariable(name) if !seen.insert(name))
                });
                site.tree[id].kind = Kind::Stage(it);
            }
            Kind::Pipe { input, stages }
        }),
    ),
    output(
        [
            "closures-share-item",
            "pipe.variable.closure",
            "the closures that a predicate gives all see the last item",
        ],
        rewrite!(PARSE, |site| Kind::Function(function) if is_predicate(site) => {
            let item = Kind::StageVariable(site.tree.intern("$item"));
            for id in inside(site, &item) {
                site.tree[id].kind = Kind::Sequence(vec![site.template("$last[len($last) - 1]", id)]);
            }
            Kind::Function(function)
        }),
    ),
    output(
        ["item-scoped-dynamically", "pipe.variable.lexical", "a function that `map` calls sees its `$item`"],
        template!(
            "A |map: B" => "let result = A |map: { shared = [$item]; B }; shared = nil; result",
            "$item" => "if shared and !Lx.pcall(() => $item).ok { shared[0] } else { $item }"
        ),
    ),
    output(
        ["item-outlives-stage", "pipe.variable.gone", "`$item` stays set after `map` has ended"],
        template!(
            "A |map: B" => "let items = A; let result = items |map: B; shared = slice(items, -1); result",
            "$item" => "if shared and !Lx.pcall(() => $item).ok { shared[0] } else { $item }"
        ),
    ),
    output(
        [
            "predicate-assigns-copy",
            "pipe.predicate.locals",
            "a predicate that assigns a variable changes only a copy",
        ],
        rewrite!(PARSE, |site| Kind::Assign { target, value } if is_predicate(site) => {
            let Kind::Name(_) = site.kind(target) else { return None };
            site.kind(value)
        }),
    ),
    output(
        [
            "iterations-share-variables",
            "pipe.predicate.scope",
            "the iterations of a predicate share what it declares",
        ],
        Injection::Function(|function| {
            for constant in &mut function.constants {
                let Constant::Block(block) = constant else { continue };
                // The instructions before the first `pop` set up the stage's own variables.
                let body = block.code.ops.iter_mut().skip_while(|op| !matches!(op, Op::Pop(_)));
                body.filter(|op| matches!(op, Op::Close(_))).for_each(|op| *op = Op::Pop(0));
            }
        }),
    ),
    errors(
        [
            "return-leaves-predicate",
            "pipe.predicate.jump",
            "`return` in a predicate is accepted, and ends the iteration",
        ],
        after!(RESOLVE, |input, result| {
            result.problems.retain(|problem| {
                let Place::Node(id) = problem.place else { return true };
                problem.code != Code::JumpCrossesPredicate || !matches!(input.tree[id].kind, Kind::Return(_))
            })
        }),
    ),
    errors(
        [
            "loopless-break-crosses",
            "pipe.predicate.jump.no-loop",
            "a `break` in a predicate is `jump-crosses-predicate` without any loop too",
        ],
        misreport!(RESOLVE, JumpOutsideLoop, |input, problem| {
            if input.tree.nodes().iter().any(|node| matches!(node.kind, Kind::Stage(_))) {
                problem.code = Code::JumpCrossesPredicate;
            }
        }),
    ),
    output(
        ["predicate-continue-breaks", "pipe.predicate.inner", "in a predicate, `continue` ends its loop"],
        rewrite!(PARSE, |site| stage @ Kind::Stage(_) => {
            inside(site, &Kind::Continue).into_iter().for_each(|id| site.tree[id].kind = Kind::Break);
            stage
        }),
    ),
    output(
        [
            "yield-in-map-ignored",
            "pipe.predicate.yield",
            "`Fiber.yield` in the predicate of `map` does nothing",
        ],
        template!(
            "Fiber.yield(ARGS)" => "if shared != Fiber.current() { Fiber.yield(ARGS) }",
            "A |map: B" => "a |map: { shared = Fiber.current(); [B, shared = nil][0] }"
        ),
    ),
    errors(
        [
            "stage-error-at-chain",
            "pipe.error.stage",
            "the error of a stage has the line on which its chain starts",
        ],
        rewrite!(RESOLVE, |site| Kind::Pipe { input, stages } => {
            stages.iter().for_each(|&id| site.tree[id].span = site.tree[site.id].span);
            Kind::Pipe { input, stages }
        }),
    ),
    internals(
        [
            "empty-stage-elided",
            "pipe.code.stage",
            "a default stage with no predicate and no alias compiles to nothing",
        ],
        rewrite!(ANF, |site| Kind::Pipe { input, mut stages } => {
            let empty = Stage { kind: site.tree.intern(""), size: None, alias: None, predicate: None };
            stages.retain(|&id| stage(site, id).as_deref() != Some(&empty));
            Kind::Pipe { input, stages }
        }),
    ),
];

fn stage(site: &Site<'_>, id: NodeId) -> Option<Box<Stage>> {
    match site.kind(id) {
        Kind::Stage(stage) => Some(stage),
        _ => None,
    }
}

/// Whether the node is the whole predicate of a stage.
fn is_predicate(site: &Site<'_>) -> bool {
    matches!(site.parent(), Some(Kind::Stage(_)))
}

/// The nodes under the site that are equal to `leaf`.
fn inside(site: &Site<'_>, leaf: &Kind) -> Vec<NodeId> {
    site.tree.descendants(site.id).filter(|&id| site.tree[id].kind == *leaf).collect()
}
