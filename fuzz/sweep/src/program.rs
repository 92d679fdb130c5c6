//! Writes the programs that run checks, together or alone, and reads what they print.

use lx_case::{ExitStatus, Reported, Run};
use lx_smith::{File, Program};
use memchr::memmem;

use crate::batch::Batch;
use crate::grid::{Check, Fragment, Grid, Input};
use crate::table::Form;

/// Follows the output of each check.
const END: &str = "<end of check>";
/// Precedes the message of an error that a check raised.
const RAISED: &str = "<raised>";

impl Batch<'_> {
    /// The program that runs each check under `Lx.pcall`. Its output is the same on every implementation.
    pub(crate) fn program(&self) -> Program {
        self.program_with(runner(&self.grid.inputs, ""))
    }

    /// The same program, which also prints the message of each error. Messages help to group failures.
    pub(crate) fn program_with_messages(&self) -> Program {
        let show = r#"; if type(result.error) == "map" { print(result.error.message) }"#;
        self.program_with(runner(&self.grid.inputs, show))
    }

    fn program_with(&self, runner: String) -> Program {
        let mut text = Vec::new();
        // Each argument is made by a function, so that every check gets objects of its own.
        for (input, arguments) in self.grid.inputs.iter().zip(&self.arguments) {
            text.extend(format!("let sweep_{} = fn() {{ [\n", input.name).bytes());
            arguments
                .iter()
                .for_each(|it| text.extend([b"  fn() { ", &it.expression[..], b" },\n"].concat()));
            text.extend(b"] }()\n");
        }
        text.extend(runner.bytes());
        // A check is declared as it is when it runs alone, since a compiler may optimise a function that is
        // an operand less.
        let mut modules = Vec::new();
        for (index, fragment) in self.fragments.iter().enumerate() {
            text.extend(format!("fn check{index}").bytes());
            if self.grid.table.form == Form::Module {
                let name = module_name(index);
                text.extend(format!("() {{ import \"{name}\"; nil }}").bytes());
                modules.push(File { name, text: fragment.text.clone() });
            } else {
                text.extend(self.grid.function(fragment));
            }
            text.push(b'\n');
        }
        let checks: Vec<String> = (0..self.fragments.len()).map(|index| format!("check{index}")).collect();
        text.extend(format!("for check in [{}] {{ sweep(check) }}\n", checks.join(", ")).bytes());
        with_files(text, modules)
    }
}

/// The function `sweep`, which calls a fragment with each combination of arguments.
fn runner(inputs: &[Input<'_>], show_message: &str) -> String {
    let loops: String = inputs.iter().map(|it| format!(" for {0} in sweep_{0} {{", it.name)).collect();
    let arguments: String = inputs.iter().map(|it| format!(", {}()", it.name)).collect();
    let ends = "} ".repeat(inputs.len());
    format!(
        r#"fn sweep(sweep_check) {{{loops}
  let result = Lx.pcall(sweep_check{arguments})
  if result.ok {{ println(type(result.value), result.value) }} else {{ print("{RAISED}"){show_message} }}
  print("{END}")
{ends}}}
"#
    )
}

/// A batch of one check that gives a value, and one that raises an error.
pub(crate) fn trivial_batch() -> Program {
    Program::single(runner(&[], "") + "sweep(fn() { 1 })\nsweep(fn() { Lx.error(\"a\") })\n")
}

