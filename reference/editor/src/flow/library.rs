//! How the builtins and the kinds of stage move values. One that is not listed here may do anything with a
//! container or a function that it is given.

use lx_runtime::{Signature, Types};
use rustc_hash::FxHashMap;

use super::solver::{Builtins, Call, Cell, Key, Object, Shape, Solver, Use};
use crate::program::Site;

/// The types whose values the analysis follows.
const FOLLOWED: Types = Types::ARRAY.or(Types::MAP).or(Types::ENUM).or(Types::FUNCTION);

pub(super) struct Library {
    builtins: FxHashMap<String, Object>,
    /// Whether no module may replace a member of a namespace such as `Math`.
    namespaces_intact: bool,
    /// Every value that passes into or out of any fiber.
    fiber_values: Cell,
}

impl Library {
    pub(super) fn new(solver: &mut Solver<'_>, namespaces_intact: bool) -> Library {
        Library { builtins: FxHashMap::default(), namespaces_intact, fiber_values: solver.cell() }
    }

    /// The builtin function or namespace at `path`. Any other path, such as `Lx.env`, holds an unknown value.
    pub(super) fn builtin(&mut self, solver: &mut Solver<'_>, path: String) -> Object {
        *self.builtins.entry(path).or_insert_with_key(|path| {
            let is_inside = |member: &str| member.strip_prefix(path).is_some_and(|it| it.starts_with('.'));
            let is_known = Signature::of(path).is_some() || Signature::paths().any(is_inside);
            if is_known { solver.object(Shape::Builtin(path.clone())) } else { Solver::UNKNOWN }
        })
    }

    /// The result of a call of a builtin whose effect is listed here.
    fn known_call(&self, solver: &mut Solver<'_>, path: &str, call: &Call) -> Option<Cell> {
        let (site, nothing) = (call.site, solver.cell());
        let arg = |position: usize| call.args.get(position).copied().unwrap_or(nothing);
        let call_back = |solver: &mut Solver<'_>, callees, args: &[Cell], rest| {
            let result = solver.cell();
            solver.call(callees, Call { args: args.to_vec(), rest, result, site, is_callback: true });
            result
        };
        let items = solver.load(arg(0), Key::Item);
        Some(match path {
            "len" | "type" | "contains" | "startsWith" | "endsWith" => nothing,
            "keys" | "nameOf" | "range" => {
                solver.add(arg(0), Use::Inspect(site));
                // `range` may give an array itself.
                let copy = solver.array_of(items);
                solver.union([copy].into_iter().chain((path == "range").then(|| arg(0))))
            }
            "first" | "last" | "pop" => items,
            "push" => {
                solver.add(arg(0), Use::Store { key: Key::Item, from: arg(1), site });
                arg(0)
            }
            "slice" | "reverse" => solver.array_of(items),
            "concat" => {
                solver.add(arg(1), Use::Load { key: Key::Item, into: items });
                solver.array_of(items)
            }
            "each" | "map" => {
                let results = call_back(solver, arg(1), &[items], None);
                solver.array_of(results)
            }
            "fold" => {
                let accumulator = solver.union([arg(1)]);
                let next = call_back(solver, arg(2), &[accumulator, items], None);
                solver.flow(next, accumulator);
                accumulator
            }
            "sort" => {
                call_back(solver, arg(1), &[items, items], None);
                let copy = solver.array_of(items);
                solver.union([arg(0), copy])
            }
            "Lx.pcall" => {
                let value = call_back(solver, arg(0), call.args.get(1..).unwrap_or_default(), None);
                outcome(solver, value, site)
            }
            "Fiber.create" => {
                let returned = call_back(solver, arg(0), &[], Some(self.fiber_values));
                solver.flow(returned, self.fiber_values);
                nothing
            }
            "Fiber.resume" => {
                call.args.iter().skip(1).for_each(|&arg| solver.flow(arg, self.fiber_values));
                outcome(solver, self.fiber_values, site)
            }
            "Fiber.yield" => {
                solver.flow(arg(0), self.fiber_values);
                self.fiber_values
            }
            _ => return None,
        })
    }
}

impl<'a> Builtins<'a> for Library {
    fn member(&mut self, solver: &mut Solver<'a>, namespace: &str, key: Key<'a>) -> Object {
        match key {
            Key::Named(name) if self.namespaces_intact => {
                self.builtin(solver, format!("{namespace}.{}", String::from_utf8_lossy(name)))
            }
            _ => Solver::UNKNOWN,
        }
    }

    fn call(&mut self, solver: &mut Solver<'a>, path: &str, call: &Call) {
        // Builtins that call each other could otherwise add new cells without end.
        let Some(signature) = Signature::of(path).filter(|_| !call.is_callback) else {
            return solver.call_unknown(call);
        };
        if let Some(result) = self.known_call(solver, path, call) {
            return solver.flow(result, call.result);
        }
        for (position, &arg) in call.args.iter().enumerate() {
            if signature.param(position).overlaps(FOLLOWED) {
                solver.add(arg, Use::Escape(call.site));
            }
        }
        if signature.result.overlaps(FOLLOWED) {
            solver.put(call.result, Solver::UNKNOWN);
        }
    }
}

/// The map that `Lx.pcall` and `Fiber.resume` give.
fn outcome(solver: &mut Solver<'_>, value: Cell, site: Site) -> Cell {
    let (map, error) =
        (solver.container(Shape::LibraryMap, Key::Named(b"value"), value), solver.holding(Solver::UNKNOWN));
    solver.add(map, Use::Store { key: Key::Named(b"error"), from: error, site });
    map
}

/// The cells that connect one stage of a pipe to its predicate and to the next stage.
pub(super) struct StageFlow {
    /// The stage variables that the predicate sees.
    pub(super) variables: Vec<(&'static [u8], Cell)>,
    pub(super) result: Cell,
}

/// Connects a stage of this kind, whose predicate has the values of `predicate`.
pub(super) fn stage(
    solver: &mut Solver<'_>,
    kind: &[u8],
    input: Cell,
    predicate: Cell,
    site: Site,
) -> StageFlow {
    let items = solver.load(input, Key::Item);
    let mut variables: Vec<(&[u8], Cell)> = vec![(b"$last", input)];
    let result = match kind {
        b"" => return StageFlow { variables, result: predicate },
        b"window" | b"chunk" => {
            variables.push((if kind == b"window" { b"$window" } else { b"$chunk" }, solver.array_of(items)));
            return StageFlow { variables, result: solver.array_of(predicate) };
        }
        b"map" => solver.array_of(predicate),
        b"flatMap" => {
            let flattened = solver.load(predicate, Key::Item);
            solver.flow(predicate, flattened);
            solver.array_of(flattened)
        }
        b"filter" | b"unique" | b"sort" => solver.array_of(items),
        b"find" => items,
        b"some" | b"every" => solver.cell(),
        b"groupBy" => {
            let groups = solver.array_of(items);
            solver.container(Shape::LibraryMap, Key::Item, groups)
        }
        b"reduce" => {
            let accumulator = solver.union([items, predicate]);
            variables.push((b"$acc", accumulator));
            accumulator
        }
        _ => {
            [input, predicate].into_iter().for_each(|cell| solver.add(cell, Use::Escape(site)));
            solver.holding(Solver::UNKNOWN)
        }
    };
    variables.push((b"$item", items));
    StageFlow { variables, result }
}
