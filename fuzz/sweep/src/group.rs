//! Groups the failing points of a table by their coordinates, with no further run.
//!
//! A dimension lists its simplest choices first. If a failing point has a neighbour that fails in the same
//! way and differs only by a simpler choice in one dimension, then the difference is taken not to matter, and
//! the point joins that neighbour's group. So a group is led by a point that no single step can simplify.

use std::collections::BTreeMap;

use crate::Table;
use crate::grid::Point;

/// The leader of each group, with the number of points in the group. `failing` has each point's symptom.
pub(crate) fn groups<'a, S: PartialEq>(
    table: &Table,
    failing: impl IntoIterator<Item = (&'a Point, S)>,
) -> BTreeMap<&'a Point, usize> {
    let is_movable = |&index: &usize| !table.distinct.contains(&table.dimensions[index].name);
    let movable: Vec<usize> = (0..table.dimensions.len()).filter(is_movable).collect();
    let mut placed = rustc_hash::FxHashMap::<&Point, (S, &Point)>::default();
    let mut sizes = BTreeMap::new();
    // In sorted order, every simpler neighbour comes before its point.
    for (point, symptom) in failing.into_iter().collect::<BTreeMap<_, _>>() {
        let simplest_neighbour = |&dimension: &usize| {
            let mut neighbour = point.clone();
            (0..point[dimension]).find_map(|choice| {
                neighbour[dimension] = choice;
                placed.get(&neighbour).filter(|(it, _)| *it == symptom).map(|&(_, leader)| (choice, leader))
            })
        };
        let leader = movable.iter().filter_map(simplest_neighbour).min().map_or(point, |(_, leader)| leader);
        placed.insert(point, (symptom, leader));
        *sizes.entry(leader).or_default() += 1;
    }
    sizes
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use super::*;

    fn check(distinct: &str, failing: &[([usize; 2], char)], expected: &[([usize; 2], usize)]) {
        let text = format!(
            "{{version: 1, tables: {{t: {{about: t, dimensions: {{x: [0..3], y: [0..3]}}, check: t, \
            distinct: [{distinct}]}}}}}}"
        );
        let table = Table::decode(Path::new("t"), text.as_bytes()).unwrap().remove(0);
        let failing: Vec<(Point, char)> = failing.iter().map(|(point, it)| (point.to_vec(), *it)).collect();
        let found = groups(&table, failing.iter().map(|(point, symptom)| (point, symptom)));
        let found: Vec<_> = found.into_iter().map(|(point, size)| ([point[0], point[1]], size)).collect();
        assert_eq!(found, expected);
    }

    #[test]
    fn a_dimension_that_does_not_matter_makes_no_group() {
        check("", &[([2, 3], 'a'), ([2, 0], 'a'), ([2, 1], 'a'), ([3, 1], 'a')], &[([2, 0], 4)]);
    }

    #[test]
    fn symptoms_distinct_dimensions_and_distance_keep_groups_apart() {
        check("", &[([2, 0], 'a'), ([2, 1], 'b')], &[([2, 0], 1), ([2, 1], 1)]);
        check("x", &[([1, 0], 'a'), ([2, 0], 'a'), ([2, 1], 'a')], &[([1, 0], 1), ([2, 0], 2)]);
        check("", &[([1, 2], 'a'), ([2, 1], 'a')], &[([1, 2], 1), ([2, 1], 1)]);
    }
}