impl Grid<'_> {
    /// The program that is one check and nothing else.
    pub(crate) fn alone(&self, Check { fragment, arguments }: &Check<'_>) -> Program {
        if self.table.form != Form::Function {
            return with_files(fragment.text.clone(), fragment.files.clone());
        }
        let arguments: Vec<&[u8]> = arguments.iter().map(|it| &it.expression[..]).collect();
        let call = [b"\nlet result = check(", &arguments.join(&b", "[..])[..], b")\n"].concat();
        let function = self.function(fragment);
        Program::single([b"fn check", &function[..], &call, b"println(type(result), result)\n"].concat())
    }

    /// The program that holds an invalid check. A function is not called: if a compiler wrongly accepts it,
    /// its code could do anything, and differently each time.
    pub(crate) fn uncalled(&self, check: &Check<'_>) -> Program {
        match self.table.form {
            Form::Function => Program::single(
                [b"fn check", &self.function(check.fragment)[..], b"\nprint(check)\n"].concat(),
            ),
            Form::Module | Form::Program => self.alone(check),
        }
    }

    /// The parameters and the body of the function that a fragment stands for. Blank lines are left out.
    fn function(&self, fragment: &Fragment) -> Vec<u8> {
        let parameters: Vec<&str> = self.inputs.iter().map(|it| it.name).collect();
        let mut text = format!("({}) {{\n", parameters.join(", ")).into_bytes();
        for line in fragment.text.split(|&byte| byte == b'\n').filter(|it| !it.trim_ascii().is_empty()) {
            text.extend([b"  ", line, b"\n"].concat());
        }
        text.push(b'}');
        text
    }

    /// The program that imports invalid checks, one on each line, so that a compiler can report them all.
    pub(crate) fn importing(&self, checks: &[Check<'_>]) -> Program {
        let module =
            |(index, check)| File { name: module_name(index), ..self.uncalled(check).files.swap_remove(0) };
        let modules: Vec<File> = checks.iter().enumerate().map(module).collect();
        let imports: String = modules.iter().map(|it| format!("import \"{}\"\n", it.name)).collect();
        with_files(imports.into(), modules)
    }
}

/// The index of the fragment that an error is about, in a program of [`Batch::program`] or
/// [`Grid::importing`].
pub(crate) fn fragment_at(program: &Program, error: &Reported) -> Option<usize> {
    match error.file.as_ref()?.rsplit('/').next()? {
        Program::ENTRY => {
            let lines = program.files[0].text.split(|&byte| byte == b'\n').take(error.line? as usize);
            lines
                .filter(|line| line.starts_with(b"fn check") || line.starts_with(b"import "))
                .count()
                .checked_sub(1)
        }
        name => name.strip_prefix("check")?.strip_suffix(".lx")?.parse().ok(),
    }
}

fn module_name(index: usize) -> String {
    format!("check{index}.lx")
}

fn with_files(entry: Vec<u8>, files: Vec<File>) -> Program {
    let mut program = Program::single(entry);
    program.files.extend(files);
    program
}

/// What one check of a batch did.
#[derive(Clone, Copy)]
pub(crate) struct Output<'a> {
    printed: &'a [u8],
    /// The message of its error, if it raised one.
    raised: Option<&'a [u8]>,
}

impl<'a> Output<'a> {
    /// The outputs of the checks that came to their end.
    pub(crate) fn all(stdout: &'a [u8]) -> Vec<Output<'a>> {
        let (raised, mut start) = (memmem::Finder::new(RAISED), 0);
        let output = |end| {
            let text = stdout.get(start..end).unwrap_or_default();
            start = end + END.len();
            match raised.find(text) {
                Some(at) => Output { printed: &text[..at], raised: Some(&text[at + RAISED.len()..]) },
                None => Output { printed: text, raised: None },
            }
        };
        memmem::find_iter(stdout, END).map(output).collect()
    }

    /// Whether two outputs differ at most in the wording of an error.
    pub(crate) fn agrees_with(self, other: Output<'_>) -> bool {
        self.printed == other.printed && self.raised.is_some() == other.raised.is_some()
    }

    /// The run that the check would have had alone, on the engine that had `run` of its batch.
    pub(crate) fn as_run(self, run: &Run) -> Run {
        let ending = self.raised.map_or(ExitStatus::Exited(0), |_| ExitStatus::Raised(Reported::default()));
        let mut alone = Run::new(ending);
        (alone.stdout, alone.stderr) = (self.printed.to_vec(), self.raised.unwrap_or_default().to_vec());
        (alone.features, alone.observability) = (run.features, run.observability);
        alone
    }
}
