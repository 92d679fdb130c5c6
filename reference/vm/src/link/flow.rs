//! Where control goes in a piece of stack code, with jumps to jumps made direct.

use lx_bytecode::{Heights, Op};

/// A conditional jump.
#[derive(Clone, Copy)]
pub(super) struct Branch {
    /// It is taken when the truthiness of the top value is this.
    pub(super) when: bool,
    /// The value stays on the stack if it is taken.
    pub(super) keeps: bool,
    pub(super) target: u32,
}

/// What is known of one instruction.
#[derive(Clone, Copy, Default)]
pub(super) struct Flow {
    pub(super) branch: Option<Branch>,
    /// Some jump leads here.
    pub(super) is_target: bool,
    /// The top value is dropped before anything reads it.
    pub(super) discards_top: bool,
}

/// Conditional jumps only lead forwards, so one sweep from the end settles everything.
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

/// The jump of `and` or `or`. If it lands on another test of the same value, the result of that is known.
fn short_circuit(flow: &[Flow], when: bool, target: u32) -> Branch {
    match flow[target as usize].branch {
        Some(next) if next.when == when => next,
        Some(_) => Branch { when, keeps: false, target: target + 1 },
        None => Branch { when, keeps: true, target },
    }
}
