//! Converts the harness's [`Project`] into the generator's [`Program`].

use lx_case::Project;
use lx_smith::{File, Program, Switches};

/// The files of a project as a program, with the entry file first.
pub(crate) fn to_program(project: &Project) -> Program {
    let mut files: Vec<File> = project
        .files
        .iter()
        .map(|(name, text)| File { name: name.to_string(), text: text.clone() })
        .collect();
    files.sort_by_key(|file| file.name != project.entry.as_str());
    Program { files, used: Switches::NONE }
}
