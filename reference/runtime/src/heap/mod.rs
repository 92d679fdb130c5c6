//! The heap of one run, and its mark-and-sweep collector.
//!
//! Allocation never triggers a collection. An engine collects only at safe points, where it can enumerate all
//! of its roots, so a builtin may keep values in ordinary Rust variables.

mod arena;
mod fiber;
mod objects;
mod table;

use std::hash::BuildHasher;
use std::ops::{Index, IndexMut};

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use self::arena::Arena;
pub use self::fiber::{Fiber, FiberState, Suspended};
use self::objects::Str;
pub use self::objects::{Closure, Enum};
pub use self::table::Table;
use crate::{ArrayId, CellId, ClosureId, EnumId, FiberId, MapId, Resource, StrId, Trap, Value, View};

/// Below this size a collection is not worth its fixed cost.
const MIN_THRESHOLD: usize = 256 << 10;
const VALUE_BYTES: usize = size_of::<Value>();
/// The estimated overhead of an object beyond its contents: its arena entry and the allocator's bookkeeping.
const OBJECT_BYTES: usize = 40;

/// The objects of one run. All of them are freed when the heap is dropped.
#[derive(Debug, Default)]
pub struct Heap {
    strings: Arena<Str>,
    arrays: Arena<Vec<Value>>,
    maps: Arena<Table>,
    enums: Arena<Enum>,
    closures: Arena<Closure>,
    fibers: Arena<Fiber>,
    cells: Arena<Value>,
    interned: HashTable<StrId>,
    /// The strings of one byte that have been asked for since the last collection, by their byte.
    single_bytes: Vec<Option<StrId>>,
    /// Roots that pipe handlers hold while a predicate runs, innermost last.
    pub(crate) handler_roots: Vec<Value>,
    /// An estimate of the bytes in use, garbage included.
    bytes: usize,
    threshold: usize,
    limit: usize,
    collect_always: bool,
}

/// Allocation.
impl Heap {
    pub(crate) fn new(limit: usize, collect_always: bool) -> Heap {
        let threshold = if collect_always { 0 } else { MIN_THRESHOLD.min(limit) };
        Heap { threshold, limit, collect_always, interned: HashTable::with_capacity(100), ..Heap::default() }
    }

    /// Interns a string of bytes.
    // Spec: eval.equal.plain, eval.string.counted
    pub fn string(&mut self, bytes: impl AsRef<[u8]> + Into<Box<[u8]>>) -> Value {
        let Heap { strings, interned, .. } = self;
        let hash = FxBuildHasher.hash_one(bytes.as_ref());
        if let Some(&known) = interned.find(hash, |id| *strings.get(id.0).bytes == *bytes.as_ref()) {
            return known.into();
        }
        self.bytes += OBJECT_BYTES + bytes.as_ref().len();
        let id = StrId(strings.add(Str { bytes: bytes.into(), hash }));
        interned.insert_unique(hash, id, |id| strings.get(id.0).hash);
        id.into()
    }

    /// Interns a string of one byte. A program that scans text makes one for each byte that it reads, so they
    /// are cached.
    #[inline]
    pub(crate) fn single_byte(&mut self, byte: u8) -> Value {
        let index = usize::from(byte);
        if let Some(&Some(known)) = self.single_bytes.get(index) {
            return known.into();
        }
        let string = self.string([byte]);
        self.single_bytes.resize(self.single_bytes.len().max(index + 1), None);
        self.single_bytes[index] = string.as_str();
        string
    }

    /// Interns a string of UTF-8 text.
    pub fn text(&mut self, text: &str) -> Value {
        self.string(text.as_bytes())
    }

    /// A new array.
    #[inline]
    pub fn array(&mut self, items: Vec<Value>) -> ArrayId {
        self.bytes += OBJECT_BYTES + items.len() * VALUE_BYTES;
        ArrayId(self.arrays.add(items))
    }

    /// A new map.
    pub fn map(&mut self, table: Table) -> MapId {
        self.bytes += table.bytes();
        MapId(self.maps.add(table))
    }

    /// A new map with these fields.
    pub fn record(&mut self, fields: &[(&str, Value)]) -> Value {
        let mut table = Table::with_capacity(fields.len());
        for &(name, value) in fields {
            table.insert(self.text(name), value);
        }
        self.map(table).into()
    }

    /// A new enum, from alternating names and values.
    pub fn enumeration(&mut self, members: &[Value]) -> Value {
        let mut object = Enum::default();
        for &[name, value] in members.as_chunks().0 {
            object.members.insert(name, value);
            object.names.insert(value, name);
        }
        self.bytes += 2 * object.members.bytes();
        EnumId(self.enums.add(object)).into()
    }

    /// A new function value.
    #[inline]
    pub fn closure(&mut self, closure: Closure) -> ClosureId {
        self.bytes += OBJECT_BYTES + closure.captures.len() * VALUE_BYTES;
        ClosureId(self.closures.add(closure))
    }

    /// A new captured variable.
    #[inline]
    pub fn cell(&mut self, value: Value) -> CellId {
        self.bytes += 2 * VALUE_BYTES;
        CellId(self.cells.add(value))
    }

    pub(crate) fn fiber(&mut self, fiber: Fiber) -> FiberId {
        self.bytes += Fiber::BYTES;
        FiberId(self.fibers.add(fiber))
    }

    /// Appends to an array.
    // Spec: limit.data
    #[inline]
    pub fn push(&mut self, array: ArrayId, value: Value) {
        self.bytes += VALUE_BYTES;
        self.arrays.get_mut(array.0).push(value);
    }

