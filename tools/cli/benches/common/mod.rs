//! A generated program of about 25,000 lines. Its functions and modules are small, so that it is within the
//! limits of every implementation.

use std::path::Path;
use std::{fs, io};

pub(crate) const MODULES: usize = 200;
const FUNCTIONS: usize = 12;

/// Writes the program into an empty folder, and returns its number of lines. Its entry is `main.lx`.
pub(crate) fn write_program(root: &Path) -> io::Result<usize> {
    fs::create_dir(root.join("lib"))?;
    let mut lines = 0;
    for number in 0..MODULES {
        let text = module(number);
        lines += text.lines().count();
        fs::write(root.join(name(number)), text)?;
    }
    Ok(lines)
}

fn name(number: usize) -> String {
    if number == 0 { "main.lx".to_owned() } else { format!("lib/m{number}.lx") }
}

/// The modules form a binary tree, so the last one is a leaf seven imports down.
pub(crate) fn module(number: usize) -> String {
    let import = |child: usize| match child {
        ..MODULES => format!("import \"{}\"", name(child)),
        _ => ".{ f0: n => n }".to_owned(),
    };
    let function = |n| {
        format!(
            "fn f{n}(count) {{\n  let total = left.f0(count) + right.f0({n})\n  \
             let items = collect i in range(count) {{ .{{ id: i, size: i * {number} }} }}\n  \
             for item in items {{\n    if item.size % 2 == 0 {{\n      total = total + item.size\n    \
             }} else {{ println(\"odd: \" + str(item.id)) }}\n  }}\n  total * 2\n}}\n"
        )
    };
    let functions: String = (0..FUNCTIONS).map(function).collect();
    let (left, right) = (import(2 * number + 1), import(2 * number + 2));
    format!("// Module {number}\nlet left = {left}\nlet right = {right}\n\n{functions}.{{ f0, f1, f2 }}\n")
}
