//! Detects uses of files, processes, the terminal and the clock. A target sees the real ones and the
//! reference sees simulated ones, so their results cannot be compared.

use lx_runtime::LxMember;
use lx_smith::Program;

use crate::tokens::{TokenKind, tokens};

/// Whether any identifier in a program could name a part of the library whose result is not determined by its
/// arguments. That includes `Lx.zlib.deflate`, since many compressed forms are valid.
pub(crate) fn may_depend_on_system(program: &Program) -> bool {
    let is_impure =
        |name| matches!(name, "Date" | "deflate") || LxMember::named(name) == Some(LxMember::System);
    let mut tokens = program.files.iter().flat_map(|file| tokens(&file.text));
    tokens.any(|(class, text)| class == TokenKind::Word && str::from_utf8(text).is_ok_and(is_impure))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn paths_and_checksums_do_not_depend_on_the_system() {
        let depends = |source: &str| may_depend_on_system(&Program::single(source));
        assert!(!depends("println(Lx.path.dirname(\"fs\"), Lx.zlib.crc32(\"a\")) // Date"));
        assert!(["Lx.fs.cwd()", "Date.time()", "Lx.zlib.deflate([])"].into_iter().all(depends));
    }
}
