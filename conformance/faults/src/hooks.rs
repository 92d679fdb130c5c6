//! Injects faults into the handling of mods. Lx code is appended to each mod in a project's `mods` folder,
//! and wraps its hooks, so the effect is that of a host that misuses them.

use std::io;
use std::path::{Path, PathBuf};

use lx_host::{Build, BuildError, Files, Request, Workspace};

/// Runs Lx after each mod's module, with the mod's value in `hooks` and a copy of that in `real`.
macro_rules! hooks {
    ($code:literal) => {
        $crate::Injection::Build(|workspace, files, request| {
            workspace.build(&$crate::hooks::Tampered(files, $code), request)
        })
    };
}

pub(super) fn without_rewrites(
    workspace: &mut Workspace,
    files: &dyn Files,
    request: &Request,
) -> Result<Build, BuildError> {
    workspace.build(&Tampered(files, "hooks.rewrite = nil"), request)
}

/// What the code of a `hooks!` can use, beside `hooks`. `fragments` changes each that `generate` gives in an
/// array.
const TOOLS: &str = r#"
    let KEYS = ["collect", "generate", "analyze", "rewrite", "dependencies"]
    let real = .{}
    for key in KEYS { real[key] = hooks[key] }
    let fragments = change => hooks.generate = real.generate and fn(tree, context) {
      let all = real.generate(tree, context)
      if type(all) == "array" { map(all, change) } else { all }
    }
"#;

/// Files in which some Lx follows each mod.
pub(super) struct Tampered<'a>(pub(super) &'a dyn Files, pub(super) &'static str);

impl Files for Tampered<'_> {
    fn canonicalize(&self, path: &Path) -> io::Result<PathBuf> {
        self.0.canonicalize(path)
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let text = self.0.read(path)?;
        if !path.parent().is_some_and(|folder| folder.ends_with("mods")) || lx_bytecode::is_object(&text) {
            return Ok(text);
        }
        let after = format!("\n}};\nif type(hooks) == \"map\" {{ {TOOLS};\n{} }};\nhooks", self.1);
        Ok([b"let hooks = {", &text[..], after.as_bytes()].concat())
    }
}
