//! One program as an engine receives it: its files, and how it is started.

use std::collections::BTreeMap;
use std::os::unix::fs::symlink;
use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::{fmt, fs, io};

use lx_compiler::Options;
use lx_host::{MemoryFiles, Request};
use lx_syntax::{Dialect, Source, parse};
use schemars::JsonSchema;

use crate::{Feature, Features};

/// The files of one program, and how it is started.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Project {
    /// The file that is run, which is one of `files`.
    pub entry: FileName,
    /// Every file, the entry included.
    pub files: BTreeMap<FileName, Vec<u8>>,
    /// Symbolic links, each with its target as seen from the link's own folder.
    pub symlinks: BTreeMap<FileName, String>,
    /// The dialect.
    pub dialect: Dialect,
    /// The program's own arguments.
    pub args: Vec<String>,
    /// Its standard input.
    pub stdin: Vec<u8>,
    /// Environment variables to set.
    pub env: BTreeMap<String, String>,
}

impl Project {
    /// The folder that holds the files [in memory](Project::in_memory). As with a target's folder, its parent
    /// is empty.
    pub const FOLDER: &str = "/project";

    /// A strict program of one file, `main.lx`.
    pub fn new(source: impl Into<Vec<u8>>) -> Project {
        Project::with_entry(FileName::main(), source)
    }

    /// A strict program of one file with this name.
    pub fn with_entry(entry: FileName, source: impl Into<Vec<u8>>) -> Project {
        Project {
            files: BTreeMap::from([(entry.clone(), source.into())]),
            entry,
            symlinks: BTreeMap::new(),
            dialect: Dialect::Strict,
            args: Vec::new(),
            stdin: Vec::new(),
            env: BTreeMap::new(),
        }
    }

    /// The text of the entry file.
    pub fn source(&self) -> &[u8] {
        self.files.get(&self.entry).map_or(&[], Vec::as_slice)
    }

    /// Whether the entry file is an object, which is loaded rather than compiled.
    pub fn is_object(&self) -> bool {
        lx_bytecode::is_object(self.source())
    }

    /// The features that show in the program's files.
    pub fn features(&self) -> Features {
        if self.is_object() {
            return Features::from_iter([Feature::Objects]);
        }
        let of_file = |(name, text): (&FileName, &Vec<u8>)| {
            if name.as_str().rsplit('/').next() == Some(lx_syntax::MANIFEST_FILE) {
                return Features::from_iter([Feature::Mods]);
            }
            let source = Source::new(name.as_str(), text.as_slice());
            Features::of(&source, &parse(&source))
        };
        self.files.iter().map(of_file).fold(Features::default(), Features::union)
    }

    /// The files and links, under [`Project::FOLDER`].
    pub fn in_memory(&self) -> MemoryFiles {
        let mut files = MemoryFiles::default();
        for (name, bytes) in &self.files {
            files.insert(Path::new(Project::FOLDER).join(name.as_str()), bytes.as_slice());
        }
        for (name, target) in &self.symlinks {
            files.symlink(Path::new(Project::FOLDER).join(name.as_str()), target);
        }
        files
    }

    /// The request that builds those files. As on the command line, `strict` is only the default dialect, so
    /// a manifest may choose another.
    pub fn request(&self, options: Options) -> Request {
        let mut request = Request::new(Path::new(Project::FOLDER).join(self.entry.as_str()));
        request.dialect = Some(self.dialect).filter(|dialect| *dialect != Dialect::Strict);
        request.options = options;
        request.lx_root = self.env.get("LX_ROOT").map(PathBuf::from);
        request
    }

    /// Writes the files and links into a folder that is empty, or that does not exist yet.
    pub fn write_into(&self, root: &Path) -> io::Result<()> {
        self.check_layout().map_err(io::Error::other)?;
        let place = |name: &FileName| {
            let path = root.join(name.as_str());
            fs::create_dir_all(path.parent().unwrap_or(root)).map(|()| path)
        };
        self.files.iter().try_for_each(|(name, bytes)| fs::write(place(name)?, bytes))?;
        self.symlinks.iter().try_for_each(|(name, target)| symlink(target, place(name)?))
    }

