//! Divides work between shards. A share depends only on the list of the work, never on the machine.

use std::cmp::Reverse;

use lx_campaign::Shard;

/// Every N-th item. Neighbours tend to cost about the same, so this spreads the slow ones.
pub(crate) fn share<T>(shard: Shard, items: impl IntoIterator<Item = T>) -> impl Iterator<Item = T> {
    items.into_iter().enumerate().filter(move |(index, _)| shard.takes(*index)).map(|(_, item)| item)
}

/// The indices of a shard's items, in order, for items of very different costs. Each item, from the most
/// costly on, goes to the shard that has the least so far.
pub(crate) fn share_by_cost(shard: Shard, costs: &[usize]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..costs.len()).collect();
    order.sort_by_key(|&index| Reverse(costs[index]));
    let mut loads = vec![0; shard.parts().min(costs.len() as u64) as usize];
    order.retain(|&index| {
        let lightest = (0..loads.len()).min_by_key(|&part| loads[part]).unwrap_or(0);
        loads[lightest] += costs[index];
        shard.takes(lightest)
    });
    order.sort_unstable();
    order
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shares(costs: &[usize], parts: u64) -> Vec<Vec<usize>> {
        (1..=parts).map(|part| share_by_cost(format!("{part}/{parts}").parse().unwrap(), costs)).collect()
    }

    #[test]
    fn each_item_goes_to_one_shard_and_the_costs_are_even() {
        assert_eq!(shares(&[1, 9, 2, 3, 0, 3], 2), [vec![1, 4], vec![0, 2, 3, 5]]);
        assert_eq!(shares(&[1, 2], 3), [vec![1], vec![0], vec![]]);
    }
}
