//! Injects faults into the handling of mods. Lx code is appended to each mod in a project's `mods` folder,
//! and wraps its hooks, so the effect is that of a host that misuses them.

use std::path::Path;

use lx_host::{Build, BuildError, Files, Request, Workspace};

use crate::rebuild::Filtered;

/// Runs Lx after each mod's module, with the mod's value in `hooks` and a copy of that in `real`.
macro_rules! hooks {
    ($code:literal) => {
        $crate::Injection::Build(|workspace, files, request| {
            workspace.build(&$crate::hooks::after_each_mod(files, $code), request)
        })
    };
}

pub(super) fn without_rewrites(
    workspace: &mut Workspace,
    files: &dyn Files,
    request: &Request,
) -> Result<Build, BuildError> {
    workspace.build(&after_each_mod(files, "hooks.rewrite = nil"), request)
}

/// What the code of a `hooks!` can use, beside `hooks`. `fragments` calls `change(fragment, tree)` on each
/// fragment that `generate` gives in an array.
const TOOLS: &str = r#"
    let KEYS = ["collect", "generate", "analyze", "rewrite", "dependencies"]
    let real = .{}
    for key in KEYS { real[key] = hooks[key] }
    let fragments = change => hooks.generate = real.generate and fn(tree, context) {
      let all = real.generate(tree, context)
      if type(all) == "array" { map(all, it => change(it, tree)) } else { all }
    }
"#;

/// Files in which `code` follows each mod.
pub(super) fn after_each_mod(files: &dyn Files, code: &'static str) -> impl Files {
    Filtered(files, move |path: &Path, text: Vec<u8>| {
        if !path.parent().is_some_and(|folder| folder.ends_with("mods")) || lx_bytecode::is_object(&text) {
            return text;
        }
        let after = format!("\n}};\nif type(hooks) == \"map\" {{ {TOOLS};\n{code} }};\nhooks");
        [b"let hooks = {", &text[..], after.as_bytes()].concat()
    })
}
