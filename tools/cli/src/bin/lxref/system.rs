//! The host that reaches the real operating system.

use std::hash::{BuildHasher, RandomState};
use std::io::{self, BufWriter, IsTerminal, Stdout, Write};

use lx_runtime::{Host, Stream};

pub(crate) struct System {
    args: Vec<Vec<u8>>,
    stdout: BufWriter<Stdout>,
    interactive: bool,
    /// Why output stopped, if it did.
    output_error: Option<io::Error>,
    random_keys: RandomState,
    random_draws: u64,
}

impl System {
    pub(crate) fn new(args: Vec<Vec<u8>>) -> System {
        let (stdout, interactive) = (BufWriter::new(io::stdout()), io::stdout().is_terminal());
        System {
            args,
            stdout,
            interactive,
            output_error: None,
            random_keys: RandomState::new(),
            random_draws: 0,
        }
    }

    /// Writes what is still buffered, and tells whether all output arrived.
    pub(crate) fn finish(mut self) -> io::Result<()> {
        self.output_error.take().map_or_else(|| self.stdout.flush(), Err)
    }
}

impl Host for System {
    fn write(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()> {
        let result = match stream {
            Stream::Out if self.interactive => {
                self.stdout.write_all(bytes).and_then(|()| self.stdout.flush())
            }
            Stream::Out => self.stdout.write_all(bytes),
            // The two streams stay in order when they go to one place.
            Stream::Err => self.stdout.flush().and_then(|()| io::stderr().write_all(bytes)),
        };
        result.map_err(|cause| self.output_error.insert(cause).kind().into())
    }

    fn args(&self) -> Vec<Vec<u8>> {
        self.args.clone()
    }

    fn random(&mut self) -> io::Result<f64> {
        self.random_draws += 1;
        Ok((self.random_keys.hash_one(self.random_draws) >> 11) as f64 / (1_u64 << 53) as f64)
    }
}
