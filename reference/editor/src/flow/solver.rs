//! Propagates abstract objects through a graph of cells, until each cell has every object that it may hold.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::program::Site;

/// A cell that has this many objects lets any further one escape instead. The analysis would take cubic time
/// otherwise, since in a large program most maps meet in a few helper functions.
const MAX_OBJECTS_IN_A_CELL: usize = 32;

/// A place that holds values: an expression, a variable, or a field of an object.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Cell(u32);

/// All the run-time values that one literal or one call of a builtin makes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Object(u32);

/// What kind of value an [`Object`] stands for.
#[derive(Clone)]
pub(super) enum Shape {
    /// Any value that comes from code which is not analysed, or has been given to such code.
    Unknown,
    /// A map or an enum whose literal is in the program.
    Literal,
    /// A map whose keys the library chose.
    LibraryMap,
    Array,
    Function {
        params: Vec<Cell>,
        result: Cell,
    },
    /// A builtin function or namespace, by its path.
    Builtin(String),
}

/// Which entries of an object a load or a store concerns.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Key<'a> {
    Named(&'a [u8]),
    /// An item of an array, or an entry of a map that was stored under a computed key.
    Item,
    /// Any entry.
    Any,
}

/// What happens to each object that reaches a cell.
#[derive(Clone, Copy)]
pub(super) enum Use<'a> {
    FlowsTo(Cell),
    Load {
        key: Key<'a>,
        into: Cell,
    },
    Store {
        key: Key<'a>,
        from: Cell,
        site: Site,
    },
    /// It is called. The number is a position in [`Solver::calls`].
    Call(usize),
    /// The code at this site may depend on the spelling of any of its keys.
    Inspect(Site),
    /// The code at this site may do anything with it, and with all that it leads to.
    Escape(Site),
}

/// One call, whose callee is not known until objects reach it.
#[derive(Clone)]
pub(super) struct Call {
    pub(super) args: Vec<Cell>,
    /// The value of every further argument, if their number is not known.
    pub(super) rest: Option<Cell>,
    pub(super) result: Cell,
    pub(super) site: Site,
    /// Whether a builtin makes the call, and not the program itself.
    pub(super) is_callback: bool,
}

/// Says what builtins do, which the solver asks as they turn up.
pub(super) trait Builtins<'a> {
    fn member(&mut self, solver: &mut Solver<'a>, namespace: &str, key: Key<'a>) -> Object;

    fn call(&mut self, solver: &mut Solver<'a>, path: &str, call: &Call);
}

#[derive(Default)]
struct CellState<'a> {
    objects: Vec<Object>,
    uses: Vec<Use<'a>>,
}

/// The constraints of a program, and their solution so far.
pub(super) struct Solver<'a> {
    cells: Vec<CellState<'a>>,
    shapes: Vec<Shape>,
    calls: Vec<Call>,
    holds: FxHashSet<(Cell, Object)>,
    entries: FxHashMap<(Object, Key<'a>), Cell>,
    /// For each object whose keys matter by their spelling, one site that makes them matter.
    inspected: FxHashMap<Object, Site>,
    /// The objects that code which is not analysed may have. From then on, the unknown object stands for
    /// them.
    escaped: FxHashSet<Object>,
    /// The site to blame for an object that escapes from a full cell.
    default_site: Site,
    /// Each object that has reached a use, which has yet to be applied to it.
    pending: Vec<(Object, Use<'a>)>,
}

/// Building the constraints.
impl<'a> Solver<'a> {
    pub(super) const UNKNOWN: Object = Object(0);

    pub(super) fn new(default_site: Site) -> Solver<'a> {
        let (cells, calls, holds, entries, inspected, escaped, pending) = Default::default();
        let shapes = vec![Shape::Unknown];
        Solver { cells, shapes, calls, holds, entries, inspected, escaped, default_site, pending }
    }

    pub(super) fn cell(&mut self) -> Cell {
        self.cells.push(CellState::default());
        Cell(self.cells.len() as u32 - 1)
    }

    pub(super) fn object(&mut self, shape: Shape) -> Object {
        self.shapes.push(shape);
        Object(self.shapes.len() as u32 - 1)
    }

    pub(super) fn put(&mut self, cell: Cell, object: Object) {
        if self.holds.insert((cell, object)) {
            let state = &mut self.cells[cell.0 as usize];
            if state.objects.len() >= MAX_OBJECTS_IN_A_CELL && object != Solver::UNKNOWN {
                self.pending.push((object, Use::Escape(self.default_site)));
                return self.put(cell, Solver::UNKNOWN);
            }
            state.objects.push(object);
            self.pending.extend(state.uses.iter().map(|&usage| (object, usage)));
        }
    }

    pub(super) fn add(&mut self, cell: Cell, usage: Use<'a>) {
        let state = &mut self.cells[cell.0 as usize];
        state.uses.push(usage);
        self.pending.extend(state.objects.iter().map(|&object| (object, usage)));
    }

    pub(super) fn flow(&mut self, from: Cell, to: Cell) {
        self.add(from, Use::FlowsTo(to));
    }

    /// A new cell that holds `object`.
    pub(super) fn holding(&mut self, object: Object) -> Cell {
        let cell = self.cell();
        self.put(cell, object);
        cell
    }

    /// A new cell that holds what any of `cells` holds.
    pub(super) fn union(&mut self, cells: impl IntoIterator<Item = Cell>) -> Cell {
        let all = self.cell();
        cells.into_iter().for_each(|cell| self.flow(cell, all));
        all
    }

    /// A new cell that holds a new object, with the values of `from` under `key`.
    pub(super) fn container(&mut self, shape: Shape, key: Key<'a>, from: Cell) -> Cell {
        let object = self.object(shape);
        self.store(object, key, from);
        self.holding(object)
    }

    pub(super) fn array_of(&mut self, items: Cell) -> Cell {
        self.container(Shape::Array, Key::Item, items)
    }

    pub(super) fn load(&mut self, objects: Cell, key: Key<'a>) -> Cell {
        let into = self.cell();
        self.add(objects, Use::Load { key, into });
        into
    }

    pub(super) fn call(&mut self, callees: Cell, call: Call) {
        self.calls.push(call);
        self.add(callees, Use::Call(self.calls.len() - 1));
    }

    /// Treats a call as one of code that is not analysed.
    pub(super) fn call_unknown(&mut self, call: &Call) {
        call.args.iter().chain(&call.rest).for_each(|&arg| self.add(arg, Use::Escape(call.site)));
        self.put(call.result, Solver::UNKNOWN);
    }
}

