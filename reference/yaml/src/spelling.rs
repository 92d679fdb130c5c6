//! The search behind the "did you mean" hints for keys, ids and other words that are not Lx source.

/// The candidate that `word` is most likely a misspelling of, ignoring case, or `None` if none is similar.
///
/// ```
/// use lx_yaml::closest;
///
/// assert_eq!(closest("Out", ["source", "outcome"]), Some("outcome"));
/// assert_eq!(closest("scope.hiost", ["scope.block", "scope.hoist"]), Some("scope.hoist"));
/// assert_eq!(closest("scope.shadow", ["scope.block", "scope.hoist"]), None);
/// ```
pub fn closest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word = word.to_lowercase();
    let scored = candidates.into_iter().filter_map(|it| Some((similarity(&word, &it.to_lowercase())?, it)));
    scored.max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, it)| it)
}

/// A score from 0 to 1, or `None` if the two are too different for a hint.
///
/// Jaro-Winkler similarity favours a common prefix. That suits single words, but unrelated ids of clauses and
/// cases share long prefixes, so an id must be within an edit distance of a third of its length.
fn similarity(word: &str, candidate: &str) -> Option<f64> {
    let (score, threshold) = if candidate.contains(['.', '/']) {
        (strsim::normalized_damerau_levenshtein(word, candidate), 0.66)
    } else {
        (strsim::jaro_winkler(word, candidate), 0.8)
    };
    (score > threshold).then_some(score)
}
