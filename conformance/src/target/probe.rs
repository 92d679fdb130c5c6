//! The start-up check, which keeps a wrong set-up from showing as a thousand failed cases.

use std::env;

use super::{Setup, Target, TargetError};
use crate::judge::excerpt;
use crate::{Ending, Outcome, Project, Run};

/// Each program, how it must end, and what it must print first.
const PROBES: [(&str, Outcome, &str); 3] = [
    ("println(1 + 2)\n", Outcome::Ok, "3\n"),
    ("println(1)\nlet = )\n", Outcome::CompileError, ""),
    ("println(1)\nlet f = nil\nf()\n", Outcome::RuntimeError, "1\n"),
];

impl Target {
    /// Checks that the target can succeed, reject and fail at run time, in the ways that its file says.
    pub fn probe(&self) -> Result<(), TargetError> {
        let temporary = env::temp_dir();
        if let Some(marker) =
            temporary.ancestors().map(|folder| folder.join(".lxroot")).find(|it| it.exists())
        {
            return Err(TargetError::StrayRoot(marker));
        }
        for (index, (profile, _)) in self.file.profiles.iter().enumerate() {
            for (source, outcome, stdout) in PROBES {
                let project = Project { dialect: self.dialect(), ..Project::new(source) };
                let run = self.run_once(&project, Setup::of_profile(index))?;
                if let Some(cause) = self.complaint(&run, outcome, stdout) {
                    let mut details = format!("{cause}\n  program: {source:?}\n  profile: {profile}");
                    for (name, bytes) in [("output", &run.stdout), ("standard error", &run.stderr)] {
                        if !bytes.is_empty() {
                            details +=
                                &format!("\n  {name}:\n    {}", excerpt(bytes).replace('\n', "\n    "));
                        }
                    }
                    return Err(TargetError::Unfit { program: self.program.clone(), details });
                }
            }
        }
        Ok(())
    }

    fn complaint(&self, run: &Run, outcome: Outcome, stdout: &str) -> Option<String> {
        let (codes, patterns) = (self.file.exit, &self.file.patterns);
        let (task, code) = match outcome {
            Outcome::Ok => ("run a valid program", 0),
            Outcome::CompileError => ("reject an invalid program", codes.compile_error),
            Outcome::RuntimeError => ("report a runtime error", codes.runtime_error),
        };
        let cause = match (&run.ending, run.status) {
            (_, Some(status)) if status != code => {
                format!("it must exit with {code}, and exited with {status}")
            }
            (ending, _) if run.outcome().is_none() => ending.to_string(),
            _ if run.stdout != stdout.as_bytes() => format!("its output must be {stdout:?}"),
            (Ending::Rejected(errors), _) if errors.is_empty() && patterns.diagnostic.is_some() => {
                "the pattern `diagnostic` finds no error in what it wrote".to_owned()
            }
            (Ending::Raised(error), _) if error.line.is_none() && patterns.frame.is_some() => {
                "the pattern `frame` finds no line of main.lx in what it wrote".to_owned()
            }
            _ => return None,
        };
        Some(format!("does not {task}: {cause}"))
    }
}
