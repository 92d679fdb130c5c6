//! Triggers: the constructs that a known bug needs. If a failing program passes once they are rewritten away,
//! it shows nothing but that bug. If it still fails, it shows another.

mod rewrite;
mod spelling;

use lx_smith::{Program, Switch};
use serde::{Deserialize, Serialize};

use crate::Signature;
use crate::signature::ordinary_constructs;

/// The constructs, named as in signatures, that a program must have to show the bug of one group.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Trigger {
    constructs: Vec<String>,
}

/// The constructs that programs seldom have, each with the switch that generates it.
const RARE: &[(&str, Switch)] = &[
    ("assignment-in-operand", Switch::EffectsInOperands),
    ("carriage-return", Switch::LineEnds),
    ("comment", Switch::Comments),
    ("comment-not-utf8", Switch::RawComments),
    ("declared-fn-as-value", Switch::DeclarationAsValue),
    ("jump-in-header", Switch::JumpsInHeaders),
    ("jump-in-operand", Switch::JumpsInOperands),
    ("let-as-operand", Switch::LetAsOperand),
    ("let-as-value", Switch::LetAsValue),
    ("line-feed-in-string", Switch::LiteralSpellings),
    ("mods", Switch::Mods),
    ("mutation-in-operand", Switch::MutationInOperands),
    ("named-fn-as-operand", Switch::NamedFnAsOperand),
    ("non-ascii", Switch::FileMarks),
    ("shadowed-builtin", Switch::ShadowedBuiltins),
    ("string-not-utf8", Switch::RawBytes),
    ("unused-operation", Switch::UnusedFaults),
];

/// The sizes that signatures name, each with the switch that generates it.
const SIZES: &[(&str, Switch)] = &[
    ("deep-nesting", Switch::DeepNesting),
    ("long-chain", Switch::LongChains),
    ("many-arguments", Switch::ManyArguments),
    ("many-captures", Switch::ManyCaptures),
    ("many-literals", Switch::ManyConstants),
    ("many-members", Switch::ManyMembers),
    ("many-variables", Switch::ManyLocals),
];

fn switch_in(table: &[(&str, Switch)], construct: &str) -> Option<Switch> {
    table.iter().find(|(name, _)| *name == construct).map(|&(_, switch)| switch)
}

impl Trigger {
    /// The rare constructs or the size that a signature names. If it names none, the trigger is all the
    /// constructs of the group's reduced program.
    pub(crate) fn of(signature: &Signature, reduced: Option<&Program>) -> Trigger {
        let is_listed = |word: &&str| switch_in(RARE, word).or(switch_in(SIZES, word)).is_some();
        let named: Vec<String> = signature.words().filter(is_listed).map(String::from).collect();
        match reduced {
            Some(program) if named.is_empty() => Trigger { constructs: ordinary_constructs(program) },
            _ => Trigger { constructs: named },
        }
    }

    /// Whether it is so seldom present that a failing program which has it probably shows its bug.
    pub(crate) fn is_rare(&self) -> bool {
        self.constructs.first().is_some_and(|construct| switch_in(RARE, construct).is_some())
    }

    /// Whether it is the size of a program, which no rewrite removes.
    pub(crate) fn is_size(&self) -> bool {
        self.constructs.first().is_some_and(|construct| switch_in(SIZES, construct).is_some())
    }

    /// The switch that generates it, if it is one rare construct or a size.
    pub(crate) fn switch(&self) -> Option<Switch> {
        let [only] = &self.constructs[..] else { return None };
        switch_in(RARE, only).or(switch_in(SIZES, only))
    }
}

#[cfg(test)]
mod tests;
