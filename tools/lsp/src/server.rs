//! The life of the server, from `initialize` to `exit`.

use std::io::{self, BufReader, Read, Write};
use std::panic::{self, AssertUnwindSafe};
use std::sync::mpsc;
use std::thread;

use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use lsp_types::notification::{Exit, Notification as _};
use lsp_types::request::{Initialize, Request as _, Shutdown};
use lx_host::Files;
use serde_json::Value;

use crate::client::Client;
use crate::session::{Failure, Session};
use crate::transport;

/// How a conversation ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// After a `shutdown` request.
    Orderly,
    /// Without one. The protocol asks for exit code 1.
    Abrupt,
}

/// Serves one client until it says `exit` or goes away. Each document is built as `request` says, from
/// `files`. It fails only if `output` cannot be written.
pub fn serve<F: Files + Clone>(
    input: impl Read + Send + 'static,
    mut output: impl Write,
    files: F,
    request: lx_host::Request,
) -> io::Result<Ending> {
    let (sender, inbox) = mpsc::channel();
    thread::Builder::new().name("reader".into()).spawn(move || {
        let mut input = BufReader::new(input);
        std::iter::from_fn(|| transport::read(&mut input)).try_for_each(|message| sender.send(message))
    })?;

    let mut server = Server { files, request, session: None, ending: Ending::Abrupt, outbox: Vec::new() };
    loop {
        let waiting = inbox.try_recv().ok();
        if waiting.is_none() {
            server.publish();
            server.send(&mut output)?;
        }
        match waiting.or_else(|| inbox.recv().ok()) {
            None => return Ok(server.ending),
            Some(Ok(Message::Notification(last))) if last.method == Exit::METHOD => return Ok(server.ending),
            Some(Ok(Message::Notification(notification))) => server.notice(notification),
            Some(Ok(Message::Request(request))) => server.respond(request),
            Some(Ok(Message::Response(_))) => {}
            Some(Err(garbled)) => garbled.answer(&mut output)?,
        }
        server.send(&mut output)?;
    }
}

struct Server<F> {
    files: F,
    request: lx_host::Request,
    /// Between `initialize` and `shutdown`.
    session: Option<Session<F>>,
    ending: Ending,
    outbox: Vec<Message>,
}

impl<F: Files + Clone> Server<F> {
    fn respond(&mut self, Request { id, method, params }: Request) {
        // Whoever waits for this answer has then seen the diagnostics of all that they sent before.
        self.publish();
        let response = match self.answer(&method, params) {
            Ok(result) => Response::new_ok(id, result),
            Err(Failure { code, message }) => Response::new_err(id, code as i32, message),
        };
        self.outbox.push(response.into());
    }

    fn answer(&mut self, method: &str, params: Value) -> Result<Value, Failure> {
        match (method, &self.session) {
            _ if self.ending == Ending::Orderly => {
                Err(Failure::new(ErrorCode::InvalidRequest, "the server has shut down"))
            }
            (Initialize::METHOD, None) => {
                let client = Client::from_params(&params);
                let result = serde_json::json!(client.greeting());
                self.session = Some(Session::new(client, self.files.clone(), self.request.clone()));
                Ok(result)
            }
            (Initialize::METHOD, Some(_)) => {
                Err(Failure::new(ErrorCode::InvalidRequest, "the server is initialized already"))
            }
            (Shutdown::METHOD, Some(_)) => {
                (self.session, self.ending) = (None, Ending::Orderly);
                Ok(Value::Null)
            }
            _ => self.guarded(|session| session.answer(method, params)).unwrap_or_else(|| {
                Err(Failure::new(ErrorCode::ServerNotInitialized, "send `initialize` first"))
            }),
        }
    }

    fn notice(&mut self, Notification { method, params }: Notification) {
        if let Some(Err(failure)) = self.guarded(|session| session.notice(&method, params)) {
            self.outbox.push(failure.logged(&method));
        }
    }

    fn publish(&mut self) {
        let publish = |session: &mut Session<F>| {
            session.publish();
            Ok(())
        };
        if let Some(Err(failure)) = self.guarded(publish) {
            self.outbox.push(failure.logged("diagnostics"));
        }
    }

    /// Runs a handler, if there is a session. A fault of the reference then costs the user one answer, and not
    /// the server with its knowledge of unsaved text.
    fn guarded<T>(
        &mut self,
        handler: impl FnOnce(&mut Session<F>) -> Result<T, Failure>,
    ) -> Option<Result<T, Failure>> {
        let session = self.session.as_mut()?;
        let result = panic::catch_unwind(AssertUnwindSafe(|| handler(session)));
        self.outbox.append(&mut session.outbox);
        let fault =
            |_| Err(Failure::new(ErrorCode::InternalError, "a fault in the server: see its standard error"));
        Some(result.unwrap_or_else(fault))
    }

    fn send(&mut self, output: &mut impl Write) -> io::Result<()> {
        self.outbox.drain(..).try_for_each(|message| message.write(output))
    }
}
