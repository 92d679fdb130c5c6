//! Splits output into lines, and lists into the chunks that delta debugging tries to delete.

pub(super) fn lines(text: &[u8]) -> impl DoubleEndedIterator<Item = &[u8]> {
    text.split_inclusive(|&byte| byte == b'\n')
}

/// The chunks to try deleting from a list: all of it, its halves, their halves and so on. Later chunks come
/// first, since a later item may depend on an earlier one.
pub(super) fn chunks<T>(items: &[T]) -> impl Iterator<Item = &[T]> {
    let sizes = std::iter::successors(Some(items.len().max(1)), |&size| (size > 1).then(|| size.div_ceil(2)));
    sizes.flat_map(|size| items.rchunks(size))
}
