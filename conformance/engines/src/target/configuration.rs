//! The ways in which a target can be given a program. Each is one engine, and all of them must agree.

use std::collections::BTreeSet;

use lx_case::{Engine, Project};

use super::Target;
use super::file::CommandKey;

/// A campaign runs the object of one program in so many, and checks one valid program in so many.
const SAMPLE_ONE_IN: u64 = 8;

/// One engine of a target. The default is its usual one: the first profile, with every pass.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Configuration {
    /// An index into the file's `profiles`.
    pub(super) profile: usize,
    pub(super) mode: Mode,
    /// The passes that are switched off, as indices into the file's `optional_passes`.
    pub(super) disabled: BTreeSet<usize>,
}

/// Which command of the target file is used.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) enum Mode {
    /// `run`
    #[default]
    Run,
    /// `compile`, and then `run_object`.
    Object,
    /// `check`, which does not run the program.
    Check,
}

impl Configuration {
    pub(super) fn of_profile(profile: usize) -> Configuration {
        Configuration { profile, ..Configuration::default() }
    }

    pub(super) fn of_mode(mode: Mode) -> Configuration {
        Configuration { mode, ..Configuration::default() }
    }

    /// The same configuration with more passes switched off.
    pub(super) fn without(&self, passes: impl IntoIterator<Item = usize>) -> Configuration {
        Configuration { disabled: self.disabled.iter().copied().chain(passes).collect(), ..self.clone() }
    }

    /// Whether a program should behave in this configuration as it does in the usual one.
    pub(super) fn can_run(&self, project: &Project) -> bool {
        // `Lx.args` names the file that was run, which would be the object.
        let reads_arguments =
            || project.files.values().any(|text| memchr::memmem::find(text, b"Lx.args").is_some());
        match self.mode {
            Mode::Run => true,
            Mode::Object => !project.is_object() && !reads_arguments(),
            Mode::Check => !project.is_object(),
        }
    }
}

impl Target {
    /// Its engines: each profile, the first profile without each optional pass, and `object` and `check` if
    /// it has those commands.
    pub fn engines(&self) -> Vec<Engine> {
        self.configurations().iter().map(|it| self.engine(it)).collect()
    }

    /// The engines that are its profiles.
    pub fn profiles(&self) -> Vec<Engine> {
        (0..self.file.profiles.len()).map(|it| self.engine(&Configuration::of_profile(it))).collect()
    }

    /// The engines on which a campaign runs one program, chosen by the random number `draw`: a combination of
    /// passes is switched off too, and `object` and `check` are used only now and then, unless `check` must
    /// reject it.
    pub fn draw_engines(&self, draw: u64, is_invalid: bool) -> Vec<Engine> {
        let mut configurations = self.configurations();
        configurations.retain(|it| match it.mode {
            Mode::Run => true,
            Mode::Object => !is_invalid && draw.is_multiple_of(SAMPLE_ONE_IN),
            Mode::Check => is_invalid || draw % SAMPLE_ONE_IN == 1,
        });
        let bits = draw / SAMPLE_ONE_IN;
        let passes =
            (0..self.file.optional_passes.len()).filter(|&pass| bits.rotate_right(pass as u32) & 1 == 1);
        configurations
            .extend(Some(Configuration::default().without(passes)).filter(|it| it.disabled.len() > 1));
        configurations.iter().map(|it| self.engine(it)).collect()
    }

    pub(super) fn configurations(&self) -> Vec<Configuration> {
        let modes = [(Mode::Object, CommandKey::RunObject), (Mode::Check, CommandKey::Check)];
        let modes = modes.into_iter().filter(|&(_, key)| self.available(key).is_some());
        self.run_configurations().chain(modes.map(|(mode, _)| Configuration::of_mode(mode))).collect()
    }

    /// The configurations that use `run`: each profile, and the first without each optional pass.
    pub(super) fn run_configurations(&self) -> impl Iterator<Item = Configuration> + use<> {
        let singles =
            (0..self.file.optional_passes.len()).map(|pass| Configuration::default().without([pass]));
        (0..self.file.profiles.len()).map(Configuration::of_profile).chain(singles)
    }

    pub(super) fn engine(&self, configuration: &Configuration) -> Engine {
        Engine::Target(format!("{}/{}", self.file.name, self.name_of(configuration)).into())
    }

    /// A name such as `O0`, `object` or `no-anf+no-dce`.
    pub(super) fn name_of(&self, Configuration { profile, mode, disabled }: &Configuration) -> String {
        let base = match mode {
            Mode::Run if *profile == 0 && !disabled.is_empty() => None,
            Mode::Run => Some(self.file.profiles[*profile].0.clone()),
            Mode::Object => Some("object".to_owned()),
            Mode::Check => Some("check".to_owned()),
        };
        let passes = disabled.iter().map(|&pass| format!("no-{}", self.file.optional_passes[pass].0));
        base.into_iter().chain(passes).collect::<Vec<_>>().join("+")
    }

    /// The configuration of one of [`Target::engines`] or [`Target::draw_engines`].
    pub(super) fn configuration_of(&self, engine: &Engine) -> Option<Configuration> {
        let Engine::Target(name) = engine else { return None };
        let name = name.strip_prefix(&self.file.name)?.strip_prefix('/')?;
        let pass = |part: &str| {
            self.file.optional_passes.iter().position(|(it, _)| Some(&**it) == part.strip_prefix("no-"))
        };
        self.configurations().into_iter().find(|it| self.name_of(it) == name).or_else(|| {
            Some(Configuration::default().without(name.split('+').map(pass).collect::<Option<Vec<_>>>()?))
        })
    }
}
