//! Runs several programs in one process of the target, as modules that one entry file imports in turn. A
//! target that is slow to start then starts once for all of them.

use lx_case::{Agreement, Comparison, Engine, ExitStatus, Feature};
use lx_engines::TargetError;
use lx_smith::{File, Program, Switches};

use crate::executor::Patience;
use crate::reduce::SharedProbe;
use crate::tokens::{TokenKind, tokens};
use crate::unspecified::exceeded_limits;
use crate::{Executor, Failure};

/// The entry file prints this after each member, so the output shows in which one an engine went wrong.
const END_MARK: &str = "<end of a program>";

/// What the batches of [`Executor::screen`] show about one program.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Screened {
    Passed,
    /// It has to run alone, since it cannot be a member, or since a batch failed somewhere.
    Untested,
    /// This batch, of which it is the last member, failed in it.
    FailedIn(Program),
}

impl Executor {
    /// Whether the target can run batches at all. Members would share a project's mods and its input.
    pub(crate) fn can_batch(&self) -> bool {
        let project = self.project(&Program::single(""));
        self.target().is_some_and(|target| target.features().contains(Feature::Imports))
            && project.stdin.is_empty()
            && !project.features().contains(Feature::Mods)
    }

    /// Whether a program can be a member: it has an everyday size, and as a module it runs to its end.
    pub(crate) fn can_join(&self, program: &Program) -> bool {
        program.manifest().is_none() && exceeded_limits(program).is_empty() && {
            let run = self.oracle(&join(&[program]), self.dialect());
            run.ending == ExitStatus::Exited(0) && run.unspecified.is_none() && end_marks(&run.stdout) == 1
        }
    }

    /// Runs one batch on some engines of the target.
    pub(crate) fn run_batch(
        &self,
        members: &[&Program],
        engines: &[Engine],
    ) -> Result<SharedProbe, TargetError> {
        let batch = join(members);
        let oracle = (Engine::Oracle, self.oracle(&batch, self.dialect()));
        let runs = self.run_target(engines, &self.project(&batch), Patience::Short)?;
        let comparison = Comparison::new([vec![oracle], runs].concat());
        let unlocated = SharedProbe::default();
        if matches!(comparison.agreement, Agreement::Inconclusive(_)) {
            return Ok(unlocated);
        }
        let failures = comparison.differences().iter().filter_map(|it| Failure::of(&comparison, it));
        let results = failures.map(|failure| match end_marks(failure.agreed_output()) {
            passed if passed < members.len() => SharedProbe { passed, is_located: failure.is_wrong_result() },
            _ => unlocated,
        });
        Ok(results.min_by_key(|it| it.passed).unwrap_or(SharedProbe { passed: members.len(), ..unlocated }))
    }

    /// Runs programs in as few batches as it takes to pass or suspect each of them.
    pub(crate) fn screen(
        &self,
        programs: &[&Program],
        engines: &[Engine],
    ) -> Result<Vec<Screened>, TargetError> {
        if programs.len() < 2 {
            return Ok(vec![Screened::Untested; programs.len()]);
        }
        let SharedProbe { passed, is_located } = self.run_batch(programs, engines)?;
        let (mut screened, rest) = (vec![Screened::Passed; passed], &programs[passed..]);
        if is_located {
            screened.push(Screened::FailedIn(join(&programs[..=passed])));
            screened.extend(self.screen(&rest[1..], engines)?);
        } else {
            let (front, back) = rest.split_at(rest.len() / 2);
            screened.extend([self.screen(front, engines)?, self.screen(back, engines)?].concat());
        }
        Ok(screened)
    }
}

/// One program that runs each of `members` in turn. The files of each move into a folder of their own.
fn join(members: &[&Program]) -> Program {
    let mut batch = Program::single("");
    for (number, member) in members.iter().enumerate() {
        let folder = format!("p{number}/");
        let entry = member.files.first().map_or("", |file| &file.name);
        batch.files[0].text.extend(format!("import \"{folder}{entry}\"\nprintln(\"{END_MARK}\")\n").bytes());
        batch.files.extend(member.files.iter().map(|file| moved(file, &folder)));
    }
    Program { used: members.iter().fold(Switches::NONE, |used, member| used | member.used), ..batch }
}

/// A file in `folder`, whose imports lead into that folder.
fn moved(file: &File, folder: &str) -> File {
    let (mut text, mut is_after_import) = (Vec::new(), false);
    for (kind, token) in tokens(&file.text) {
        match kind {
            TokenKind::String if is_after_import => {
                text.extend([b"\"", folder.as_bytes(), &token[1..]].concat())
            }
            _ => text.extend(token),
        }
        if !matches!(kind, TokenKind::Space | TokenKind::Comment) {
            is_after_import = token == b"import";
        }
    }
    File { name: format!("{folder}{}", file.name), text }
}

fn end_marks(stdout: &[u8]) -> usize {
    stdout.windows(END_MARK.len()).filter(|window| *window == END_MARK.as_bytes()).count()
}

#[cfg(test)]
mod tests {
    use lx_case::Dialect;
    use lx_engines::{Interrupt, Reference};

    use super::*;

    fn executor() -> Executor {
        Executor::new(Reference::default(), None, Interrupt::default())
    }

    #[test]
    fn each_member_imports_its_own_modules() {
        let member = |value: &str| {
            let mut program = Program::single("println(import // note\n\"./lib/m.lx\")");
            program.files.push(File { name: "lib/m.lx".into(), text: value.into() });
            program
        };
        let run = executor().oracle(&join(&[&member("1"), &member("2")]), Dialect::Strict);
        assert_eq!(String::from_utf8_lossy(&run.stdout), format!("1\n{END_MARK}\n2\n{END_MARK}\n"));
    }

    #[test]
    fn a_program_that_would_end_its_batch_is_no_member() {
        assert!(executor().can_join(&Program::single("println(1)")));
        for source in ["Lx.exit(0)", "nil + 1", "println(", "println(keys(.{ a: 1, b: 2 }))"] {
            assert!(!executor().can_join(&Program::single(source)), "{source}");
        }
    }
}