    /// Checks that the files and links can be written to a folder, and that no link leads out of it.
    pub fn check_layout(&self) -> Result<(), String> {
        check_layout(self.files.keys(), &self.symlinks)
    }

    /// Whether `reported`, a path from an engine, can name one of the files, starting from the project root
    /// or from `/`.
    pub fn has_file(&self, reported: &str) -> bool {
        let mut names = self.files.keys().chain(self.symlinks.keys()).map(FileName::as_str);
        names.any(|name| may_be_same_file(name, reported))
    }

    /// Whether an engine's `reported` is the module that a case calls `expected`. A case names modules from
    /// the project root, but the entry from the case's folder, which may be further up.
    pub(crate) fn same_module(&self, expected: &str, reported: &str) -> bool {
        let (within, around) = (ends_with(expected, reported), ends_with(reported, expected));
        (around && (within || reported.starts_with('/'))) || (within && expected == self.entry.as_str())
    }
}

/// Whether two paths, which may be relative to different folders, can name the same file.
pub(crate) fn may_be_same_file(a: &str, b: &str) -> bool {
    ends_with(a, b) || ends_with(b, a)
}

fn ends_with(path: &str, tail: &str) -> bool {
    let steps = |path| str::rsplit(path, '/').filter(|step| !matches!(*step, "" | "."));
    let mut own = steps(path);
    steps(tail).next().is_some() && steps(tail).all(|step| own.next() == Some(step))
}

/// Checks that files and links can be written to a folder, and that nothing then leads out of it.
///
/// A link may climb only at the start of its target, and only through its own folders. Those are real, as
/// nothing lies under a link, so no chain of links climbs further than its text says.
pub(crate) fn check_layout<'a>(
    files: impl IntoIterator<Item = &'a FileName>,
    symlinks: &'a BTreeMap<FileName, String>,
) -> Result<(), String> {
    let mut names = std::collections::BTreeSet::new();
    if let Some(name) = files.into_iter().chain(symlinks.keys()).find(|name| !names.insert(name.as_str())) {
        return Err(format!("`{name}` is given twice"));
    }
    for name in &names {
        if let Some(folder) =
            name.match_indices('/').map(|(end, _)| &name[..end]).find(|it| names.contains(it))
        {
            return Err(format!("`{name}` lies under `{folder}`, which is not a folder"));
        }
    }
    for (link, target) in symlinks {
        let climb = target.split('/').take_while(|step| *step == "..").count();
        let leaves =
            climb > link.as_str().matches('/').count() || target.split('/').skip(climb).any(|it| it == "..");
        if leaves || target.is_empty() || target.starts_with('/') || target.contains('\0') {
            return Err(format!("the link `{link}` to `{target}` may lead out of the case's folder"));
        }
    }
    Ok(())
}

/// A relative path with `/` between its steps, which cannot leave its folder.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, JsonSchema)]
pub struct FileName(String);

impl FileName {
    /// `main.lx`
    pub fn main() -> FileName {
        FileName("main.lx".to_owned())
    }

    /// The path.
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl FromStr for FileName {
    type Err = String;

    fn from_str(name: &str) -> Result<FileName, String> {
        let steps: Vec<&str> = name.split('/').filter(|step| !matches!(*step, "" | ".")).collect();
        if name.starts_with('/') || steps.contains(&"..") {
            Err(format!("the name `{name}` leaves the case's folder: use a relative path without `..`"))
        } else if steps.is_empty() || name.ends_with('/') || name.contains(['\0', '\\']) {
            Err(format!("`{}` is not the name of a file: write it like `lib/m.lx`", name.escape_debug()))
        } else {
            Ok(FileName(steps.join("/")))
        }
    }
}

stored_as_text!(FileName);

impl fmt::Display for FileName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}
