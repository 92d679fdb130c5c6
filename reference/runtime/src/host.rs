//! The only way out of a run.

use std::io;

/// An output stream of the program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stream {
    /// Standard output.
    Out,
    /// Standard error.
    Err,
}

/// All that a program can do to the world. What a host does not provide is refused.
pub trait Host {
    /// Writes output. An error ends the run.
    fn write(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()>;

    /// `Lx.args`
    fn args(&self) -> Vec<Vec<u8>> {
        Vec::new()
    }

    /// A random number from 0 up to 1.
    fn random(&mut self) -> io::Result<f64> {
        Err(refused())
    }
}

fn refused() -> io::Error {
    io::Error::new(io::ErrorKind::Unsupported, "not available to this program")
}

/// A host that reaches nothing real: output is kept in memory, and randomness is a fixed sequence.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Sandbox {
    /// `Lx.args`
    pub args: Vec<Vec<u8>>,
    /// What the program wrote to standard output.
    pub stdout: Vec<u8>,
    /// What it wrote to standard error.
    pub stderr: Vec<u8>,
    /// The most bytes that either stream takes.
    pub output_limit: usize,
    random_state: u64,
}

impl Default for Sandbox {
    fn default() -> Sandbox {
        Sandbox {
            args: Vec::new(),
            stdout: Vec::new(),
            stderr: Vec::new(),
            output_limit: 16 << 20,
            random_state: 0,
        }
    }
}

impl Host for Sandbox {
    fn write(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()> {
        let buffer = match stream {
            Stream::Out => &mut self.stdout,
            Stream::Err => &mut self.stderr,
        };
        if buffer.len() + bytes.len() > self.output_limit {
            return Err(io::ErrorKind::StorageFull.into());
        }
        buffer.extend(bytes);
        Ok(())
    }

    fn args(&self) -> Vec<Vec<u8>> {
        self.args.clone()
    }

    fn random(&mut self) -> io::Result<f64> {
        // A Weyl sequence: evenly spread, which is all that a test can ask of it.
        self.random_state = self.random_state.wrapping_add(0x9E37_79B9_7F4A_7C15);
        Ok((self.random_state >> 11) as f64 / (1_u64 << 53) as f64)
    }
}
