//! Profiles, and the flags that override them.

use std::fmt;
use std::str::FromStr;

use lx_syntax::Dialect;
use serde::{Deserialize, Serialize};

/// A named preset of compiler options.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Profile {
    /// Every pass.
    #[default]
    Default,
    /// Every pass, for editors.
    Tooling,
    /// No optimisation: `anf-inline` is left out.
    #[serde(rename = "O0")]
    O0,
}

impl Profile {
    /// Every profile.
    pub const ALL: [Profile; 3] = [Profile::Default, Profile::Tooling, Profile::O0];
}

impl fmt::Display for Profile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

impl FromStr for Profile {
    type Err = String;

    fn from_str(name: &str) -> Result<Profile, String> {
        let profile = Profile::ALL.into_iter().find(|profile| profile.to_string() == name);
        profile.ok_or_else(|| format!("there is no profile `{name}`: use `default`, `tooling` or `O0`"))
    }
}

/// How a module is compiled. Start from a profile, then set what overrides it.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
#[non_exhaustive]
pub struct Options {
    /// The profile that these options started from.
    pub profile: Profile,
    /// Which rules on names apply.
    pub dialect: Dialect,
    /// Whether `anf` runs.
    pub anf: bool,
    /// Whether `anf-inline` runs. It needs `anf`: see [`Options::without_anf`].
    pub anf_inline: bool,
    /// Whether `typecheck` runs.
    pub typecheck: bool,
    /// Whether later passes run on a recovered tree after one has failed.
    pub keep_going: bool,
    /// The last pass to run.
    pub stop_after: Option<String>,
    /// Whether to check that a pass changes no existing node unless it sets
    /// [`Pass::mutates_ast`](crate::Pass::mutates_ast).
    pub validate_passes: bool,
    /// Whether `typecheck` may rely on what `Math` and the other builtin namespaces hold. That depends on the
    /// whole program, so the host sets it: see [`may_change_namespaces`](crate::may_change_namespaces).
    pub namespaces_intact: bool,
    /// Whether `lower` and `anf` reuse each subtree that they leave unchanged, instead of copying it. That
    /// saves time and most of the memory, and gives the same code and diagnostics. A node can then be in the
    /// trees of several passes, so a custom pass that changes it in place changes all of them.
    #[serde(skip)]
    pub share_nodes: bool,
}

impl From<Profile> for Options {
    // Spec: pipeline.profile.default, pipeline.profile.tooling, pipeline.profile.o0
    fn from(profile: Profile) -> Options {
        Options {
            profile,
            dialect: Dialect::default(),
            anf: true,
            anf_inline: profile != Profile::O0,
            typecheck: true,
            keep_going: false,
            stop_after: None,
            validate_passes: false,
            namespaces_intact: false,
            share_nodes: false,
        }
    }
}

impl Default for Options {
    fn default() -> Options {
        Profile::default().into()
    }
}

impl Options {
    /// These options with ANF off altogether. Turning off `anf` alone leaves `anf-inline` without its input,
    /// which fails as the pass `validate`.
    pub fn without_anf(self) -> Options {
        Options { anf: false, anf_inline: false, ..self }
    }
}
