//! The arguments of a target's commands, and the placeholders in them.

use std::fmt;
use std::str::FromStr;

use lx_case::spelling::variant_named;
use lx_case::stored_as_text;
use schemars::JsonSchema;
use strum::{IntoStaticStr, VariantArray};

/// What an argument may name between braces.
#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub(super) enum Placeholder {
    /// The entry file.
    File,
    /// The path of the object.
    Object,
    /// The options of the profile, the dialect and the flags, as separate arguments.
    Options,
    /// The pass to stop after.
    Pass,
    /// The folder of the target file.
    Here,
}

/// One argument, in which `{file}`, `{object}`, `{options}`, `{pass}` and `{here}` are filled in.
#[derive(Clone, Debug, PartialEq, JsonSchema)]
pub(super) struct Argument(String);

impl Argument {
    /// Each stretch of plain text, and the word between braces that follows it.
    fn words(text: &str) -> impl Iterator<Item = (&str, Option<&str>)> {
        text.split_inclusive('}').map(|piece| {
            let split = piece.strip_suffix('}').and_then(|piece| piece.rsplit_once('{'));
            let is_word =
                |word: &str| !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_alphabetic());
            // `${name}` is for a shell that the target file starts itself.
            let placeholder = split.filter(|(before, word)| is_word(word) && !before.ends_with('$'));
            placeholder.map_or((piece, None), |(before, word)| (before, Some(word)))
        })
    }

    /// Each stretch of plain text, and the placeholder that follows it.
    pub(super) fn pieces(&self) -> impl Iterator<Item = (&str, Option<Placeholder>)> {
        Argument::words(&self.0).map(|(text, word)| (text, word.and_then(|word| variant_named(word).ok())))
    }
}

impl FromStr for Argument {
    type Err = String;

    fn from_str(text: &str) -> Result<Argument, String> {
        for word in Argument::words(text).filter_map(|(_, word)| word) {
            let placeholder: Placeholder =
                variant_named(word).map_err(|unknown| format!("in `{text}`, {unknown}"))?;
            if placeholder == Placeholder::Options && text != "{options}" {
                return Err(
                    "`{options}` stands for several arguments, so it must be an argument by itself".into()
                );
            }
        }
        Ok(Argument(text.to_owned()))
    }
}

impl fmt::Display for Argument {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

stored_as_text!(Argument);

/// Whether a command has a placeholder.
pub(super) fn uses(command: &[Argument], placeholder: Placeholder) -> bool {
    command.iter().flat_map(Argument::pieces).any(|(_, used)| used == Some(placeholder))
}
