//! Where the entries of a cache folder are: on disk, or in memory for tests.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::{env, fs};

/// A place for entries. It need not be trusted to keep them whole.
pub trait Storage: Send + Sync {
    /// Bytes that differ between any two builds of the compiler.
    fn compiler(&self) -> &[u8];

    /// The bytes at a path, if there are any.
    fn read(&self, path: &Path) -> Option<Vec<u8>>;

    /// Puts bytes at a path in one step, making its folder if need be.
    fn write(&self, path: &Path, bytes: &[u8]) -> io::Result<()>;
}

/// The real file system.
#[derive(Clone, Debug)]
pub struct DiskStorage {
    compiler: String,
}

impl DiskStorage {
    /// Storage for the running executable, which is known by its path, its size and its times. A version number
    /// would stay the same across a change to the compiler, and hashing the file takes longer than most builds.
    pub fn new() -> io::Result<DiskStorage> {
        let path = env::current_exe()?;
        let file = fs::metadata(&path)?;
        #[cfg(unix)]
        let changed =
            (std::os::unix::fs::MetadataExt::ctime(&file), std::os::unix::fs::MetadataExt::ctime_nsec(&file));
        #[cfg(not(unix))]
        let changed = file.created().ok();
        Ok(DiskStorage { compiler: format!("{:?}", (path, file.len(), file.modified()?, changed)) })
    }
}

impl Storage for DiskStorage {
    fn compiler(&self) -> &[u8] {
        self.compiler.as_bytes()
    }

    fn read(&self, path: &Path) -> Option<Vec<u8>> {
        // A pipe or a device might never end.
        path.is_file().then(|| fs::read(path).ok())?
    }

    /// It does not wait for the disk: what a crash leaves of an entry fails its checksum.
    fn write(&self, path: &Path, bytes: &[u8]) -> io::Result<()> {
        let folder = path.parent().unwrap_or(path);
        fs::create_dir_all(folder)?;
        // Made as any file is, so that whoever shares the folder can read it.
        let mut file = tempfile::Builder::new().make_in(folder, |path| fs::File::create_new(path))?;
        file.write_all(bytes)?;
        file.persist(path).map(drop).map_err(|failure| failure.error)
    }
}

/// Entries in memory. Its clones share them, as processes share a folder.
#[derive(Clone, Debug, Default)]
pub struct MemoryStorage {
    compiler: Vec<u8>,
    entries: Arc<Mutex<BTreeMap<PathBuf, Vec<u8>>>>,
}

impl MemoryStorage {
    /// The same entries, as a build of the compiler that no earlier one equals would find them.
    pub fn for_next_compiler(&self) -> MemoryStorage {
        MemoryStorage { compiler: [&self.compiler[..], b"+"].concat(), entries: self.entries.clone() }
    }

    /// The entries, to look at or to damage.
    pub fn entries(&self) -> MutexGuard<'_, BTreeMap<PathBuf, Vec<u8>>> {
        self.entries.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Storage for MemoryStorage {
    fn compiler(&self) -> &[u8] {
        &self.compiler
    }

    fn read(&self, path: &Path) -> Option<Vec<u8>> {
        self.entries().get(path).cloned()
    }

    fn write(&self, path: &Path, bytes: &[u8]) -> io::Result<()> {
        self.entries().insert(path.to_owned(), bytes.to_vec());
        Ok(())
    }
}
