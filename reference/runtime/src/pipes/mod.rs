//! Pipe stages: the registry of kinds, and the context through which a handler runs its predicate.
//!
//! The variables that a predicate sees are one value, a *stage scope*: an array that holds the
//! enclosing scope or nil, then names and values in turn. An engine keeps it like a local variable,
//! which is how a closure keeps the values of its turn.

mod kinds;

use std::sync::Arc;

use lx_syntax::Position;

use crate::{ArrayId, ErrorCode, Heap, Library, Runtime, Trap, Value};

/// An engine's side of one stage.
pub trait Predicate {
    /// The heap of the run.
    fn heap(&mut self) -> &mut Heap;

    /// Evaluates the predicate in a stage scope. This may collect.
    fn evaluate(&mut self, scope: Value) -> Result<Value, Trap>;
}

/// One stage, as it is about to run.
#[derive(Clone, Copy, Debug)]
pub struct StageCall {
    /// The kind: a string, empty for the default stage.
    pub kind: Value,
    /// The alias: a string, empty for none.
    pub alias: Value,
    /// The size in its head.
    pub size: Option<u32>,
    /// Whether it has a predicate.
    pub has_predicate: bool,
    /// Whether the predicate may make a closure. If not, one scope serves every turn.
    pub may_capture: bool,
    /// Where it is written.
    pub position: Position,
    /// The scope of the chain so far: enclosing stages, and aliases.
    pub scope: Value,
    /// What flows in.
    pub input: Value,
}

/// Runs a stage. Gives the scope for the rest of the chain, and the stage's result.
pub fn run_stage(
    library: &Library,
    engine: &mut dyn Predicate,
    call: StageCall,
) -> Result<(Value, Value), Trap> {
    let heap = engine.heap();
    let name = call.kind.as_str().map_or(&[][..], |kind| &heap[kind]);
    let Some(kind) = library.stages.0.iter().find(|kind| kind.name.as_bytes() == name) else {
        let message = format!("unknown stage `{}` at {}", String::from_utf8_lossy(name), call.position);
        return Err(Trap::error(ErrorCode::UnknownStage, message));
    };

    let mut scope = vec![call.scope, heap.text("$last"), call.input];
    scope.extend(kind.variables.iter().flat_map(|name| [heap.text(name), Value::NIL]));
    let scope = heap.array(scope);
    let held = heap.held.len();
    heap.held.push(scope.into());
    let result = (kind.handler)(&mut StageContext { engine, kind: &kind.name, call, scope });
    let heap = engine.heap();
    heap.held.truncate(held);

    let result = result?;
    let aliased = call.alias.as_str().is_some_and(|alias| !heap[alias].is_empty());
    Ok((if aliased { heap.array(vec![call.scope, call.alias, result]).into() } else { call.scope }, result))
}

impl Runtime<'_> {
    /// The value of the stage variable `name` in a stage scope.
    #[inline]
    pub fn stage_variable(&mut self, mut scope: Value, name: Value) -> Result<Value, Trap> {
        while let Some((&enclosing, bindings)) =
            scope.as_array().and_then(|scope| self.heap[scope].split_first())
        {
            if let Some(&[_, value]) = bindings.as_chunks().0.iter().rfind(|[bound, _]| *bound == name) {
                return Ok(value);
            }
            scope = enclosing;
            // Compiled code cannot make a scope enclose itself, but an object from elsewhere can.
            self.burn_fuel()?;
        }
        let name = name.as_str().map_or(&[][..], |name| &self.heap[name]);
        Err(Trap::error(
            ErrorCode::UnknownStageVariable,
            format!("no stage binds `{}` here", String::from_utf8_lossy(name)),
        ))
    }
}

/// All that a handler can do.
///
/// Running the predicate may collect garbage. The input, the variables of that turn, and whatever was
/// passed to [`StageContext::keep`] or made by [`StageContext::new_array`] survive it, with all that they
/// hold. Any other value, an earlier turn's result included, must not be used after the next turn starts.
pub struct StageContext<'a> {
    engine: &'a mut dyn Predicate,
    kind: &'a str,
    call: StageCall,
    scope: ArrayId,
}

/// A stage scope starts with the enclosing scope and the binding of `$last`.
const FIRST_VARIABLE: usize = 3;

impl StageContext<'_> {
    /// What flows into the stage: `$last`.
    pub fn input(&self) -> Value {
        self.call.input
    }

    /// The size in the stage's head.
    pub fn size(&self) -> Option<usize> {
        self.call.size.map(|size| size as usize)
    }

    /// Whether the stage has a predicate.
    pub fn has_predicate(&self) -> bool {
        self.call.has_predicate
    }

    /// The heap of the run.
    pub fn heap(&mut self) -> &mut Heap {
        self.engine.heap()
    }

    /// The length of the input, which must be an array.
    pub fn length(&mut self) -> Result<usize, Trap> {
        match self.input().as_array() {
            Some(items) => Ok(self.heap()[items].len()),
            None => Err(self.error(&format!("needs an array, not {}", self.input().type_of()))),
        }
    }

    /// The item at `index` of the input, or nil if the predicate has shortened it.
    #[inline]
    pub fn item(&mut self, index: usize) -> Value {
        let items = self.input().as_array();
        items.and_then(|items| self.heap()[items].get(index).copied()).unwrap_or_default()
    }

    /// Runs the predicate, with `values` for the variables that the kind was registered with.
    /// A stage without a predicate gives nil.
    #[inline]
    pub fn run(&mut self, values: &[Value]) -> Result<Value, Trap> {
        if !self.has_predicate() {
            return Ok(Value::NIL);
        }
        let heap = self.engine.heap();
        for ([_, slot], &value) in heap[self.scope][FIRST_VARIABLE..].as_chunks_mut().0.iter_mut().zip(values)
        {
            *slot = value;
        }
        let scope = if self.call.may_capture { heap.array(heap[self.scope].to_vec()) } else { self.scope };
        self.engine.evaluate(scope.into())
    }

    /// Keeps a value alive until the stage ends.
    pub fn keep(&mut self, value: Value) {
        self.heap().held.push(value);
    }

    /// A new empty array that stays alive until the stage ends.
    pub fn new_array(&mut self) -> ArrayId {
        let array = self.heap().array(Vec::new());
        self.keep(array.into());
        array
    }

    /// A runtime error that names the stage and its position, then says `complaint`.
    pub fn error(&self, complaint: &str) -> Trap {
        Trap::error(
            ErrorCode::BadStageInput,
            format!("stage `{}` at {} {complaint}", self.kind, self.call.position),
        )
    }
}

type Handler = dyn Fn(&mut StageContext<'_>) -> Result<Value, Trap> + Send + Sync;

#[derive(Clone)]
struct StageKind {
    name: String,
    variables: Vec<String>,
    handler: Arc<Handler>,
}

/// The kinds of stage that a run knows.
#[derive(Clone, Default)]
pub(crate) struct StageKinds(Vec<StageKind>);

impl StageKinds {
    pub(crate) fn register(
        &mut self,
        name: &str,
        variables: &[&str],
        handler: impl Fn(&mut StageContext<'_>) -> Result<Value, Trap> + Send + Sync + 'static,
    ) {
        self.0.retain(|kind| kind.name != name);
        let variables = variables.iter().map(|&variable| variable.to_owned()).collect();
        self.0.push(StageKind { name: name.to_owned(), variables, handler: Arc::new(handler) });
    }
}
