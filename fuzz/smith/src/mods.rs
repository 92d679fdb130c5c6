//! Mods for a generated program. They only make it print more, so it keeps its promises, and what it prints
//! shows what each mod saw and when it ran.

use crate::dice::Dice;
use crate::{File, Program, Switch, Switches};

/// Reports how many nodes of one kind it met, in each of some rounds. Each hook starts with a count of 0.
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

/// Has each `println` print something about its own place too.
const PLACE: &str = r#".{
  dependencies: [DEPENDENCIES],
  rewrite: (tree, context) => context.transform(tree, node => {
    if node.kind == "call" and node.callee.kind == "name" and node.callee.name == "println" {
      push(node.args, .{ kind: "number", value: node.FIELD })
      node
    }
  }),
}
"#;

/// Reports whether the sandbox refuses it something.
const TRY: &str = r#".{
  dependencies: [DEPENDENCIES],
  generate: () => "println(" + str(Lx.pcall(() => REFUSED).ok) + ")",
}
"#;

const KINDS: &[&str] =
    &["call", "name", "binder", "number", "string", "block", "function", "if", "binary", "let"];

/// Adds a manifest and a few mods. Each depends on some of those before it, and the manifest lists the last.
pub(crate) fn add(program: &mut Program, mix: Switches, dice: &mut Dice<'_>) {
    let mut paths: Vec<String> = Vec::new();
    for number in 1..=dice.between(1, 4) {
        let template = match dice.pick(&[COUNT, COUNT, PLACE, TRY]) {
            TRY if !mix.contains(Switch::Pcall) => COUNT,
            template => template,
        };
        if template == TRY {
            program.used.insert(Switch::Pcall);
        }
        let text = template
            .replace("DEPENDENCIES", &some_of(&paths, dice).join(", "))
            .replace("KIND", dice.pick(KINDS))
            .replace("ROUNDS", dice.pick(&["1", "2", "3"]))
            .replace("FIELD", dice.pick(&["line", "col"]))
            .replace("REFUSED", dice.pick(&["Math.random()", "Date.time()"]));
        let name = format!("mods/m{number}.lx");
        paths.push(format!("\"{name}\""));
        program.files.push(File { name, text: text.into() });
    }
    let listed: Vec<&str> =
        paths.last().map(String::as_str).into_iter().chain(some_of(&paths, dice)).collect();
    let text = format!("mods: [{}]\n", listed.join(", ")).into();
    program.files.push(File { name: Program::MANIFEST.into(), text });
    program.used.insert(Switch::Mods);
}

/// Most of the paths, in any order.
fn some_of<'a>(paths: &'a [String], dice: &mut Dice<'_>) -> Vec<&'a str> {
    let mut chosen: Vec<&str> = paths.iter().map(String::as_str).filter(|_| dice.chance(70)).collect();
    dice.shuffle(&mut chosen);
    chosen
}
