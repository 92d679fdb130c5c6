//! The storage behind a cache folder: the disk, or memory for tests.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::{env, fs};

/// Reads and writes the files of a cache folder. It may lose or corrupt them, since each entry has a
/// checksum.
pub trait Storage: Send + Sync {
    /// Bytes that differ between any two builds of the compiler.
    fn compiler(&self) -> &[u8];

    /// Reads the file at a path, if there is one.
    fn read(&self, path: &Path) -> Option<Vec<u8>>;

    /// Writes a file atomically, and creates its folder if that is missing.
    fn write(&self, path: &Path, bytes: &[u8]) -> io::Result<()>;
}

/// The real file system.
#[derive(Clone, Debug)]
pub struct DiskStorage {
    compiler: String,
}

impl DiskStorage {
    /// Storage for the running executable, which is identified by its path, size and timestamps. A version
    /// number would stay the same across a change to the compiler, and hashing the file takes longer than
    /// most builds.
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
        // Read only regular files, since a pipe or a device might never end.
        path.is_file().then(|| fs::read(path).ok())?
    }

    /// The file is not synced to disk: an entry that a crash truncates fails its checksum.
    fn write(&self, path: &Path, bytes: &[u8]) -> io::Result<()> {
        let folder = path.parent().unwrap_or(path);
        fs::create_dir_all(folder)?;
        // Create the file with the default permissions, so that other users of the folder can read it.
        let mut file = tempfile::Builder::new().make_in(folder, |path| fs::File::create_new(path))?;
        file.write_all(bytes)?;
        file.persist(path).map(drop).map_err(|failure| failure.error)
    }
}

/// Storage in memory. Its clones share their entries, as processes share a folder.
#[derive(Clone, Debug, Default)]
pub struct MemoryStorage {
    compiler: Vec<u8>,
    entries: Arc<Mutex<BTreeMap<PathBuf, Vec<u8>>>>,
}

impl MemoryStorage {
    /// Storage with the same entries but a different [`Storage::compiler`], which simulates a rebuilt
    /// compiler.
    pub fn for_next_compiler(&self) -> MemoryStorage {
        MemoryStorage { compiler: [&self.compiler[..], b"+"].concat(), entries: self.entries.clone() }
    }

    /// The stored files, for a test to inspect or corrupt.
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
