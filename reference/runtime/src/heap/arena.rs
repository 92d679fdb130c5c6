//! Storage for the objects of one kind.

/// Objects by index. A freed entry holds the default object until it is used again.
#[derive(Debug, Default)]
pub(super) struct Arena<T> {
    entries: Vec<T>,
    marked: Vec<bool>,
    free: Vec<u32>,
}

impl<T: Default> Arena<T> {
    #[inline]
    pub(super) fn add(&mut self, object: T) -> u32 {
        if let Some(index) = self.free.pop() {
            self.entries[index as usize] = object;
            return index;
        }
        self.entries.push(object);
        self.marked.push(false);
        self.entries.len() as u32 - 1
    }

    #[inline]
    pub(super) fn get(&self, index: u32) -> &T {
        &self.entries[index as usize]
    }

    #[inline]
    pub(super) fn get_mut(&mut self, index: u32) -> &mut T {
        &mut self.entries[index as usize]
    }

    /// Marks an object, and returns it if it was not marked yet.
    #[inline]
    pub(super) fn mark(&mut self, index: u32) -> Option<&T> {
        let was_marked = std::mem::replace(&mut self.marked[index as usize], true);
        (!was_marked).then(|| &self.entries[index as usize])
    }

    pub(super) fn is_marked(&self, index: u32) -> bool {
        self.marked[index as usize]
    }

    /// Frees what is not marked, clears the marks, and returns how many entries the next sweep will visit.
    pub(super) fn sweep(&mut self) -> usize {
        let in_use = self.marked.iter().rposition(|&marked| marked).map_or(0, |last| last + 1);
        self.entries.truncate(in_use);
        self.marked.truncate(in_use);
        self.free.clear();
        // Sweep backwards, so that low indices are reused first and the end of the arena can be truncated
        // later.
        for (index, (entry, marked)) in self.entries.iter_mut().zip(&mut self.marked).enumerate().rev() {
            if !std::mem::take(marked) {
                *entry = T::default();
                self.free.push(index as u32);
            }
        }
        in_use
    }
}
