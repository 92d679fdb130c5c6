//! Adds a kind of pipe stage, `first`, with one registration and no change to the compiler.
//!
//! Run it with `cargo run -p lx-host --example first_stage`.

use std::error::Error;
use std::io::{self, Write};

use lx_host::{MemoryFiles, Request, Runner, Workspace};
use lx_runtime::{Config, Library, Sandbox, Value};

/// `items |first: predicate` is the first item that passes, or with no predicate the first of all.
pub(crate) fn register(library: &mut Library) {
    library.register_stage("first", &["$item", "$index"], |stage| {
        for index in 0..stage.length()? {
            let item = stage.item(index);
            if !stage.has_predicate() || stage.run(&[item, index.into()])?.is_truthy() {
                return Ok(item);
            }
        }
        Ok(Value::NIL)
    });
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut library = Library::default();
    register(&mut library);
    let runner = Runner::new(library).map_err(|errors| format!("{errors:?}"))?;

    let mut files = MemoryFiles::default();
    files.insert("main.lx", "println([3, 8, 5, 12] |first: $item > 4)");
    let build = Workspace::default().build(&files, &Request::new("main.lx"))?;

    let mut host = Sandbox::default();
    runner.run(build.program().ok_or("it does not compile")?, &mut host, Config::default());
    Ok(io::stdout().write_all(&host.stdout)?)
}
