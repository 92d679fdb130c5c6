//! Gathers the answers of a target's language server, as an editor would, over the Language Server Protocol.

mod client;
mod connection;
mod document;
mod requests;

use std::process::Stdio;

use lx_case::format::Question;
use lx_case::judge::{Answer, Evidence, Observation, ObservationError, Step};
use lx_case::{Engine, ExitStatus, FailureKind, Project};

use self::client::Client;
use self::connection::{Connection, ServerError};
use super::argument::Argument;
use super::command::Setup;
use super::file::CommandKey;
use super::folder::{self, Folder};
use super::process::Output;
use super::{Target, TargetError};
use crate::questions::renamed;

/// The server of one case. It starts at the first question, and lives through the case's edits.
#[derive(Default)]
pub(super) struct EditorSession(Option<Client>);

impl Target {
    /// Adds the server's answers to the evidence, if the step has questions.
    pub(super) fn ask_editor(
        &self,
        session: &mut EditorSession,
        step: Step<'_>,
        setup: Setup<'_>,
        evidence: &mut Evidence,
    ) -> Result<(), TargetError> {
        let Step { case, project, expect, .. } = step;
        let Some(questions) = &expect.editor else { return Ok(()) };
        let Some(command) = self.available(CommandKey::Lsp) else { return Ok(()) };
        let mut client = match session.0.take() {
            Some(client) => client,
            None => {
                let mut saved = case.project();
                saved.dialect = project.dialect;
                self.start_server(command, saved, setup)?
            }
        };
        let observed = match ask_all(&mut client, project, questions) {
            Ok(mut answers) => {
                session.0 = Some(client);
                for (question, answer) in questions.iter().zip(&mut answers) {
                    let Some(answer) = answer else { continue };
                    let renamed = renamed(project, question, answer);
                    answer.renamed_run = renamed.map(|it| self.run_once(&it, setup)).transpose()?;
                }
                let mut observation = Observation::default();
                observation.answers = Some(answers);
                Ok(observation)
            }
            Err(error) => Err(self.failure_of(error, &client, project)?),
        };
        evidence.observations.push((Engine::Target(format!("{}/lsp", self.file.name).into()), observed));
        Ok(())
    }

    /// Whether a command starts a server that answers `initialize`.
    pub(super) fn serves(
        &self,
        command: &[Argument],
        project: Project,
        setup: Setup<'_>,
    ) -> Result<bool, TargetError> {
        let mut client = self.start_server(command, project.clone(), setup)?;
        match client.initialize() {
            Ok(()) => Ok(true),
            Err(error) => self.failure_of(error, &client, &project).map(|_| false),
        }
    }

    fn start_server(
        &self,
        command: &[Argument],
        saved: Project,
        setup: Setup<'_>,
    ) -> Result<Client, TargetError> {
        let folder = Folder::new(&saved)?;
        let mut command = self.command(command, &saved, setup, &folder)?;
        let process = self.start(command.stdin(Stdio::piped()), self.limits())?;
        Ok(Client::new(Connection::new(process, self.interrupt.clone())?, folder, saved))
    }

    /// What an error says of the server. It stays an error if it is the harness's own, or an interruption.
    fn failure_of(
        &self,
        error: ServerError,
        client: &Client,
        project: &Project,
    ) -> Result<ObservationError, TargetError> {
        let masked = |bytes: &[u8]| folder::with_relative_paths(&client.folder.mask(bytes));
        let stderr = masked(client.connection.stderr());
        let (kind, cause, stderr) = match error {
            ServerError::Io(cause) => return Err(cause.into()),
            ServerError::Internal(cause) => (FailureKind::Crash, cause, stderr),
            ServerError::Protocol(cause) => (FailureKind::WrongInsides, cause, stderr),
            ServerError::Stopped(output) => {
                let run = self.file.read_run(Output { stderr: masked(&output.stderr), ..output }, project)?;
                // A server must not end by itself, whatever its exit code would mean for a program.
                match (run.abnormal_exit(), run.status) {
                    (None | Some(FailureKind::SilentRejection), Some(code)) => (
                        FailureKind::Crash,
                        format!("{}, before it answered", ExitStatus::Exited(code)),
                        run.stderr,
                    ),
                    (kind, _) => (kind.unwrap_or(FailureKind::Crash), run.ending.to_string(), run.stderr),
                }
            }
        };
        let cause = String::from_utf8_lossy(&masked(cause.as_bytes())).into_owned();
        Ok(ObservationError { command: "lsp", kind, cause, stderr })
    }
}

fn ask_all(
    client: &mut Client,
    project: &Project,
    questions: &[Question],
) -> Result<Vec<Option<Answer>>, ServerError> {
    client.initialize()?;
    questions.iter().map(|question| requests::ask(client, project, question)).collect()
}
