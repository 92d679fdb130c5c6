//! Control-flow analysis of stack code: it finds jump targets, and threads conditional jumps that lead to
//! other conditional jumps.

use lx_bytecode::{Heights, Op};

/// A conditional jump.
#[derive(Clone, Copy)]
pub(super) struct Branch {
    /// The truthiness of the top value for which the jump is taken.
    pub(super) when: bool,
    /// Whether the tested value stays on the stack when the jump is taken.
    pub(super) keeps: bool,
    pub(super) target: u32,
}

/// The control-flow facts about one instruction.
#[derive(Clone, Copy, Default)]
pub(super) struct Flow {
    pub(super) branch: Option<Branch>,
    /// Whether any jump targets this instruction.
    pub(super) is_target: bool,
    /// Whether the top value is dead here: it is popped before anything reads it.
    pub(super) discards_top: bool,
}

impl Flow {
    /// The instruction's branch, if only the instruction before can compute its condition, and nothing else
    /// reads that value. The two can then be translated as one.
    pub(super) fn fusable_branch(self) -> Option<Branch> {
        self.branch.filter(|branch| !branch.keeps && !self.is_target)
    }
}

/// Computes the facts for each instruction. Conditional jumps only go forwards, so one backward pass is
/// enough.
pub(super) fn analyse(ops: &[Op], heights: &Heights) -> Vec<Flow> {
    let mut flow = vec![Flow::default(); ops.len()];
    for at in (0..ops.len()).rev().filter(|&at| heights[at].is_some()) {
        match ops[at] {
            Op::Pop(count) => flow[at].discards_top = count > 0,
            Op::Jump(target) => {
                flow[at].discards_top = flow[target as usize].discards_top;
                flow[target as usize].is_target = true;
            }
            Op::JumpUnless(target) => flow[at].branch = Some(Branch { when: false, keeps: false, target }),
            Op::And(target) => flow[at].branch = Some(short_circuit(&flow, false, target)),
            Op::Or(target) => flow[at].branch = Some(short_circuit(&flow, true, target)),
            _ => {}
        }
        if let Some(branch) = flow[at].branch {
            flow[branch.target as usize].is_target = true;
        }
    }
    flow
}

/// The branch for `and` or `or`. If its target tests the same value again, the result of that test is known,
/// so the branch skips it.
fn short_circuit(flow: &[Flow], when: bool, target: u32) -> Branch {
    match flow[target as usize].branch {
        Some(next) if next.when == when => next,
        Some(_) => Branch { when, keeps: false, target: target + 1 },
        None => Branch { when, keeps: true, target },
    }
}
