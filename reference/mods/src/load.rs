//! Loads the mods that the manifest lists: compiles each, reads its exports, and sorts them so that each
//! comes after its dependencies (`mod.load.*`).

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use lx_bytecode::{Object, Program, is_object};
use lx_runtime::{Heap, Type, Value};
use lx_syntax::{Code, MANIFEST_FILE, Problem, Source, Span, ensure_sufficient_stack};
use rustc_hash::FxHashMap;

use crate::data::{Malformed, Record, items, mismatch};
use crate::executor::EXECUTOR;
use crate::hook::Hook;
use crate::mods::{CompiledMod, Listing, Mod, Mods};
use crate::vocabulary::Vocabulary;

/// What a [`Loader`] needs from the project that lists the mods: its files, and a compiler.
pub trait Project {
    /// Resolves a path that starts at the project root. Returns the file's canonical path and its module
    /// name.
    fn resolve(&self, written: &str) -> io::Result<(PathBuf, Arc<str>)>;

    /// Reads the file at a canonical path.
    fn read(&self, path: &Path) -> io::Result<Vec<u8>>;

    /// Compiles the source file at a canonical path, with its imports and without mods. If it has compile
    /// errors, which the project must report itself, returns the sources instead.
    fn compile(&mut self, path: &Path) -> io::Result<Result<Program, Vec<Arc<Source>>>>;
}

/// The result of loading the mods of a project.
pub struct Loaded {
    /// The mods that could be loaded, together with all their dependencies.
    pub mods: Mods,
    /// Where the manifest lists them.
    pub listing: Listing,
    /// The canonical path of every mod that was found, whether or not it could be loaded.
    pub paths: Vec<PathBuf>,
    /// The errors, at spans of the manifest. They leave out the compile errors of [`Project::compile`].
    pub errors: Vec<Problem<Span>>,
}

/// Loads mods. It remembers their exports or their failure, so that a mod is evaluated again only if its code
/// has changed.
#[derive(Default)]
pub struct Loader {
    loaded: FxHashMap<Arc<str>, Arc<CompiledMod>>,
    /// The object and the error of each mod whose last evaluation failed.
    failed: FxHashMap<Arc<str>, (Vec<u8>, Problem<()>)>,
}

impl Loader {
    /// Loads the `listed` mods, each given as its path and its span in the manifest, and their dependencies.
    pub fn load(
        &mut self,
        project: &mut dyn Project,
        listed: &[(String, Span)],
        max_generator_rounds: u8,
    ) -> Loaded {
        let mut walk = Walk {
            loader: self,
            project,
            listed_at: Span::default(),
            stack: Vec::new(),
            seen: FxHashMap::default(),
            list: Vec::new(),
            unloaded: Vocabulary::default(),
            errors: Vec::new(),
        };
        let mut listing = Listing::default();
        for (written, span) in listed {
            walk.listed_at = *span;
            listing.0.extend(walk.visit(written).map(|position| (walk.list[position].code.label(), *span)));
        }
        let Walk { list, unloaded, seen, errors, .. } = walk;
        let mods = Mods::new(list, unloaded, max_generator_rounds);
        Loaded { mods, listing, paths: seen.into_keys().collect(), errors }
    }
}

/// A depth-first walk over mods and their dependencies.
struct Walk<'a> {
    loader: &'a mut Loader,
    project: &'a mut dyn Project,
    /// The span of the manifest's item from which the walk reached the current mod. Errors are reported
    /// there.
    listed_at: Span,
    /// The names of the mods whose dependencies are being loaded, outermost first.
    stack: Vec<Arc<str>>,
    /// The position of each visited mod in `list`, or `None` if it is still loading or has failed.
    seen: FxHashMap<PathBuf, Option<usize>>,
    list: Vec<Mod>,
    /// The words of the mods that have failed to load.
    unloaded: Vocabulary,
    errors: Vec<Problem<Span>>,
}

