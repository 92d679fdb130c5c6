//! JSON-RPC with a server's process, over its standard input and output.

use std::io::{self, Write};
use std::sync::mpsc::{self, Sender};
use std::time::Duration;
use std::{mem, thread};

use lsp_server::{ErrorCode, Message, Notification, Request, Response, ResponseError};
use lsp_types::request::{Request as _, WorkspaceConfiguration};
use lx_case::excerpt;
use memchr::memmem;
use serde_json::Value;

use crate::Interrupt;
use crate::target::process::{Output, Process};

/// Why a conversation cannot go on.
pub(super) enum ServerError {
    /// The process ended, or met a limit.
    Stopped(Output),
    /// The server answered that it had failed in its own code.
    Internal(String),
    /// The server sent what the protocol does not allow, or an error in place of an answer.
    Protocol(String),
    /// The harness failed.
    Io(io::Error),
}

impl From<io::Error> for ServerError {
    fn from(cause: io::Error) -> ServerError {
        ServerError::Io(cause)
    }
}

/// A running server. Dropping it kills the server and all that it started.
pub(super) struct Connection {
    process: Process,
    interrupt: Interrupt,
    /// The messages to write. A thread writes them, so that a server which does not read meets its time
    /// limit.
    outbox: Sender<Message>,
    /// How many bytes of the server's output have been read as messages.
    consumed: usize,
    last_id: i32,
    notifications: Vec<Notification>,
}

impl Connection {
    /// Connects to a process whose standard input is a pipe.
    pub(super) fn new(mut process: Process, interrupt: Interrupt) -> io::Result<Connection> {
        let mut stdin = process.take_stdin().ok_or_else(|| io::Error::other("the server has no input"))?;
        let (outbox, queue) = mpsc::channel::<Message>();
        thread::Builder::new().name("lsp-writer".into()).spawn(move || {
            queue.iter().try_for_each(|message| {
                let mut frame = Vec::new();
                message.write(&mut frame).and_then(|()| stdin.write_all(&frame))
            })
        })?;
        Ok(Connection { process, interrupt, outbox, consumed: 0, last_id: 0, notifications: Vec::new() })
    }

    pub(super) fn notify(&self, method: &str, params: Value) {
        self.send(Notification::new(method.into(), params));
    }

    /// Sends a request, and waits for the server's result or error.
    pub(super) fn request(
        &mut self,
        method: &str,
        params: Value,
    ) -> Result<Result<Value, ResponseError>, ServerError> {
        self.last_id += 1;
        self.send(Request::new(self.last_id.into(), method.into(), params));
        loop {
            let Some(response) = self.receive()?.filter(|it| it.id == self.last_id.into()) else { continue };
            return match response.response_result {
                Err(error) if error.code == ErrorCode::InternalError as i32 => Err(ServerError::Internal(
                    format!("an internal error in `{method}`: {}", excerpt(error.message.as_bytes())),
                )),
                result => Ok(result),
            };
        }
    }

    /// Listens until the server has had nothing to do for `time` in all. That does not count against its
    /// limit.
    pub(super) fn wait_until_idle(&mut self, time: Duration) -> Result<(), ServerError> {
        let mut idle = self.process.allow_idling(time);
        while !idle.is_overdue() {
            self.receive()?;
        }
        Ok(())
    }

    /// The notifications that have come since the last call.
    pub(super) fn take_notifications(&mut self) -> Vec<Notification> {
        mem::take(&mut self.notifications)
    }

    /// What the server has written to standard error.
    pub(super) fn stderr(&self) -> &[u8] {
        self.process.written()[1]
    }

    fn send(&self, message: impl Into<Message>) {
        // This fails only if the server has closed its input. The wait for its answer then reports why.
        let _ = self.outbox.send(message.into());
    }

    /// Handles the next message, or waits a moment for one. Only a response is left to the caller.
    fn receive(&mut self) -> Result<Option<Response>, ServerError> {
        let unread = &self.process.written()[0][self.consumed..];
        let Some((message, length)) = first_message(unread).map_err(ServerError::Protocol)? else {
            return self.process.watch(&self.interrupt)?.map_or(Ok(None), |it| Err(ServerError::Stopped(it)));
        };
        self.consumed += length;
        match message {
            Message::Response(response) => return Ok(Some(response)),
            Message::Notification(notification) => self.notifications.push(notification),
            Message::Request(Request { id, method, params }) => {
                // The client has no settings, and agrees to all else.
                let items = params["items"].as_array().filter(|_| method == WorkspaceConfiguration::METHOD);
                self.send(Response::new_ok(id, items.map(|items| vec![Value::Null; items.len()])));
            }
        }
        Ok(None)
    }
}

/// The message at the start of `bytes` and the length of its frame, once all of it is there.
fn first_message(bytes: &[u8]) -> Result<Option<(Message, usize)>, String> {
    let Some(start) = memmem::find(bytes, b"\r\n\r\n").map(|end| end + 4) else { return Ok(None) };
    let header = String::from_utf8_lossy(&bytes[..start]);
    let mut fields = header.split("\r\n").filter_map(|line| line.split_once(':'));
    let length = fields.find(|(name, _)| name.eq_ignore_ascii_case("Content-Length"));
    let length: usize = length
        .and_then(|(_, value)| value.trim().parse().ok())
        .ok_or_else(|| format!("a header without a length: {}", excerpt(header.trim_end().as_bytes())))?;
    let Some(body) = bytes[start..].get(..length) else { return Ok(None) };
    match serde_json::from_slice(body) {
        Ok(message) => Ok(Some((message, start + length))),
        Err(_) => Err(format!("a message that is not JSON-RPC: {}", excerpt(body))),
    }
}
