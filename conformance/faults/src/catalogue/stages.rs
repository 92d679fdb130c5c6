//! Faults of the kinds of pipe stage. Most replace one kind through the registry that embedders use.

use lx_runtime::{StageContext, Table, Trap, Value};
use lx_syntax::Kind;

use super::Injection::Stage;
use super::{Fault, output};

const ITEM: &[&str] = &["$item", "$index"];

pub(super) const FAULTS: &[Fault] = &[
    output(
        ["nil-input-is-empty", "pipe.input.array", "`map` takes nil for an empty array"],
        stages!("map" => "|: if $last == nil { [] } else { $last } |map: A"),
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
        ["items-read-ahead", "pipe.input.length", "`map` reads all its items before its first iteration"],
        Stage("map", ITEM, |stage| {
            let (items, results) = (stage.new_array(), stage.new_array());
            for index in 0..stage.length()? {
                let item = stage.item(index);
                stage.heap().push(items, item);
            }
            for index in 0..stage.heap()[items].len() {
                let item = stage.heap()[items][index];
                let result = stage.run(&[item, index.into()])?;
                stage.heap().push(results, result);
            }
            Ok(results.into())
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
        ["map-drops-nil", "pipe.map", "`map` leaves out the values that are nil"],
        stages!("map" => "|map: A |filter: $item != nil"),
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
        ["some-gives-item", "pipe.some", "`some` gives the item that it finds"],
        stages!("some" => "|find: A |: $last or false"),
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
        ["sort-ignores-case", "pipe.sort", "`sort` with a predicate compares strings without their case"],
        stages!(
            "sort" =>
                r#"|sort: { let key = A; if type(key) == "string" { tolower(key) } else { key } }"#
        ),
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
        ["sort-accepts-nan", "pipe.sort.keys", "`sort` with a predicate takes NaN for the key 0"],
        stages!("sort" => "|sort: { let key = A; if key == key { key } else { 0 } }"),
    ),
    output(
        ["groups-reversed", "pipe.group-by", "`groupBy` puts each item at the front of its group"],
        stages!(
            "groupBy" =>
                "|groupBy: A |: { for key in keys($last) { $last[key] = reverse($last[key]) }; $last }"
        ),
    ),
    output(
        ["boolean-key-grouped", "pipe.group-by.keys", "`groupBy` takes the text of a key that is a boolean"],
        stages!(
            "groupBy" =>
                r#"|groupBy: { let key = A; if type(key) == "boolean" { str(key) } else { key } }"#
        ),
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
        ["last-is-a-copy", "pipe.variable.last", "in `map`, `$last` is a copy of the input"],
        stages!("map" => r#"|: if type($last) == "array" { slice($last, 0) } else { $last } |map: A"#),
    ),
    output(
        [
            "index-counts-kept-items",
            "pipe.variable.index",
            "in `filter`, `$index` counts the items kept so far",
        ],
        Stage("filter", ITEM, |stage| {
            let kept = stage.new_array();
            for index in 0..stage.length()? {
                let (item, count) = (stage.item(index), stage.heap()[kept].len());
                if stage.run(&[item, count.into()])?.is_truthy() {
                    stage.heap().push(kept, item);
                }
            }
            Ok(kept.into())
        }),
    ),
    output(
        ["default-sets-item", "pipe.variable.own", "the default stage sets `$item` to its input"],
        Stage("", &["$item"], |stage| {
            if stage.has_predicate() { stage.run(&[stage.input()]) } else { Ok(stage.input()) }
        }),
    ),
    output(
        [
            "map-swallows-errors",
            "pipe.error.predicate",
            "an error in the predicate of `map` gives nil for that item",
        ],
        stages!("map" => "|map: Lx.pcall(fn() { A }).value"),
    ),
    output(
        ["results-not-rooted", "pipe.memory", "the collector does not see the results that `map` has so far"],
        Stage("map", ITEM, |stage| {
            let mut results = Vec::new();
            for index in 0..stage.length()? {
                let item = stage.item(index);
                results.push(stage.run(&[item, index.into()])?);
            }
            array(stage, results)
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