    /// Removes the last item of an array.
    pub fn pop(&mut self, array: ArrayId) -> Option<Value> {
        self.arrays.get_mut(array.0).pop()
    }

    /// Stores in a map. The key must be a number or a string.
    // Spec: limit.data
    #[inline]
    pub fn insert(&mut self, map: MapId, key: Value, value: Value) {
        if self.maps.get_mut(map.0).insert(key, value) {
            self.bytes += Table::ENTRY_BYTES;
        }
    }

    /// Counts memory that an engine has taken for its stacks, which brings the next collection nearer.
    pub fn charge(&mut self, bytes: usize) {
        self.bytes += bytes;
    }

    /// Fails if an object of this size could not fit even after a collection. Call it before building the
    /// object.
    // Spec: unspecified.memory
    #[inline]
    pub fn check_allocation(&self, bytes: usize) -> Result<(), Trap> {
        if bytes > self.limit { Err(Trap::Exhausted(Resource::Memory)) } else { Ok(()) }
    }

    /// The most bytes that may be live.
    pub(crate) fn limit(&self) -> usize {
        self.limit
    }

    /// [`Heap::check_allocation`] for an array of `length` items.
    pub fn check_array_allocation(&self, length: usize) -> Result<(), Trap> {
        self.check_allocation(length.saturating_mul(VALUE_BYTES))
    }
}

/// Collection.
impl Heap {
    /// Whether enough has been allocated that the engine should collect.
    #[inline]
    pub fn wants_collection(&self) -> bool {
        self.bytes >= self.threshold
    }

    /// Frees every object that is unreachable from `roots`. Returns the size of the heap before the
    /// collection.
    pub(crate) fn collect(&mut self, mut roots: Vec<Value>) -> Result<usize, Trap> {
        let before = self.bytes;
        self.bytes = roots.len() * VALUE_BYTES;
        // Spec: pipe.memory
        roots.extend(&self.handler_roots);
        while let Some(value) = roots.pop() {
            self.bytes += self.mark(value, &mut roots).unwrap_or(0);
        }

        let Heap { strings, interned, .. } = self;
        interned.retain(|id| strings.is_marked(id.0));
        self.single_bytes.clear();
        let entries = self.strings.sweep()
            + self.arrays.sweep()
            + self.maps.sweep()
            + self.enums.sweep()
            + self.closures.sweep()
            + self.fibers.sweep()
            + self.cells.sweep();

        self.check_allocation(self.bytes)?;
        // The next collection waits until as much has been allocated as it must visit, which keeps the total
        // cost linear.
        let growth = (self.bytes + entries * VALUE_BYTES).max(MIN_THRESHOLD).min(self.limit / 2);
        self.threshold = if self.collect_always { 0 } else { self.bytes + growth };
        Ok(before)
    }

    /// Marks one object and queues what it holds. Returns its size, unless it was marked already.
    // Spec: eval.value.alive
    fn mark(&mut self, value: Value, pending: &mut Vec<Value>) -> Option<usize> {
        let mut queue = |values: &[Value]| {
            pending.extend(values.iter().filter(|value| value.is_object()));
            OBJECT_BYTES + size_of_val(values)
        };
        let mut queue_table = |table: &Table| {
            queue(table.keys_and_values());
            table.bytes()
        };
        Some(match value.view() {
            View::Nil | View::Bool(_) | View::Number(_) | View::Native(_) => 0,
            View::Str(id) => OBJECT_BYTES + self.strings.mark(id.0)?.bytes.len(),
            View::Map(id) => queue_table(self.maps.mark(id.0)?),
            View::Enum(id) => 2 * queue_table(&self.enums.mark(id.0)?.members),
            View::Array(id) => queue(self.arrays.mark(id.0)?),
            View::Cell(id) => queue(&[*self.cells.mark(id.0)?]) - OBJECT_BYTES + VALUE_BYTES,
            // Spec: scope.closure.outlive, fiber.capture.lifetime
            View::Closure(id) => {
                let closure = self.closures.mark(id.0)?;
                queue(&[closure.name]);
                queue(&closure.captures)
            }
            View::Fiber(id) => {
                let queued = pending.len();
                self.fibers.mark(id.0)?.trace(pending);
                Fiber::BYTES + (pending.len() - queued) * VALUE_BYTES
            }
        })
    }
}

/// Implements `Index` on the heap for each handle type. Objects can grow only through methods, which account
/// for the added bytes.
macro_rules! index {
    ($($handle:ty => $arena:ident: $output:ty $(, $mut:ident)?;)*) => {$(
        impl Index<$handle> for Heap {
            type Output = $output;

            #[inline]
            fn index(&self, id: $handle) -> &$output {
                self.$arena.get(id.0)
            }
        }

        $(impl IndexMut<$handle> for Heap {
            #[inline]
            fn index_mut(&mut self, id: $handle) -> &mut $output {
                self.$arena.$mut(id.0)
            }
        })?
    )*};
}

index! {
    ArrayId => arrays: [Value], get_mut;
    MapId => maps: Table;
    EnumId => enums: Enum;
    ClosureId => closures: Closure;
    FiberId => fibers: Fiber, get_mut;
    CellId => cells: Value, get_mut;
}

impl Index<StrId> for Heap {
    type Output = [u8];

    #[inline]
    fn index(&self, id: StrId) -> &[u8] {
        &self.strings.get(id.0).bytes
    }
}
