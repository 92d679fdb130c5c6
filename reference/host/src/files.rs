//! The file systems that sources are read from: the disk, memory, or an editor's buffers on top of either.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::io::{self, Read};
use std::path::{Component, Path, PathBuf};
use std::{fs, path};

use rustc_hash::{FxHashMap, FxHashSet};

/// The operations on a file system that compiling needs.
pub trait Files {
    /// The one absolute path of a file or folder that exists, with no `.`, `..` or symbolic link in it.
    fn canonicalize(&self, path: &Path) -> io::Result<PathBuf>;

    /// The bytes of the file at a canonical path.
    fn read(&self, path: &Path) -> io::Result<Vec<u8>>;
}

/// The real file system.
#[derive(Clone, Copy, Debug, Default)]
pub struct DiskFiles;

/// More bytes than any legal source has, even in UTF-16. Reading stops here, so that an endless file is
/// reported as too large.
const MAX_BYTES_READ: u64 = 2 * lx_syntax::limits::SOURCE_BYTES as u64 + 4;

impl Files for DiskFiles {
    fn canonicalize(&self, path: &Path) -> io::Result<PathBuf> {
        // Spec: module.path.symlink
        fs::canonicalize(path)
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let (mut file, mut bytes) = (fs::File::open(path)?, Vec::new());
        (&mut file).take(MAX_BYTES_READ).read_to_end(&mut bytes)?;
        // An object may be larger than any source.
        if lx_bytecode::is_object(&bytes) && file.metadata()?.is_file() {
            file.read_to_end(&mut bytes)?;
        }
        Ok(bytes)
    }
}

/// Files and symbolic links in memory. A relative path starts at `/`, and a folder exists if something is in
/// it.
#[derive(Clone, Debug, Default)]
pub struct MemoryFiles {
    /// Paths are kept as the text of their [`normalized`] form, which is much cheaper to compare than a
    /// `Path`.
    entries: FxHashMap<OsString, Entry>,
    folders: FxHashSet<OsString>,
}

#[derive(Clone, Debug)]
enum Entry {
    File(Vec<u8>),
    Link(PathBuf),
}

/// The most symbolic links that are followed in one path. Linux has the same limit.
const MAX_LINKS: usize = 40;

impl MemoryFiles {
    /// Adds a file, or replaces what is there.
    pub fn insert(&mut self, path: impl AsRef<Path>, bytes: impl Into<Vec<u8>>) {
        self.add(path.as_ref(), Entry::File(bytes.into()));
    }

    /// Adds a symbolic link. A relative `target` starts at the link's folder.
    pub fn symlink(&mut self, link: impl AsRef<Path>, target: impl Into<PathBuf>) {
        self.add(link.as_ref(), Entry::Link(target.into()));
    }

    /// Removes a file or a link.
    pub fn remove(&mut self, path: impl AsRef<Path>) {
        self.entries.remove(normalized(&Path::new("/").join(path)).as_os_str());
    }

    fn add(&mut self, path: &Path, entry: Entry) {
        let path = normalized(&Path::new("/").join(path));
        self.folders.extend(path.ancestors().skip(1).map(OsString::from));
        self.entries.insert(path.into(), entry);
    }

    // Spec: module.path.symlink
    fn follow(&self, at: &mut PathBuf, path: &Path, links: &mut usize) -> io::Result<()> {
        for component in path.components() {
            if component != Component::RootDir && !self.folders.contains(at.as_os_str()) {
                return Err(io::ErrorKind::NotADirectory.into());
            }
            match component {
                Component::CurDir => continue,
                Component::ParentDir => _ = at.pop(),
                _ => at.push(component),
            }
            match self.entries.get(at.as_os_str()) {
                Some(Entry::Link(_)) if *links == MAX_LINKS => {
                    return Err(io::Error::other("too many symbolic links"));
                }
                Some(Entry::Link(target)) => {
                    *links += 1;
                    at.pop();
                    self.follow(at, target, links)?;
                }
                None if !self.folders.contains(at.as_os_str()) => return Err(io::ErrorKind::NotFound.into()),
                _ => {}
            }
        }
        Ok(())
    }
}

/// The path without repeated or trailing separators and inner `.`s, so that equal paths have the same text.
fn normalized(path: &Path) -> PathBuf {
    path.components().collect()
}

impl Files for MemoryFiles {
    fn canonicalize(&self, path: &Path) -> io::Result<PathBuf> {
        let mut at = PathBuf::from("/");
        self.follow(&mut at, path, &mut 0)?;
        Ok(at)
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let path = normalized(path).into_os_string();
        match self.entries.get(&path) {
            Some(Entry::File(bytes)) => Ok(bytes.clone()),
            _ if self.folders.contains(&path) => Err(io::ErrorKind::IsADirectory.into()),
            _ => Err(io::ErrorKind::NotFound.into()),
        }
    }
}

/// A file system in which unsaved texts hide the files of another one, or add to them.
#[derive(Clone, Debug, Default)]
pub struct Overlay<F> {
    below: F,
    texts: BTreeMap<PathBuf, Vec<u8>>,
}

impl<F: Files> Overlay<F> {
    /// An overlay on `below` that has no texts yet.
    pub fn new(below: F) -> Overlay<F> {
        Overlay { below, texts: BTreeMap::new() }
    }

    /// Sets the text at a path, and returns the canonical path.
    pub fn insert(&mut self, path: &Path, bytes: impl Into<Vec<u8>>) -> PathBuf {
        let path = self.locate(path);
        self.texts.insert(path.clone(), bytes.into());
        path
    }

    /// Removes the text at a path, so that the underlying file is read again.
    pub fn remove(&mut self, path: &Path) {
        self.texts.remove(&self.locate(path));
    }

    /// The canonical path that a file has, or would have if it were there.
    fn locate(&self, path: &Path) -> PathBuf {
        self.below.canonicalize(path).unwrap_or_else(|_| match (path.parent(), path.file_name()) {
            (Some(folder), Some(name)) if folder.as_os_str().is_empty() => {
                self.locate(Path::new(".")).join(name)
            }
            (Some(folder), Some(name)) => self.locate(folder).join(name),
            _ => path::absolute(path).unwrap_or_else(|_| path.to_owned()),
        })
    }
}

impl<F: Files> Files for Overlay<F> {
    fn canonicalize(&self, path: &Path) -> io::Result<PathBuf> {
        self.below.canonicalize(path).or_else(|missing| {
            Some(self.locate(path)).filter(|path| self.texts.contains_key(path)).ok_or(missing)
        })
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        // Spec: editor.buffers, editor.buffers.current
        self.texts.get(path).map_or_else(|| self.below.read(path), |bytes| Ok(bytes.clone()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_spelling_of_a_path_names_the_same_file_in_memory() {
        let spellings = ["/a/b.lx", "/a//b.lx", "/./a/./b.lx", "/a/b.lx/"].map(Path::new);
        for written in spellings {
            let mut files = MemoryFiles::default();
            files.insert(written, "1");
            for asked in spellings {
                assert_eq!(files.canonicalize(asked).unwrap().as_os_str(), "/a/b.lx");
                assert_eq!(files.read(asked).unwrap(), b"1");
            }
            assert_eq!(files.read(Path::new("/a/")).unwrap_err().kind(), io::ErrorKind::IsADirectory);
            files.remove("a//b.lx");
            assert_eq!(files.read(written).unwrap_err().kind(), io::ErrorKind::NotFound);
        }
    }
}
