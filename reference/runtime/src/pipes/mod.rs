//! Pipe stages: the registry of kinds, and the context through which a handler runs its predicate.
//!
//! The variables that a predicate sees are stored in one value, the *stage scope*: an array that holds the
//! enclosing stage scope or nil, followed by alternating names and values. An engine treats it as a local
//! variable, so a closure captures the values of the predicate call that created it.

mod kinds;

use std::sync::Arc;

use lx_syntax::Position;

use crate::{ArrayId, ErrorCode, Heap, Trap, Value};

/// The interface through which a stage handler evaluates its predicate. Each engine implements it.
pub trait Predicate {
    /// The heap of the run.
    fn heap(&mut self) -> &mut Heap;

    /// Evaluates the predicate in a stage scope. This may collect garbage.
    fn evaluate(&mut self, scope: Value) -> Result<Value, Trap>;
}

/// One stage, as it is about to run.
#[derive(Clone, Copy, Debug)]
pub struct StageCall {
    /// The kind: a string, empty for the default stage.
    pub kind: Value,
    /// The alias: a string, empty for none.
    pub alias: Value,
    /// The size argument, such as the 3 in `|window(3):`.
    pub size: Option<u32>,
    /// Whether it has a predicate.
    pub has_predicate: bool,
    /// Whether the predicate may create a closure. If not, one stage scope is reused for all its calls.
    pub may_capture: bool,
    /// Where it is written.
    pub position: Position,
    /// The scope of the chain so far: enclosing stages, and aliases.
    pub scope: Value,
    /// The input of the stage.
    pub input: Value,
}

/// The API that a stage handler uses to read its input and to run its predicate.
///
/// Running the predicate may collect garbage. The input, the variables of the current call, and every value
/// passed to [`StageContext::keep`] or made by [`StageContext::new_array`] are roots. Any other value,
/// including the result of an earlier call, must not be used after the next call starts.
pub struct StageContext<'a> {
    engine: &'a mut dyn Predicate,
    kind: &'a str,
    call: StageCall,
    scope: ArrayId,
}

/// A stage scope starts with the enclosing scope and the binding of `$last`.
const FIRST_VARIABLE: usize = 3;

impl StageContext<'_> {
    /// The input of the stage, which the predicate sees as `$last`.
    pub fn input(&self) -> Value {
        self.call.input
    }

    /// The size argument, such as the 3 in `|window(3):`.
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
    // Spec: pipe.input.array
    pub fn length(&mut self) -> Result<usize, Trap> {
        match self.input().as_array() {
            Some(items) => Ok(self.heap()[items].len()),
            None => Err(self.error(&format!("needs an array, not {}", self.input().type_of()))),
        }
    }

    /// The item at `index` of the input, or nil if the predicate has shortened it.
    // Spec: pipe.input.length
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
        // Spec: pipe.variable.closure
        let scope = if self.call.may_capture { heap.array(heap[self.scope].to_vec()) } else { self.scope };
        self.engine.evaluate(scope.into())
    }

    /// Keeps a value alive until the stage ends.
    // Spec: pipe.memory
    pub fn keep(&mut self, value: Value) {
        self.heap().handler_roots.push(value);
    }

    /// A new empty array that stays alive until the stage ends.
    pub fn new_array(&mut self) -> ArrayId {
        let array = self.heap().array(Vec::new());
        self.keep(array.into());
        array
    }

    /// A runtime error that names the stage and its position, followed by `reason`.
    // Spec: pipe.error.message
    pub fn error(&self, reason: &str) -> Trap {
        Trap::error(
            ErrorCode::BadStageInput,
            format!("stage `{}` at {} {reason}", self.kind, self.call.position),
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

    /// The name and the variables of each kind.
    pub(crate) fn iter(&self) -> impl Iterator<Item = (&str, &[String])> {
        self.0.iter().map(|kind| (&*kind.name, &*kind.variables))
    }

    /// Looks up the kind of `call` and runs its handler. See [`run_stage`](crate::run_stage).
    pub(crate) fn run(&self, engine: &mut dyn Predicate, call: StageCall) -> Result<(Value, Value), Trap> {
        let heap = engine.heap();
        let name = call.kind.as_str().map_or(&[][..], |kind| &heap[kind]);
        // Spec: pipe.kind.unknown
        let Some(kind) = self.0.iter().find(|kind| kind.name.as_bytes() == name) else {
            let message = format!("unknown stage `{}` at {}", String::from_utf8_lossy(name), call.position);
            return Err(Trap::error(ErrorCode::UnknownStage, message));
        };

        // Spec: pipe.variable.last, pipe.variable.own
        let mut scope = vec![call.scope, heap.text("$last"), call.input];
        scope.extend(kind.variables.iter().flat_map(|name| [heap.text(name), Value::NIL]));
        let scope = heap.array(scope);
        let handler_roots = heap.handler_roots.len();
        heap.handler_roots.push(scope.into());
        let result = (kind.handler)(&mut StageContext { engine, kind: &kind.name, call, scope });
        let heap = engine.heap();
        heap.handler_roots.truncate(handler_roots);

        let result = result?;
        // Spec: pipe.alias, pipe.alias.scope
        let aliased = call.alias.as_str().is_some_and(|alias| !heap[alias].is_empty());
        Ok((
            if aliased { heap.array(vec![call.scope, call.alias, result]).into() } else { call.scope },
            result,
        ))
    }
}