/// Solving them.
impl<'a> Solver<'a> {
    pub(super) fn solve(&mut self, builtins: &mut impl Builtins<'a>) {
        while let Some((object, usage)) = self.pending.pop() {
            let object = if self.escaped.contains(&object) { Solver::UNKNOWN } else { object };
            self.apply(object, usage, builtins);
        }
    }

    pub(super) fn objects_in(&self, cell: Cell) -> &[Object] {
        &self.cells[cell.0 as usize].objects
    }

    pub(super) fn shape(&self, object: Object) -> &Shape {
        &self.shapes[object.0 as usize]
    }

    pub(super) fn inspected_at(&self, object: Object) -> Option<Site> {
        self.inspected.get(&object).copied()
    }

    fn apply(&mut self, object: Object, usage: Use<'a>, builtins: &mut impl Builtins<'a>) {
        match (usage, self.shape(object)) {
            (Use::FlowsTo(cell), _) => self.put(cell, object),
            (Use::Inspect(site), _) => _ = self.inspected.entry(object).or_insert(site),
            (Use::Escape(site), _) => self.escape(object, site),

            (Use::Load { .. } | Use::Store { .. }, Shape::Function { .. }) => {}
            (Use::Load { into, .. }, Shape::Unknown) => self.put(into, Solver::UNKNOWN),
            (Use::Load { key, into }, Shape::Builtin(path)) => {
                let path = path.clone();
                let member = builtins.member(self, &path, key);
                self.put(into, member);
            }
            (Use::Load { key, into }, _) => {
                // A computed key may have been any name.
                for key in [key].into_iter().chain(matches!(key, Key::Named(_)).then_some(Key::Item)) {
                    let entry = self.entry(object, key);
                    self.flow(entry, into);
                }
            }
            (Use::Store { from, site, .. }, Shape::Unknown | Shape::Builtin(_)) => {
                self.add(from, Use::Escape(site))
            }
            (Use::Store { key, from, .. }, _) => self.store(object, key, from),

            (Use::Call(call), Shape::Function { params, result }) => {
                let call = &self.calls[call];
                let args = call.args.iter().chain(call.rest.iter().cycle()).copied();
                let edges: Vec<_> =
                    args.zip(params.iter().copied()).chain([(*result, call.result)]).collect();
                edges.into_iter().for_each(|(from, to)| self.flow(from, to));
            }
            (Use::Call(call), Shape::Builtin(path)) => {
                let (path, call) = (path.clone(), self.calls[call].clone());
                builtins.call(self, &path, &call);
            }
            (Use::Call(call), Shape::Unknown) => self.call_unknown(&self.calls[call].clone()),
            (Use::Call(_), _) => {}
        }
    }

    fn store(&mut self, object: Object, key: Key<'a>, from: Cell) {
        for key in [if key == Key::Any { Key::Item } else { key }, Key::Any] {
            let entry = self.entry(object, key);
            self.flow(from, entry);
        }
    }

    fn escape(&mut self, object: Object, site: Site) {
        if !self.escaped.insert(object) {
            return;
        }
        self.inspected.entry(object).or_insert(site);
        let (inputs, output) = match self.shape(object) {
            Shape::Function { params, result } => (params.clone(), *result),
            _ => (
                vec![self.entry(object, Key::Item), self.entry(object, Key::Any)],
                self.entry(object, Key::Any),
            ),
        };
        inputs.into_iter().for_each(|input| self.put(input, Solver::UNKNOWN));
        self.add(output, Use::Escape(site));
    }

    fn entry(&mut self, object: Object, key: Key<'a>) -> Cell {
        self.entries.get(&(object, key)).copied().unwrap_or_else(|| {
            let cell = self.cell();
            self.entries.insert((object, key), cell);
            cell
        })
    }
}