impl Walk<'_> {
    /// Loads a mod after its dependencies, unless it is already loaded, and returns its position in the list.
    /// Returns `None` if it or one of its dependencies cannot be loaded.
    fn visit(&mut self, written: &str) -> Option<usize> {
        let (path, name) =
            self.project.resolve(written).map_err(|cause| self.unreadable(written, &cause)).ok()?;
        // Spec: mod.load.cycle
        if let Some(start) = self.stack.iter().position(|dependent| *dependent == name) {
            let message =
                format!("these mods depend on each other: {} -> {name}", self.stack[start..].join(" -> "));
            self.report(Problem::error(Code::ModCycle, (), message));
            return None;
        }
        // Spec: mod.load.once
        if let Some(&position) = self.seen.get(&path) {
            return position;
        }
        self.seen.insert(path.clone(), None);

        let program = self.compile(written, &path)?;
        let code = self.evaluate(name.clone(), program)?;
        self.stack.push(name);
        // Spec: mod.load.order
        let dependencies: Vec<_> =
            code.dependencies.iter().map(|it| ensure_sufficient_stack(|| self.visit(it))).collect();
        self.stack.pop();
        let Some(dependencies) = dependencies.into_iter().collect() else {
            self.unloaded.add_program(&code.program);
            return None;
        };
        self.seen.insert(path, Some(self.list.len()));
        self.list.push(Mod { code, dependencies });
        Some(self.list.len() - 1)
    }

    /// Returns the code of a mod, whose file is either an object or source.
    fn compile(&mut self, written: &str, path: &Path) -> Option<Program> {
        let bytes = self.project.read(path).map_err(|cause| self.unreadable(written, &cause)).ok()?;
        // Spec: mod.load.object
        if is_object(&bytes) {
            let invalid = |cause| {
                Problem::error(Code::ModInvalid, (), format!("the mod `{written}` cannot be loaded: {cause}"))
                    .with_help("compile it again, with `lxref compile --no-mods`")
            };
            return Object::load(&bytes).map_err(|cause| self.report(invalid(cause))).ok();
        }
        let compiled = self.project.compile(path).map_err(|cause| self.unreadable(written, &cause)).ok()?;
        compiled.map_err(|sources| sources.iter().for_each(|it| self.unloaded.add_source(it.text()))).ok()
    }

    /// Runs a mod's module to read its exports, unless the same code was evaluated in an earlier build.
    fn evaluate(&mut self, name: Arc<str>, program: Program) -> Option<Arc<CompiledMod>> {
        let object = Object::lay_out(&program).to_bytes();
        if let Some(known) = self.loader.loaded.get(&name).filter(|known| known.object == object) {
            return Some(known.clone());
        }
        if let Some((_, problem)) = self.loader.failed.get(&name).filter(|(known, _)| *known == object) {
            return self.reject(&program, problem.clone());
        }
        let problem = match EXECUTOR.evaluate(&program, exports) {
            Ok(Ok((hooks, dependencies))) => {
                let code = Arc::new(CompiledMod { name: name.clone(), program, object, hooks, dependencies });
                self.loader.loaded.insert(name, code.clone());
                return Some(code);
            }
            Ok(Err(Malformed(error))) => {
                Problem::error(Code::ModInvalid, (), format!("`{name}` is no mod: {error}")).with_help(
                    "end it with a map of hooks, such as `.{ rewrite: fn(tree, context) { tree } }`",
                )
            }
            Err(failure) => Problem { message: format!("the mod `{name}` {}", failure.message), ..failure },
        };
        self.loader.failed.insert(name, (object, problem.clone()));
        self.reject(&program, problem)
    }

    fn reject<T>(&mut self, program: &Program, problem: Problem<()>) -> Option<T> {
        self.unloaded.add_program(program);
        self.report(problem);
        None
    }

    // Spec: mod.load.path
    fn unreadable(&mut self, written: &str, cause: &io::Error) {
        let cause = if cause.kind() == io::ErrorKind::NotFound {
            "there is no such file".into()
        } else {
            cause.to_string()
        };
        let wanted_by = self.stack.last().map(|it| format!(", which `{it}` depends on")).unwrap_or_default();
        let message = format!("cannot read the mod `{}`{wanted_by}: {cause}", written.escape_debug());
        let help = format!(
            "the path of a mod starts at the folder of {MANIFEST_FILE}, and has `/` between its steps"
        );
        self.report(Problem::error(Code::ModNotFound, (), message).with_help(help));
    }

    fn report(&mut self, problem: Problem<()>) {
        self.errors.push(problem.at(self.listed_at));
    }
}

/// Reads the hooks and the paths of the dependencies from the value of a mod's module.
// Spec: mod.load.exports
fn exports(heap: &Heap, value: Value) -> Result<(Vec<Hook>, Vec<String>), Malformed> {
    let mut record = Record::new(heap, value, &"its value")?;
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
