//! [`Library`], the registry of the builtins, the prelude and the kinds of pipe stage that a run can use. Its
//! standard contents are in the `library` module.

use std::borrow::Cow;

use super::{Action, Args, Builtin, Call, NativeFn, Runtime};
use crate::pipes::StageKinds;
use crate::{NativeId, StageContext, Trap, Value};

/// The natives, prelude and pipe stages that programs run with. An embedder may add stages and replace the
/// rest.
#[derive(Clone)]
pub struct Library {
    pub(crate) builtins: Vec<Builtin>,
    pub(crate) prelude: Cow<'static, str>,
    pub(crate) stages: StageKinds,
}

impl Library {
    /// Adds a kind of pipe stage, or replaces one. Each time that `handler` runs the predicate, it passes
    /// values for `variables`, whose names start with `$`. `$last` is bound automatically.
    // Spec: pipe.kind.added
    pub fn register_stage(
        &mut self,
        kind: &str,
        variables: &[&str],
        handler: impl Fn(&mut StageContext<'_>) -> Result<Value, Trap> + Send + Sync + 'static,
    ) {
        self.stages.register(kind, variables, handler);
    }

    /// Each kind of pipe stage, with the variables that it sets besides `$last`. The default stage has the
    /// empty name.
    pub fn stages(&self) -> impl Iterator<Item = (&str, &[String])> {
        self.stages.iter()
    }

    /// Replaces the body of the native at `path`, and keeps its signature. Returns whether there is such a
    /// native.
    pub fn replace_native(&mut self, path: &str, body: NativeFn) -> bool {
        let builtin = self.builtins.iter_mut().find(|builtin| builtin.path == path);
        builtin.map(|builtin| builtin.action = Action::Native(body)).is_some()
    }

    /// The source of the prelude: a module whose value maps global names to functions.
    pub fn prelude(&self) -> &str {
        &self.prelude
    }

    /// Replaces the prelude.
    pub fn replace_prelude(&mut self, source: String) {
        self.prelude = Cow::Owned(source);
    }

    /// The name that a native prints with.
    pub(crate) fn name(&self, native: NativeId) -> &'static str {
        let path = self.builtins[native.0 as usize].path;
        path.rsplit('.').next().unwrap_or(path)
    }
}

impl Runtime<'_> {
    /// Checks the arguments of a native and runs it. A control operation is returned for the engine to
    /// perform.
    #[inline]
    pub fn call_native(&mut self, native: NativeId, args: &[Value]) -> Result<Call, Trap> {
        let builtin = &self.library.builtins[native.0 as usize];
        builtin.check(args).inspect_err(|_| self.needs_exact_builtins |= builtin.may_skip_check(args))?;
        match builtin.action {
            // Spec: builtin.independent, builtin.memory
            Action::Native(body) => body(self, Args(args)).map(Call::Returned),
            Action::Control(control) => Ok(Call::Control(control)),
            Action::Constant(_) => unreachable!("{} is no function", builtin.path),
        }
    }
}
