//! Faults in running modules, and in modules that cannot be compiled.

use std::collections::HashSet;

use lx_bytecode::{Capture, Function, Op, Target};
use lx_host::{Build, BuildError, Files, Request, Workspace};
use lx_syntax::{Kind, LogicalOp, Severity};

use super::{Fault, Injection, errors, internals, output};
use crate::injection::with_text;

pub(super) const FAULTS: &[Fault] = &[
    output(
        ["empty-module-is-map", "module.import.value", "a module without items gives an empty map"],
        Injection::Imported(|module| {
            if module.code.ops == [Op::Nil, Op::Return] {
                module.code.ops[0] = Op::Map(0);
            }
        }),
    ),
    output(
        [
            "module-return-gives-nil",
            "module.import.return",
            "a `return` that ends a module drops its operand",
        ],
        rewrite!(PARSE, |site| Kind::Return(Some(value)) if site.ancestors().nth(1).is_none() => {
            Kind::Sequence(vec![value, site.add(Kind::Nil)])
        }),
    ),
    output(
        [
            "import-ignores-short-circuit",
            "module.import.when",
            "an `import` after `and` or `or` runs before the left side",
        ],
        rewrite!(PARSE, |site| Kind::Logical { right, .. } if matches!(site.kind(right), Kind::Import(_)) => {
            site.starting_with(right)
        }),
    ),
    output(
        [
            "modules-run-once",
            "module.import.again",
            "an `import` in a function remembers the value, and does not run the module again",
        ],
        // The cache needs a place that every module can reach, and a namespace is one.
        rewrite!(PARSE, |site| Kind::Import(path) if site.is_in_function() => {
            let [cached, target] = [(); 2].map(|()| {
                let object = site.name("Date");
                site.add(Kind::Field { object, name: path })
            });
            let value = site.itself();
            Kind::Logical { op: LogicalOp::Or, left: cached, right: site.add(Kind::Assign { target, value }) }
        }),
    ),
    errors(
        [
            "importer-may-supply-names",
            "module.scope",
            "a module with an `import` may read names that it does not declare",
        ],
        tolerate!(RESOLVE, UndefinedName, |site| name @ Kind::Name(_)
            if site.tree.nodes().iter().any(|node| matches!(node.kind, Kind::Import(_))) => name),
    ),
    output(
        [
            "module-variables-die",
            "module.closure",
            "a module's variables that its functions assign are cleared at its end",
        ],
        Injection::Imported(clear_assigned_captures),
    ),
    errors(
        [
            "module-has-no-lines",
            "module.error.runtime",
            "an error in an imported module's top level is at its first line",
        ],
        Injection::Imported(|module| module.code.lines.fill(1)),
    ),
    output(
        [
            "entry-value-is-exit-code",
            "module.entry.value",
            "a number that the entry returns is the exit code",
        ],
        rewrite!(PARSE, |site| Kind::Return(Some(value))
            if site.is_in_entry() && site.ancestors().nth(1).is_none()
                && matches!(site.kind(value), Kind::Number(_)) => {
            let exit = Kind::Field { object: site.name("Lx"), name: site.tree.intern("exit") };
            Kind::Call { callee: site.add(exit), args: vec![value] }
        }),
    ),
    errors(
        [
            "missing-module-is-nil",
            "module.missing",
            "inside a function, an `import` of a missing file gives nil",
        ],
        tolerate!(RESOLVE, ImportNotFound, |site| Kind::Import(_) if site.is_in_function() => Kind::Nil),
    ),
    errors(
        [
            "lazy-cycle-is-allowed",
            "module.cycle",
            "inside a function, an `import` that closes a cycle gives nil",
        ],
        tolerate!(RESOLVE, ImportCycle, |site| Kind::Import(_) if site.is_in_function() => Kind::Nil),
    ),
    output(
        ["diamond-is-cycle", "module.diamond", "a module that two others import counts as a cycle"],
        Injection::Build(reject_shared_module),
    ),
    errors(
        [
            "unused-module-is-not-built",
            "module.error.compile",
            "an `import` in a function that nothing names is not followed",
        ],
        rewrite!(PARSE, |site| Kind::Function(mut function)
            if function.hoisted && site.holds(function.body, |kind| matches!(kind, Kind::Import(_))) => {
            let name = Kind::Name(site.tree.declared_name(function.name?));
            let is_unused = site.tree.nodes().iter().all(|node| node.kind != name);
            function.body = is_unused.then(|| site.add(Kind::Block(Vec::new())))?;
            Kind::Function(function)
        }),
    ),
    errors(
        [
            "importers-fail-too",
            "module.error.once",
            "outside the entry, an import of a module that failed is an error too",
        ],
        misreport!(RESOLVE, ImportFailed, |input, note| {
            if &**input.source.name() != "main.lx" {
                note.severity = Severity::Error;
            }
        }),
    ),
    internals(
        [
            "failed-import-has-no-note",
            "module.error.note",
            "an `import` of a module that failed gets no note",
        ],
        overlook!(RESOLVE, ImportFailed),
    ),
];

/// Stores nil, before the module's last instruction, in each variable that one of its functions assigns.
fn clear_assigned_captures(module: &mut Function) {
    let functions = module.targets().filter_map(|target| match target {
        Target::Nested(function) => Some(function),
        Target::Module(_) => None,
    });
    let clears = functions.flat_map(|function| {
        function.code.ops.iter().filter_map(|op| match op {
            Op::SetUpvalue(index) => match function.captures[*index as usize] {
                Capture::Local(slot) => Some([Op::Nil, Op::SetLocal(slot), Op::Pop(1)]),
                Capture::Upvalue(_) => None,
            },
            _ => None,
        })
    });
    let clears: Vec<Op> = clears.flatten().collect();
    let last = module.code.ops.len() - 1;
    module.code.ops.splice(last..last, clears);
    module.code.lines.resize(module.code.ops.len(), module.code.lines[last]);
}

/// Builds the program as if the first module that two others import were on a cycle.
fn reject_shared_module(
    workspace: &mut Workspace,
    files: &dyn Files,
    request: &Request,
) -> Result<Build, BuildError> {
    let build = workspace.build(files, request)?;
    let mut seen = HashSet::new();
    let imported = build.modules().iter().flat_map(|module| {
        let mut imports: Vec<usize> = module.imports().map(|(_, imported)| imported).collect();
        imports.sort_unstable();
        imports.dedup();
        imports
    });
    let shared = imported.into_iter().find(|&module| !seen.insert(module));
    let Some(shared) = shared else { return Ok(build) };
    let shared = &build.modules()[shared];
    workspace.build(&with_text(files, shared.path(), format!("import \"{}\"", shared.name())), request)
}
