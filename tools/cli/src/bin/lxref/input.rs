//! Reads the input file, and builds it with the compiler options of the command line.

use std::io::{self, Read};
use std::path::{Path, PathBuf};

use lx_bytecode::{Object, Program, is_object};
use lx_compiler::{Options, Profile};
use lx_host::{Build, DiskFiles, DiskStorage, Files, Goal, Overlay, Request, Sources, Workspace};
use lx_syntax::{Code, Diagnostic, Dialect, Problem, Source, Span};

use crate::error::{CommandError, print_error};

/// How programs are compiled.
#[derive(clap::Args)]
#[command(next_help_heading = "Compiling")]
pub(crate) struct Flags {
    /// The passes to run: default, tooling or O0
    #[arg(long, global = true, default_value_t)]
    profile: Profile,
    /// strict, or compat, where undefined names and early uses of hoisted functions are only warnings
    #[arg(long, global = true, env = "LX_DIALECT")]
    dialect: Option<Dialect>,
    /// After an error, run the later passes on a recovered tree
    #[arg(long, global = true)]
    keep_going: bool,
    /// Leave out the pass anf. The pass anf-inline requires it, so leave that out too
    #[arg(long, global = true)]
    no_anf: bool,
    /// Leave out the pass anf-inline
    #[arg(long, global = true)]
    no_anf_inline: bool,
    /// Leave out the pass typecheck
    #[arg(long, global = true)]
    no_typecheck: bool,
    /// Do not run the mods that lx.yaml lists
    #[arg(long, global = true)]
    no_mods: bool,
    /// Run no pass after this one
    #[arg(long, global = true, value_name = "PASS")]
    pub(crate) stop_after: Option<String>,
    /// Check that no pass changes a node without declaring it
    #[arg(long, global = true)]
    validate_passes: bool,
    /// Keep compiled modules in this folder, and reuse them. It overrides `cacheDir` in lx.yaml
    #[arg(long, global = true, value_name = "DIR")]
    cache_dir: Option<PathBuf>,
    /// Whether the command needs syntax trees, which the cache folder does not store.
    #[arg(skip)]
    pub(crate) needs_trees: bool,
    /// Whether the command shows the ids of nodes, so that each pass must make nodes of its own.
    #[arg(skip)]
    pub(crate) shows_ids: bool,
    /// The flag of a command that set `stop_after` in the place of `--stop-after`.
    #[arg(skip)]
    pub(crate) stop_flag: Option<&'static str>,
}

impl Flags {
    pub(crate) fn request(&self, entry: PathBuf, goal: Goal) -> Request {
        let mut options = Options::from(self.profile);
        options.anf &= !self.no_anf;
        options.anf_inline &= !self.no_anf_inline;
        options.typecheck &= !self.no_typecheck;
        options.keep_going = self.keep_going;
        options.stop_after.clone_from(&self.stop_after);
        options.validate_passes = self.validate_passes;
        options.share_nodes = !self.shows_ids;

        let mut request = Request::new(entry);
        (request.options, request.dialect, request.goal) = (options, self.dialect, goal);
        request.mods = !self.no_mods;
        request.cache_dir.clone_from(&self.cache_dir);
        request.lx_root = std::env::var_os("LX_ROOT").map(PathBuf::from);
        request
    }

    /// Fails if the flags choose passes that cannot run, with the build's errors moved from the entry module
    /// to the flags at fault.
    // Spec: diagnostics.option
    pub(crate) fn check_passes(&self, build: &Build) -> Result<(), CommandError> {
        let lacks_anf = self.no_anf && self.request(PathBuf::new(), Goal::Check).options.anf_inline;
        // These are in the order in which the pipeline checks them.
        let culprits = [
            lacks_anf.then(|| ("--no-anf".to_owned(), "add `--no-anf-inline`, or leave out `--no-anf`")),
            self.stop_after.as_ref().map(|pass| {
                let flag = self.stop_flag.unwrap_or("--stop-after");
                (format!("{flag} {pass}"), "name one of those passes")
            }),
        ];
        let unmet = build.diagnostics().iter().filter(|it| it.code == Code::UnmetRequirement);
        let blame = |(error, (flag, help)): (&Diagnostic, (String, &str))| {
            let source = Source::new("<command line>", flag);
            let span = Span { start: 0, end: source.text().len() as u32 };
            let problem = Problem::error(error.code, span, &error.message).with_help(help);
            Diagnostic::new(problem, &error.pass, &source).render(Some(&source))
        };
        let report: String = unmet.zip(culprits.into_iter().flatten()).map(blame).collect();
        if report.is_empty() { Ok(()) } else { Err(CommandError::Rejected(report)) }
    }
}

