//! From the paths in `lx.yaml` to mods that are ready to run, each after its dependencies (`mod.load.*`).

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use lx_bytecode::{Object, Program, is_object};
use lx_runtime::{Heap, Type, Value};
use lx_syntax::{Code, Diagnostic, Problem, Source, Span, deeper};
use rustc_hash::FxHashMap;

use super::data::{Malformed, Record, items, mismatch};
use super::{Hook, Listed, Machine, Mod, Mods};
use crate::plan::Plan;
use crate::{Files, Phase, Request, Workspace};

/// Loads mods, and remembers them so that only one that has changed is compiled and evaluated again.
#[derive(Default)]
pub(crate) struct Loader {
    /// Mods are compiled apart from the program: by the standard pipeline, and without mods.
    workspace: Workspace,
    machine: Arc<Machine>,
    loaded: FxHashMap<Arc<str>, Arc<Mod>>,
}

/// Why the mods cannot run.
#[derive(Default)]
pub(crate) struct Refusal {
    pub(crate) errors: Vec<Diagnostic>,
    /// The files of mods that those name.
    pub(crate) sources: Vec<Arc<Source>>,
}

impl Loader {
    /// Loads the mods that `manifest`, the text of the plan's manifest, lists.
    pub(crate) fn load(
        &mut self,
        files: &dyn Files,
        plan: &Plan,
        manifest: &Source,
    ) -> Result<Mods, Refusal> {
        let machine = self.machine.clone();
        let mut walk = Walk {
            loader: self,
            files,
            plan,
            manifest,
            listed_at: Span::default(),
            path: Vec::new(),
            seen: FxHashMap::default(),
            list: Vec::new(),
            refusal: Refusal::default(),
        };
        for (written, span) in &plan.manifest.mods {
            walk.listed_at = *span;
            walk.visit(written);
        }
        let Walk { list, refusal, .. } = walk;
        if !refusal.errors.is_empty() {
            return Err(refusal);
        }
        let max_generator_rounds = plan.manifest.max_generator_rounds();
        Ok(Mods { identity: identity(&list, max_generator_rounds), list, max_generator_rounds, machine })
    }
}

/// A depth-first walk over mods and their dependencies.
struct Walk<'a> {
    loader: &'a mut Loader,
    files: &'a dyn Files,
    plan: &'a Plan,
    manifest: &'a Source,
    /// The item of the manifest that led here. What is wrong with a mod as a whole is reported there.
    listed_at: Span,
    /// The names of the mods that wait for this one.
    path: Vec<Arc<str>>,
    /// The position of each mod in the list, or `None` if it has none yet, or has failed.
    seen: FxHashMap<PathBuf, Option<usize>>,
    list: Vec<Listed>,
    refusal: Refusal,
}

