//! Faults of pipe stages. Most replace one kind through the registry that embedders use.

use lx_runtime::{StageContext, Table, Trap, Value};
use lx_syntax::Kind;

use super::Injection::Stage;
use super::{Fault, errors, output};

const ITEM: &[&str] = &["$item", "$index"];

pub(super) const FAULTS: &[Fault] = &[
    errors(
        [
            "predicate-is-optional",
            "pipe.predicate.required",
            "a stage that needs a predicate is accepted without one",
        ],
        overlook!(RESOLVE, MissingPredicate),
    ),
    output(
        ["map-in-place", "pipe.input.unchanged", "`map` stores its results in its input"],
        Stage("map", ITEM, |stage| {
            let results = iterations(stage)?;
            if let Some(input) = stage.input().as_array() {
                stage.heap()[input].iter_mut().zip(results).for_each(|(item, (_, result))| *item = result);
            }
            Ok(stage.input())
        }),
    ),
    output(
        [
            "default-passes-through",
            "pipe.default",
            "the default stage gives its input, whatever its predicate gives",
        ],
        Stage("", &[], |stage| stage.run(&[]).map(|_| stage.input())),
    ),
    output(
        ["flat-map-drops-scalars", "pipe.flat-map", "`flatMap` drops a value that is not an array"],
        Stage("flatMap", ITEM, |stage| {
            let parts = iterations(stage)?.into_iter().filter_map(|(_, result)| result.as_array());
            let items: Vec<_> = parts.flat_map(|part| stage.heap()[part].to_vec()).collect();
            array(stage, items)
        }),
    ),
    output(
        [
            "filter-wants-true",
            "pipe.filter",
            "`filter` keeps an item only when its predicate gives `true` itself",
        ],
        Stage("filter", ITEM, |stage| {
            let kept = iterations(stage)?.into_iter().filter(|&(_, verdict)| verdict == true.into());
            array(stage, kept.map(|(item, _)| item))
        }),
    ),
    output(
        ["reduce-counts-from-zero", "pipe.reduce", "the first turn of `reduce` has `$index` 0"],
        Stage("reduce", &["$acc", "$item", "$index"], |stage| {
            (1..stage.length()?).try_fold(stage.item(0), |total, index| {
                let item = stage.item(index);
                stage.run(&[total, item, (index - 1).into()])
            })
        }),
    ),
    output(
        ["find-gives-last", "pipe.find", "`find` gives the last item that matches"],
        Stage("find", ITEM, |stage| {
            Ok(iterations(stage)?.into_iter().rfind(|(_, verdict)| verdict.is_truthy()).unwrap_or_default().0)
        }),
    ),
    output(
        ["some-takes-every-turn", "pipe.short-circuit", "`some` goes on after it has its answer"],
        Stage("some", ITEM, |stage| {
            Ok(iterations(stage)?.iter().any(|(_, verdict)| verdict.is_truthy()).into())
        }),
    ),
    output(
        ["every-of-nothing-is-false", "pipe.every", "`every` of an empty array is false"],
        Stage("every", ITEM, |stage| {
            let length = stage.length()?;
            for index in 0..length {
                if !iteration(stage, index)?.1.is_truthy() {
                    return Ok(false.into());
                }
            }
            Ok((length > 0).into())
        }),
    ),
    output(
        ["unique-keeps-last", "pipe.unique", "`unique` keeps the last item of each key"],
        Stage("unique", ITEM, |stage| {
            let mut seen = Table::default();
            let lasts: Vec<_> =
                iterations(stage)?.into_iter().rev().filter(|&(_, key)| seen.insert(key, key)).collect();
            array(stage, lasts.into_iter().rev().map(|(item, _)| item))
        }),
    ),
    output(
        ["sort-reverses-ties", "pipe.sort.stable", "`sort` reverses items with equal keys"],
        Stage("sort", ITEM, |stage| {
            let (mut entries, heap) = (iterations(stage)?, &*stage.heap());
            let text = |key: Value| key.as_str().map(|text| &heap[text]);
            let number = |key: Value| key.as_number().unwrap_or_default();
            entries.reverse();
            entries.sort_by(|(_, a), (_, b)| text(*a).cmp(&text(*b)).then(number(*a).total_cmp(&number(*b))));
            array(stage, entries.into_iter().map(|(item, _)| item))
        }),
    ),
    output(
        ["short-chunk-dropped", "pipe.chunk", "`chunk` drops a last segment that is short"],
        Stage("chunk", &["$chunk", "$index"], |stage| {
            let (size, results) = (stage.size().unwrap_or(2), stage.new_array());
            for index in 0..stage.length()? / size {
                let items: Vec<_> = (0..size).map(|offset| stage.item(index * size + offset)).collect();
                let segment = array(stage, items)?;
                let result = stage.run(&[segment, index.into()])?;
                stage.heap().push(results, result);
            }
            Ok(results.into())
        }),
    ),
    output(
        ["window-size-ignored", "pipe.window", "`window` always has the size 2"],
        rewrite!(PARSE, |site| Kind::Stage(mut stage) if site.tree.bytes(stage.kind) == b"window" => {
            stage.size = None;
            Kind::Stage(stage)
        }),
    ),
    output(
        ["alias-is-dropped", "pipe.alias", "`as $name` sets nothing"],
        rewrite!(PARSE, |_| Kind::Stage(mut stage) => {
            stage.alias = None;
            Kind::Stage(stage)
        }),
    ),
];

/// An item and what the predicate makes of it, both kept alive.
fn iteration(stage: &mut StageContext<'_>, index: usize) -> Result<(Value, Value), Trap> {
    let item = stage.item(index);
    let result = if stage.has_predicate() { stage.run(&[item, index.into()])? } else { item };
    stage.keep(item);
    stage.keep(result);
    Ok((item, result))
}

fn iterations(stage: &mut StageContext<'_>) -> Result<Vec<(Value, Value)>, Trap> {
    (0..stage.length()?).map(|index| iteration(stage, index)).collect()
}

fn array(stage: &mut StageContext<'_>, items: impl IntoIterator<Item = Value>) -> Result<Value, Trap> {
    Ok(stage.heap().array(items.into_iter().collect()).into())
}
