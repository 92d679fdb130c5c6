//! The server's main loop and lifecycle, from `initialize` to `exit`.

use std::io::{self, BufReader, Read, Write};
use std::panic::{self, AssertUnwindSafe};
use std::sync::mpsc;
use std::thread;

use lsp_server::{ErrorCode, Message, Notification, Request, Response, ResponseError};
use lsp_types::notification::{Exit, Notification as _};
use lsp_types::request::{Initialize, Request as _, Shutdown};
use lx_host::Files;
use serde_json::Value;

use crate::client::Client;
use crate::session::{HandlerError, Session};
use crate::transport;

/// How the server stopped, which determines its exit code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ExitStatus {
    /// The client sent `shutdown` first. The protocol asks for exit code 0.
    Orderly,
    /// The client sent `exit` or disconnected without `shutdown`. The protocol asks for exit code 1.
    Abrupt,
}

/// Serves one client until it sends `exit` or disconnects. Documents are built from `files` with the options
/// of `request`. Fails only if `output` cannot be written.
pub fn serve<F: Files + Clone>(
    input: impl Read + Send + 'static,
    mut output: impl Write,
    files: F,
    request: lx_host::Request,
) -> io::Result<ExitStatus> {
    let (sender, inbox) = mpsc::channel();
    thread::Builder::new().name("reader".into()).spawn(move || {
        let mut input = BufReader::new(input);
        std::iter::from_fn(|| transport::read(&mut input)).try_for_each(|message| sender.send(message))
    })?;

    let mut server =
        Server { files, request, session: None, exit_status: ExitStatus::Abrupt, outbox: Vec::new() };
    loop {
        let waiting = inbox.try_recv().ok();
        if waiting.is_none() {
            server.publish();
            server.send(&mut output)?;
        }
        match waiting.or_else(|| inbox.recv().ok()) {
            None => return Ok(server.exit_status),
            Some(Ok(Message::Notification(last))) if last.method == Exit::METHOD => {
                return Ok(server.exit_status);
            }
            Some(Ok(Message::Notification(notification))) => server.handle_notification(notification),
            Some(Ok(Message::Request(request))) => server.respond(request),
            Some(Ok(Message::Response(_))) => {}
            Some(Err(invalid)) => invalid.respond(&mut output)?,
        }
        server.send(&mut output)?;
    }
}

struct Server<F> {
    files: F,
    request: lx_host::Request,
    /// The session, which exists between `initialize` and `shutdown`.
    session: Option<Session<F>>,
    exit_status: ExitStatus,
    outbox: Vec<Message>,
}

impl<F: Files + Clone> Server<F> {
    fn respond(&mut self, Request { id, method, params }: Request) {
        // Publish first, so that a client which has this response also has the diagnostics for all its
        // earlier changes.
        self.publish();
        let response = match self.handle_request(&method, params) {
            Ok(result) => Response::new_ok(id, result),
            Err(HandlerError { code, message, data }) => {
                Response { id, response_result: Err(ResponseError { code: code as i32, message, data }) }
            }
        };
        self.outbox.push(response.into());
    }

    fn handle_request(&mut self, method: &str, params: Value) -> Result<Value, HandlerError> {
        match (method, &self.session) {
            _ if self.exit_status == ExitStatus::Orderly => {
                Err(HandlerError::new(ErrorCode::InvalidRequest, "the server has shut down"))
            }
            (Initialize::METHOD, None) => {
                let client = Client::from_params(&params);
                let result = serde_json::json!(client.initialize_result());
                self.session = Some(Session::new(client, self.files.clone(), self.request.clone()));
                Ok(result)
            }
            (Initialize::METHOD, Some(_)) => {
                Err(HandlerError::new(ErrorCode::InvalidRequest, "the server is initialized already"))
            }
            (Shutdown::METHOD, Some(_)) => {
                (self.session, self.exit_status) = (None, ExitStatus::Orderly);
                Ok(Value::Null)
            }
            _ => self.with_session(|session| session.handle_request(method, params)).unwrap_or_else(|| {
                Err(HandlerError::new(ErrorCode::ServerNotInitialized, "send `initialize` first"))
            }),
        }
    }

    fn handle_notification(&mut self, Notification { method, params }: Notification) {
        if let Some(Err(error)) = self.with_session(|session| session.handle_notification(&method, params)) {
            self.outbox.push(error.into_log_message(&method));
        }
    }

    fn publish(&mut self) {
        let publish = |session: &mut Session<F>| {
            session.publish();
            Ok(())
        };
        if let Some(Err(error)) = self.with_session(publish) {
            self.outbox.push(error.into_log_message("diagnostics"));
        }
    }

    /// Runs a handler, if there is a session. A panic is caught and becomes an error, so that a bug in the
    /// compiler fails one request, and the server keeps the unsaved texts.
    fn with_session<T>(
        &mut self,
        handler: impl FnOnce(&mut Session<F>) -> Result<T, HandlerError>,
    ) -> Option<Result<T, HandlerError>> {
        let session = self.session.as_mut()?;
        let result = panic::catch_unwind(AssertUnwindSafe(|| handler(session)));
        self.outbox.append(&mut session.outbox);
        let internal_error = |_| {
            Err(HandlerError::new(ErrorCode::InternalError, "a fault in the server: see its standard error"))
        };
        Some(result.unwrap_or_else(internal_error))
    }

    fn send(&mut self, output: &mut impl Write) -> io::Result<()> {
        self.outbox.drain(..).try_for_each(|message| message.write(output))
    }
}
