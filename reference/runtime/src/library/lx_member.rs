//! Classifies the members of the namespace `Lx`, for tools that need to know what a program depends on.

use crate::Signature;

/// The part of the library that a member of `Lx` belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LxMember {
    /// The core, which every implementation has.
    Core,
    /// The system library, but it only computes on its arguments, as `Lx.path` does.
    PureSystem,
    /// The rest of the system library, which may depend on the operating system or on the implementation.
    System,
}

impl LxMember {
    /// Classifies `Lx.name`. Returns `None` if the standard library has no such member.
    pub fn named(name: &str) -> Option<LxMember> {
        let mut members = Signature::paths().filter_map(|path| path.strip_prefix("Lx.")?.split('.').next());
        members.any(|member| member == name).then_some(match name {
            "args" | "error" | "exit" | "pcall" | "stderr" => LxMember::Core,
            "doubleToUint8Array" | "path" | "zlib" => LxMember::PureSystem,
            _ => LxMember::System,
        })
    }
}