/// The contents of the input file. It is read only once, since it may be a pipe.
pub(crate) struct Input<'a> {
    pub(crate) path: &'a Path,
    pub(crate) bytes: Vec<u8>,
}

impl Input<'_> {
    pub(crate) fn read(path: &Path) -> Result<Input<'_>, CommandError> {
        let unreadable = |cause| CommandError::Unreadable(format!("cannot read {}: {cause}", path.display()));
        Ok(Input { path, bytes: DiskFiles.read(path).map_err(unreadable)? })
    }

    /// All of standard input, as the text of a file at `path`.
    pub(crate) fn from_stdin(path: &Path) -> Result<Input<'_>, CommandError> {
        let unreadable = |cause| CommandError::Unreadable(format!("cannot read standard input: {cause}"));
        let mut bytes = Vec::new();
        io::stdin().read_to_end(&mut bytes).map_err(unreadable)?;
        Ok(Input { path, bytes })
    }

    pub(crate) fn is_object(&self) -> bool {
        is_object(&self.bytes)
    }

    /// Builds a source file. The build is returned even if it has errors.
    pub(crate) fn build(self, flags: &Flags, goal: Goal) -> Result<Build, CommandError> {
        if self.is_object() {
            return Err(CommandError::rejected(
                self.path,
                "this is an object, and the command needs source text",
            ));
        }
        let mut files = Overlay::new(DiskFiles);
        let entry = files.insert(self.path, self.bytes);
        let mut workspace = Workspace::default();
        match DiskStorage::new() {
            _ if flags.needs_trees => {}
            Ok(storage) => workspace = workspace.with_storage(storage),
            Err(cause) if flags.cache_dir.is_some() => {
                print_error(format!("lxref: --cache-dir needs /proc, to identify this executable: {cause}\n"))
            }
            Err(_) => {}
        }
        let build = workspace.build(&files, &flags.request(entry, goal));
        let build = build.map_err(|cause| CommandError::Unreadable(cause.to_string()))?;
        build.cache_failure().into_iter().for_each(|cause| print_error(format!("lxref: {cause}\n")));
        Ok(build)
    }

    /// The code of an object, or that of a source file with its texts. The trees are freed.
    pub(crate) fn program(self, flags: &Flags) -> Result<(Program, Sources), CommandError> {
        let path = self.path;
        if self.is_object() {
            let program = Object::load(&self.bytes).map_err(|cause| CommandError::rejected(path, cause))?;
            return Ok((program, Sources::default()));
        }
        let build = self.build(flags, Goal::Compile)?;
        fail_on_errors(flags, &build)?;
        let program = build.program().cloned().ok_or_else(|| {
            let message = "`--stop-after` leaves no code; use it with `check`, `ast` or `inspect`\n";
            CommandError::Usage(clap::Error::raw(clap::error::ErrorKind::ArgumentConflict, message))
        })?;
        Ok((program, build.sources()))
    }
}

/// Fails with the errors of a build, if it has any.
pub(crate) fn fail_on_errors(flags: &Flags, build: &Build) -> Result<(), CommandError> {
    flags.check_passes(build)?;
    let errors = build.diagnostics().iter().filter(|it| it.is_error());
    if build.has_errors() { Err(CommandError::Rejected(report(build, errors))) } else { Ok(()) }
}

/// Renders some diagnostics of a build.
pub(crate) fn report<'b>(build: &Build, diagnostics: impl IntoIterator<Item = &'b Diagnostic>) -> String {
    // Later diagnostics get no source excerpt, since a file that is not Lx at all can have an error every few
    // bytes.
    const MAX_EXCERPTS: usize = 200;
    let shown = diagnostics.into_iter().enumerate();
    shown.map(|(index, it)| if index < MAX_EXCERPTS { build.render(it) } else { it.render(None) }).collect()
}
