//! The world outside a program, which is one thing for a target and another in this process.

use lx_runtime::Signature;
use lx_smith::Program;

use crate::tokens::{Class, tokens};

/// The members of `Lx` whose results follow from their arguments. What `zlib.deflate` gives does not.
const PURE: [&str; 8] = ["args", "doubleToUint8Array", "error", "exit", "path", "pcall", "stderr", "zlib"];

/// Whether a program has a word that could name files, processes, the terminal or the time.
pub(crate) fn may_touch_the_world(program: &Program) -> bool {
    let members = Signature::paths().filter_map(|path| path.strip_prefix("Lx.")?.split('.').next());
    let worldly: Vec<&str> =
        members.filter(|member| !PURE.contains(member)).chain(["Date", "deflate"]).collect();
    let mut words = program.files.iter().flat_map(|file| tokens(&file.text));
    words.any(|(class, word)| class == Class::Word && worldly.iter().any(|name| name.as_bytes() == word))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn paths_and_checksums_are_the_same_in_any_world() {
        let touches = |source: &str| may_touch_the_world(&Program::single(source));
        assert!(!touches("println(Lx.path.dirname(\"fs\"), Lx.zlib.crc32(\"a\")) // Date"));
        assert!(["Lx.fs.cwd()", "Date.time()", "Lx.zlib.deflate([])"].into_iter().all(touches));
    }
}
