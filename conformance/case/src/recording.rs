//! Makes a case from a run.

use std::path::PathBuf;

use crate::format::{Expect, ExpectedDiagnostic, ExpectedError, Text};
use crate::{Case, CaseId, Dialect, ExitStatus, FileName, Project, Run};

impl Case {
    /// A case that expects of `project` the behaviour of `run`. Positions are left out, and so is the
    /// dialect when it is strict.
    pub fn recording(name: &str, project: &Project, run: &Run) -> Case {
        let text = |bytes: &Vec<u8>| Text::from(bytes.as_slice());
        let mut expect =
            Expect { outcome: run.outcome(), stdout: Some(text(&run.stdout)), ..Expect::default() };
        match &run.ending {
            ExitStatus::Exited(code) => (expect.outcome, expect.exit) = (None, (*code != 0).then_some(*code)),
            ExitStatus::Raised(error) => {
                expect.error = Some(ExpectedError { code: error.known_code(), ..ExpectedError::default() });
            }
            ExitStatus::Rejected(errors) => {
                let codes = errors
                    .iter()
                    .map(|it| Some(ExpectedDiagnostic { code: it.known_code()?, pass: None, at: None }));
                (expect.stdout, expect.diagnostics) = (None, codes.collect());
            }
            _ => {}
        }
        let others = project.files.iter().filter(|(name, _)| **name != project.entry);
        Case {
            id: CaseId::default(),
            path: PathBuf::new(),
            line: 0,
            written: String::new(),
            name: name.to_owned(),
            clauses: Vec::new(),
            features: Vec::new(),
            dialect: Some(project.dialect).filter(|dialect| *dialect != Dialect::Strict),
            profile: None,
            flags: Vec::new(),
            stop_after: None,
            add_passes: Vec::new(),
            entry: Some(project.entry.clone()).filter(|entry| *entry != FileName::main()),
            source: project.source().into(),
            files: others.map(|(name, bytes)| (name.clone(), text(bytes))).collect(),
            symlinks: project.symlinks.clone(),
            args: project.args.clone(),
            stdin: (!project.stdin.is_empty()).then(|| text(&project.stdin)),
            env: project.env.clone(),
            expect,
            edits: Vec::new(),
        }
    }
}
