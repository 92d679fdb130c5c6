//! Finds out which commands a build has, since one target file may serve old builds too.

use lx_case::{ExitStatus, Outcome};

use super::argument::Argument;
use super::command::Setup;
use super::configuration::{Configuration, Mode};
use super::file::CommandKey;
use super::{Target, TargetError};

const VALID: &str = "println(1)\n";
const INVALID: &str = "let = 1\n";

impl Target {
    /// The keys of the commands in `if_available` that this build does not have.
    pub fn missing_commands(&self) -> Vec<&'static str> {
        self.missing().iter().map(|key| key.name()).collect()
    }

    /// A command of the target file, unless this build lacks it.
    pub(super) fn available(&self, key: CommandKey) -> Option<&[Argument]> {
        self.file.command(key).filter(|_| !self.missing().contains(&key))
    }

    fn missing(&self) -> &[CommandKey] {
        // An error here recurs in the first real run, which reports it.
        let is_missing = |&key: &CommandKey| !self.works(key).unwrap_or(true);
        self.missing.get_or_init(|| self.file.if_available.iter().copied().filter(is_missing).collect())
    }

    /// Whether a command does its job on a trivial program.
    fn works(&self, key: CommandKey) -> Result<bool, TargetError> {
        let Some(command) = self.file.command(key) else { return Ok(false) };
        let (valid, usual) = (self.project_of(VALID), Configuration::default());
        let run_in =
            |mode, source| self.run_once(&self.project_of(source), Setup::of(&Configuration::of_mode(mode)));
        Ok(match key {
            CommandKey::Compile => self.run_tool(command, &valid, Setup::of(&usual))?.1.object().is_file(),
            CommandKey::Inspect => {
                let (run, _) = self.run_tool(command, &valid, Setup::of(&usual))?;
                serde_json::from_slice::<serde_json::Value>(&run.stdout).is_ok_and(|it| it.is_object())
            }
            CommandKey::Plan => {
                self.file.read_plan(&self.run_tool(command, &valid, Setup::of(&usual))?.0).is_some()
            }
            CommandKey::Ast => {
                let Some(passes) = self.pass_list(Setup::of(&usual))? else { return Ok(false) };
                let setup = Setup { stop_after: passes.first().map(String::as_str), ..Setup::of(&usual) };
                self.file.read_listing(&self.run_tool(command, &valid, setup)?.0.stdout).is_some()
            }
            CommandKey::Lsp => self.serves(command, valid, Setup::of(&usual))?,
            CommandKey::RunObject => run_in(Mode::Object, VALID)?.stdout == b"1\n",
            CommandKey::Check => {
                run_in(Mode::Check, VALID)?.ending == ExitStatus::Exited(0)
                    && run_in(Mode::Check, INVALID)?.outcome() != Some(Outcome::Ok)
            }
        })
    }
}
