//! Adds mods (compile-time plugins) to a generated program. They only make it print more, so it stays valid
//! and terminating. The extra output reveals what each mod saw and when it ran.

use crate::choice_source::ChoiceSource;
use crate::{File, Program, Switch, Switches};

/// A mod that prints how many nodes of one kind it saw, in each of a few rounds. Each hook starts with a
/// count of 0.
const COUNT: &str = r#"let count = 0
.{
  dependencies: [DEPENDENCIES],
  collect: fn(tree, context) {
    context.walk(tree, node => if node.kind == "KIND" { count = count + 1 })
    count
  },
  generate: (tree, context) => if context.round <= ROUNDS {
    "println(\"" + context.file + "\", " + str([context.round, context.facts, count]) + ")"
  },
}
"#;

/// A mod that makes each `println` also print its own line or column.
const POSITION: &str = r#".{
  dependencies: [DEPENDENCIES],
  rewrite: (tree, context) => context.transform(tree, node => {
    if node.kind == "call" and node.callee.kind == "name" and node.callee.name == "println" {
      push(node.args, .{ kind: "number", value: node.FIELD })
      node
    }
  }),
}
"#;

/// A mod that prints whether the sandbox allows a forbidden call.
const SANDBOX: &str = r#".{
  dependencies: [DEPENDENCIES],
  generate: () => "println(" + str(Lx.pcall(() => REFUSED).ok) + ")",
}
"#;

/// The constructs of the templates, other than `Lx.pcall`.
const WRITTEN_WITH: &[Switch] =
    &[Switch::Arrays, Switch::FunctionValues, Switch::Lambdas, Switch::Maps, Switch::Strings];

const KINDS: &[&str] =
    &["call", "name", "binder", "number", "string", "block", "function", "if", "binary", "let"];

/// Adds a manifest and a few mods. Each depends on some of those before it, and the manifest lists the last.
/// It adds nothing if what mods are written with is `avoided`.
pub(crate) fn add(
    program: &mut Program,
    enabled: Switches,
    avoided: Switches,
    choices: &mut ChoiceSource<'_>,
) {
    if WRITTEN_WITH.iter().any(|&switch| avoided.contains(switch)) {
        return;
    }
    let mut paths: Vec<String> = Vec::new();
    for number in 1..=choices.between(1, 4) {
        let template = match choices.pick(&[COUNT, COUNT, POSITION, SANDBOX]) {
            SANDBOX if !enabled.contains(Switch::Pcall) => COUNT,
            template => template,
        };
        if template == SANDBOX {
            program.used.insert(Switch::Pcall);
        }
        let text = template
            .replace("DEPENDENCIES", &some_of(&paths, choices).join(", "))
            .replace("KIND", choices.pick(KINDS))
            .replace("ROUNDS", choices.pick(&["1", "2", "3"]))
            .replace("FIELD", choices.pick(&["line", "col"]))
            .replace("REFUSED", choices.pick(&["Math.random()", "Date.time()"]));
        let name = format!("mods/m{number}.lx");
        paths.push(format!("\"{name}\""));
        program.files.push(File { name, text: text.into() });
    }
    let listed: Vec<&str> =
        paths.last().map(String::as_str).into_iter().chain(some_of(&paths, choices)).collect();
    let text = format!("mods: [{}]\n", listed.join(", ")).into();
    program.files.push(File { name: Program::MANIFEST.into(), text });
    program.used.insert(Switch::Mods);
}

/// A random subset of the paths, in random order.
fn some_of<'a>(paths: &'a [String], choices: &mut ChoiceSource<'_>) -> Vec<&'a str> {
    let mut chosen: Vec<&str> = paths.iter().map(String::as_str).filter(|_| choices.chance(70)).collect();
    choices.shuffle(&mut chosen);
    chosen
}
