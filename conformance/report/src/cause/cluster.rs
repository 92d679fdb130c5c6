//! Agglomerative clustering with average linkage.

/// Groups the indices of a symmetric matrix. The two groups whose members are most similar on average are
/// merged, for as long as that average reaches `threshold`. Averaging keeps one failure that resembles two
/// groups from joining them.
///
/// This is the nearest-neighbour chain algorithm, which takes quadratic time.
pub(super) fn by_average(mut similarity: Vec<Vec<f32>>, threshold: f32) -> Vec<Vec<usize>> {
    let mut groups: Vec<Vec<usize>> = (0..similarity.len()).map(|index| vec![index]).collect();
    // The groups that may still grow, and a path through them on which each is the nearest to the one before.
    let (mut open, mut chain): (Vec<usize>, _) = ((0..groups.len()).collect(), Vec::new());
    while let Some(last) = chain.pop().or(open.first().copied()) {
        let (row, previous) = (&similarity[last], chain.last().copied());
        // A tie goes to the previous group, or the chain could run in a circle.
        let others = previous.into_iter().chain(open.iter().copied().filter(|&other| other != last));
        let nearest = others.reduce(|best, other| if row[other] > row[best] { other } else { best });
        match nearest.filter(|&nearest| row[nearest] >= threshold) {
            None => open.retain(|&it| it != last),
            Some(nearest) if Some(nearest) != previous => chain.extend([last, nearest]),
            Some(kept) => {
                chain.pop();
                open.retain(|&it| it != last);
                let merged = std::mem::take(&mut groups[last]);
                let share = merged.len() as f32 / (merged.len() + groups[kept].len()) as f32;
                for &other in &open {
                    let (old, added) = (similarity[kept][other], similarity[last][other]);
                    similarity[kept][other] = old + share * (added - old);
                    similarity[other][kept] = similarity[kept][other];
                }
                groups[kept].extend(merged);
            }
        }
    }
    groups.retain(|group| !group.is_empty());
    groups
}

#[cfg(test)]
mod tests {
    use super::by_average;

    fn groups(similarity: &[&[f32]]) -> Vec<Vec<usize>> {
        let mut groups = by_average(similarity.iter().map(|row| row.to_vec()).collect(), 0.5);
        groups.iter_mut().for_each(|group| group.sort());
        groups.sort();
        groups
    }

    #[test]
    fn an_item_that_resembles_two_others_joins_only_the_nearer() {
        assert_eq!(groups(&[&[1.0, 0.8, 0.0], &[0.8, 1.0, 0.9], &[0.0, 0.9, 1.0]]), [vec![0], vec![1, 2]]);
    }

    #[test]
    fn equal_items_become_one_group() {
        assert_eq!(groups(&[&[0.5; 4][..]; 4]), [[0, 1, 2, 3]]);
        assert!(groups(&[]).is_empty());
    }
}