impl Walk<'_> {
    /// Puts a mod in the list unless it is there, and gives its position.
    fn visit(&mut self, written: &str) -> Option<usize> {
        let found = self.files.canonicalize(&self.plan.root.join(written));
        let path = found.map_err(|cause| self.unreadable(written, &cause)).ok()?;
        let name = self.plan.module_name(&path);
        if let Some(start) = self.path.iter().position(|waiting| *waiting == name) {
            let message =
                format!("these mods depend on each other: {} -> {name}", self.path[start..].join(" -> "));
            self.report(Problem::error(Code::ModCycle, (), message));
            return None;
        }
        if let Some(&position) = self.seen.get(&path) {
            return position;
        }
        self.seen.insert(path.clone(), None);

        let program = self.compile(written, &path)?;
        let code = self.evaluate(name.clone(), program)?;
        self.path.push(name);
        let dependencies: Vec<_> = code.dependencies.iter().map(|it| deeper(|| self.visit(it))).collect();
        self.path.pop();
        let dependencies = dependencies.into_iter().collect::<Option<_>>()?;
        self.seen.insert(path.clone(), Some(self.list.len()));
        self.list.push(Listed { path, code, dependencies });
        Some(self.list.len() - 1)
    }

    fn compile(&mut self, written: &str, path: &Path) -> Option<Program> {
        let bytes = self.files.read(path).map_err(|cause| self.unreadable(written, &cause)).ok()?;
        if is_object(&bytes) {
            let refused = |cause| {
                Problem::error(Code::ModInvalid, (), format!("the mod `{written}` cannot be loaded: {cause}"))
                    .with_help("compile it again, with `lxref compile --no-mods`")
            };
            return Object::load(&bytes).map_err(|cause| self.report(refused(cause))).ok();
        }
        let mut request = Request::new(path);
        (request.mods, request.root) = (false, Some(self.plan.root.clone()));
        request.dialect = Some(self.plan.options.dialect);
        let build = self.loader.workspace.build(self.files, &request);
        let build = build.map_err(|cause| self.unreadable(written, &io::Error::other(cause))).ok()?;
        if build.has_errors() {
            // Two mods may import one broken module.
            let errors = build.diagnostics().iter().filter(|it| it.is_error());
            let known = |error: &Diagnostic| self.refusal.sources.iter().any(|it| *it.name() == error.file);
            self.refusal.errors.extend(errors.filter(|error| !known(error)).cloned());
            self.refusal.sources.extend(build.modules().iter().map(|module| module.unit().source().clone()));
        }
        build.program().cloned()
    }

    /// Runs a mod's module to see what it exports, unless this very code has run before.
    fn evaluate(&mut self, name: Arc<str>, program: Program) -> Option<Arc<Mod>> {
        let object = Object::lay_out(&program).to_bytes();
        if let Some(known) = self.loader.loaded.get(&name).filter(|known| known.object == object) {
            return Some(known.clone());
        }
        let problem = match self.loader.machine.evaluate(&program, exports) {
            Ok(Ok((hooks, dependencies))) => {
                let code = Arc::new(Mod { name: name.clone(), program, object, hooks, dependencies });
                self.loader.loaded.insert(name, code.clone());
                return Some(code);
            }
            Ok(Err(Malformed(mistake))) => {
                Problem::error(Code::ModInvalid, (), format!("`{name}` is no mod: {mistake}")).with_help(
                    "end it with a map of hooks, such as `.{ rewrite: fn(tree, context) { tree } }`",
                )
            }
            Err(failure) => Problem { message: format!("the mod `{name}` {}", failure.message), ..failure },
        };
        self.report(problem);
        None
    }

    fn unreadable(&mut self, written: &str, cause: &io::Error) {
        let cause = if cause.kind() == io::ErrorKind::NotFound {
            "there is no such file".into()
        } else {
            cause.to_string()
        };
        let wanted_by = self.path.last().map(|it| format!(", which `{it}` depends on")).unwrap_or_default();
        let message = format!("cannot read the mod `{}`{wanted_by}: {cause}", written.escape_debug());
        let help = "the path of a mod starts at the folder of lx.yaml, and has `/` between its steps";
        self.report(Problem::error(Code::ModNotFound, (), message).with_help(help));
    }

    fn report(&mut self, problem: Problem<()>) {
        self.refusal.errors.push(Diagnostic::new(
            problem.at(self.listed_at),
            Phase::ResolvePlan.id(),
            self.manifest,
        ));
    }
}

/// The hooks and the dependencies in a mod's value.
fn exports(heap: &Heap, value: Value) -> Result<(Vec<Hook>, Vec<String>), Malformed> {
    let mut record = Record::new(heap, value, "its value")?;
    let mut hooks = Vec::new();
    for hook in Hook::ALL {
        hooks.extend(
            record.typed(hook.name(), "a function", |it| (it.type_of() == Type::Function).then_some(hook))?,
        );
    }
    let path = |value: Value| match value.as_str() {
        Some(path) => Ok(String::from_utf8_lossy(&heap[path]).into_owned()),
        None => Err(mismatch("a dependency", "the path of a mod", value)),
    };
    let dependencies = items(heap, record.optional("dependencies").unwrap_or_default());
    let dependencies = dependencies.into_iter().map(path).collect::<Result<_, _>>()?;
    record.finish().map(|()| (hooks, dependencies))
}

/// Each part comes after its length, so that no two lists give the same bytes.
fn identity(list: &[Listed], max_generator_rounds: u8) -> Vec<u8> {
    let mut bytes = vec![max_generator_rounds];
    for listed in list {
        let dependencies: Vec<u8> =
            listed.dependencies.iter().flat_map(|&it| (it as u64).to_le_bytes()).collect();
        for part in [listed.code.name.as_bytes(), &listed.code.object, &dependencies] {
            bytes.extend((part.len() as u64).to_le_bytes());
            bytes.extend(part);
        }
    }
    bytes
}
