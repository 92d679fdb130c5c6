//! The thirteen built-in kinds of stage. They use only the public [`StageContext`] API, as an embedder's
//! kinds do.

use super::{StageContext, StageKinds};
use crate::{Table, Trap, Type, Value, View};

const DEFAULT_SIZE: usize = 2;

impl StageKinds {
    pub(crate) fn standard() -> StageKinds {
        const ITEM: &[&str] = &["$item", "$index"];
        let mut kinds = StageKinds::default();
        // Spec: pipe.default
        kinds.register(
            "",
            &[],
            |stage| if stage.has_predicate() { stage.run(&[]) } else { Ok(stage.input()) },
        );
        kinds.register("map", ITEM, map);
        kinds.register("flatMap", ITEM, flat_map);
        kinds.register("filter", ITEM, filter);
        kinds.register("reduce", &["$acc", "$item", "$index"], reduce);
        // Spec: pipe.find
        kinds.register("find", ITEM, |stage| Ok(search(stage, true)?.unwrap_or_default()));
        // Spec: pipe.some
        kinds.register("some", ITEM, |stage| Ok(search(stage, true)?.is_some().into()));
        // Spec: pipe.every
        kinds.register("every", ITEM, |stage| Ok(search(stage, false)?.is_none().into()));
        kinds.register("unique", ITEM, unique);
        kinds.register("sort", ITEM, sort);
        kinds.register("groupBy", ITEM, group_by);
        kinds.register("window", &["$window", "$index"], window);
        kinds.register("chunk", &["$chunk", "$index"], chunk);
        kinds
    }
}

/// The item at `index`, and the predicate's result for it. Without a predicate, the result is the item
/// itself.
// Spec: pipe.variable.index
#[inline]
fn apply_predicate(stage: &mut StageContext<'_>, index: usize) -> Result<(Value, Value), Trap> {
    let item = stage.item(index);
    Ok((item, if stage.has_predicate() { stage.run(&[item, index.into()])? } else { item }))
}

// Spec: pipe.map, pipe.input.unchanged
fn map(stage: &mut StageContext<'_>) -> Result<Value, Trap> {
    let results = stage.new_array();
    for index in 0..stage.length()? {
        let (_, result) = apply_predicate(stage, index)?;
        stage.heap().push(results, result);
    }
    Ok(results.into())
}

// Spec: pipe.flat-map
fn flat_map(stage: &mut StageContext<'_>) -> Result<Value, Trap> {
    let results = stage.new_array();
    for index in 0..stage.length()? {
        let (_, result) = apply_predicate(stage, index)?;
        let heap = stage.heap();
        let parts = result.as_array().map_or_else(|| vec![result], |parts| heap[parts].to_vec());
        parts.into_iter().for_each(|part| heap.push(results, part));
    }
    Ok(results.into())
}

// Spec: pipe.filter
fn filter(stage: &mut StageContext<'_>) -> Result<Value, Trap> {
    let kept = stage.new_array();
    for index in 0..stage.length()? {
        let (item, result) = apply_predicate(stage, index)?;
        if result.is_truthy() {
            stage.heap().push(kept, item);
        }
    }
    Ok(kept.into())
}

// Spec: pipe.reduce
fn reduce(stage: &mut StageContext<'_>) -> Result<Value, Trap> {
    let mut total = stage.item(0);
    for index in 1..stage.length()? {
        let item = stage.item(index);
        total = stage.run(&[total, item, index.into()])?;
    }
    Ok(total)
}

/// The first item for which the predicate's truthiness is `wanted`. The predicate is not called for later
/// items.
// Spec: pipe.short-circuit
fn search(stage: &mut StageContext<'_>, wanted: bool) -> Result<Option<Value>, Trap> {
    for index in 0..stage.length()? {
        let (item, result) = apply_predicate(stage, index)?;
        if result.is_truthy() == wanted {
            return Ok(Some(item));
        }
    }
    Ok(None)
}

/// Pairs every item with the predicate's result for it, and roots both until the stage ends.
fn keyed(stage: &mut StageContext<'_>) -> Result<Vec<(Value, Value)>, Trap> {
    let length = stage.length()?;
    let rooted_pair = |index| {
        let (item, key) = apply_predicate(stage, index)?;
        stage.keep(item);
        stage.keep(key);
        Ok((item, key))
    };
    (0..length).map(rooted_pair).collect()
}

// Spec: pipe.unique
fn unique(stage: &mut StageContext<'_>) -> Result<Value, Trap> {
    let mut seen = Table::default();
    let firsts = keyed(stage)?.into_iter().filter(|&(_, key)| seen.insert(key, Value::NIL));
    Ok(stage.heap().array(firsts.map(|(item, _)| item).collect()).into())
}

// Spec: pipe.sort
fn sort(stage: &mut StageContext<'_>) -> Result<Value, Trap> {
    let mut entries = keyed(stage)?;
    // Spec: pipe.sort.keys, pipe.keys.when
    let all_numbers = entries.iter().all(|(_, key)| key.as_number().is_some_and(|key| !key.is_nan()));
    if !all_numbers && !entries.iter().all(|(_, key)| key.type_of() == Type::String) {
        return Err(stage.error("needs keys that are all numbers or all strings, and no NaN"));
    }
    let heap = stage.heap();
    // Spec: pipe.sort.stable
    entries.sort_by(|(_, left), (_, right)| match (left.view(), right.view()) {
        (View::Str(left), View::Str(right)) => heap[left].cmp(&heap[right]),
        _ => left.as_number().partial_cmp(&right.as_number()).unwrap_or(std::cmp::Ordering::Equal),
    });
    Ok(heap.array(entries.into_iter().map(|(item, _)| item).collect()).into())
}

// Spec: pipe.group-by
fn group_by(stage: &mut StageContext<'_>) -> Result<Value, Trap> {
    let groups = stage.heap().map(Table::default());
    stage.keep(groups.into());
    for index in 0..stage.length()? {
        let (item, key) = apply_predicate(stage, index)?;
        // Spec: pipe.group-by.keys
        if !matches!(key.type_of(), Type::Number | Type::String) {
            return Err(
                stage.error(&format!("needs keys that are numbers or strings, not {}", key.type_of()))
            );
        }
        let heap = stage.heap();
        let group = heap[groups].get(key).as_array().unwrap_or_else(|| heap.array(Vec::new()));
        heap.insert(groups, key, group.into());
        heap.push(group, item);
    }
    Ok(groups.into())
}

// Spec: pipe.window
fn window(stage: &mut StageContext<'_>) -> Result<Value, Trap> {
    let size = stage.size().unwrap_or(DEFAULT_SIZE);
    let windows = (stage.length()? + 1).saturating_sub(size);
    segments(stage, (0..windows).map(|start| start..start + size))
}

// Spec: pipe.chunk
fn chunk(stage: &mut StageContext<'_>) -> Result<Value, Trap> {
    let (size, length) = (stage.size().unwrap_or(DEFAULT_SIZE), stage.length()?);
    segments(stage, (0..length).step_by(size).map(|start| start..length.min(start + size)))
}

/// Maps the predicate over these parts of the input.
fn segments(
    stage: &mut StageContext<'_>,
    parts: impl Iterator<Item = std::ops::Range<usize>>,
) -> Result<Value, Trap> {
    let results = stage.new_array();
    for (index, part) in parts.enumerate() {
        let items = part.map(|index| stage.item(index)).collect();
        let segment = stage.heap().array(items);
        // Spec: pipe.variable.index
        let result = stage.run(&[segment.into(), index.into()])?;
        stage.heap().push(results, result);
    }
    Ok(results.into())
}
