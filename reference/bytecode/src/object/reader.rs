//! The `LX` container that every object version shares: its header, and a cursor over its fields.

use super::{HEADER_BYTES, MAGIC, ObjectError};

/// The fields of the header. Which of them mean something depends on the version.
pub(super) struct Header<'a> {
    pub(super) version: u8,
    pub(super) flags: u8,
    pub(super) chunks: u32,
    pub(super) entry: u32,
    pub(super) checksum: u32,
    pub(super) reserved: &'a [u8],
    pub(super) payload: &'a [u8],
}

impl Header<'_> {
    pub(super) fn read(bytes: &[u8]) -> Result<Header<'_>, ObjectError> {
        if !bytes.starts_with(MAGIC) {
            return Err(ObjectError::NotAnObject);
        }
        let wrong_length = |stated| ObjectError::WrongLength { stated, actual: bytes.len() };
        let (header, payload) = bytes.split_at_checked(HEADER_BYTES).ok_or(wrong_length(HEADER_BYTES))?;
        let mut fields = Reader(&header[MAGIC.len()..]);
        let (version, flags, stated) = (fields.u8()?, fields.u8()?, fields.u32()? as usize);
        // Spec: object.damage.version
        if !matches!(version, 0..=2 | super::VERSION) {
            return Err(ObjectError::UnknownVersion(version));
        }
        // Spec: object.damage.length
        if stated != bytes.len() {
            return Err(wrong_length(stated));
        }
        let (chunks, entry, checksum) = (fields.u32()?, fields.u32()?, fields.u32()?);
        Ok(Header { version, flags, chunks, entry, checksum, reserved: fields.0, payload })
    }
}

/// A cursor over the bytes that have not been read yet. Integers are little-endian.
#[derive(Clone, Copy)]
pub(super) struct Reader<'a>(pub(super) &'a [u8]);

impl<'a> Reader<'a> {
    pub(super) fn take(&mut self, length: usize) -> Result<&'a [u8], ObjectError> {
        self.0.split_off(..length).ok_or(ObjectError::Malformed("a field runs past the end of its section"))
    }

    pub(super) fn array<const N: usize>(&mut self) -> Result<[u8; N], ObjectError> {
        let mut bytes = [0; N];
        bytes.copy_from_slice(self.take(N)?);
        Ok(bytes)
    }

    pub(super) fn u8(&mut self) -> Result<u8, ObjectError> {
        self.array().map(u8::from_le_bytes)
    }

    pub(super) fn u16(&mut self) -> Result<u16, ObjectError> {
        self.array().map(u16::from_le_bytes)
    }

    pub(super) fn u32(&mut self) -> Result<u32, ObjectError> {
        self.array().map(u32::from_le_bytes)
    }

    /// Reads a 32-bit length, and then that many bytes.
    pub(super) fn sized(&mut self) -> Result<&'a [u8], ObjectError> {
        let length = self.u32()?;
        self.take(length as usize)
    }

    /// Reads a 32-bit size, and then a section of that size, which `read` must consume completely.
    pub(super) fn section<T>(
        &mut self,
        read: impl FnOnce(&mut Reader<'a>) -> Result<T, ObjectError>,
    ) -> Result<T, ObjectError> {
        Reader(self.sized()?).read_to_end(read)
    }

    /// Runs `read`, and fails unless it consumes all the remaining bytes.
    pub(super) fn read_to_end<T>(
        mut self,
        read: impl FnOnce(&mut Reader<'a>) -> Result<T, ObjectError>,
    ) -> Result<T, ObjectError> {
        let value = read(&mut self)?;
        if self.0.is_empty() {
            Ok(value)
        } else {
            Err(ObjectError::Malformed("a section is longer than its contents"))
        }
    }

    /// Reads `count` items. No capacity is reserved in advance, because `count` comes from untrusted input.
    pub(super) fn repeat<T>(
        &mut self,
        count: u32,
        mut read: impl FnMut(&mut Reader<'a>) -> Result<T, ObjectError>,
    ) -> Result<Vec<T>, ObjectError> {
        (0..count).map(|_| read(self)).collect()
    }

    /// Reads a 32-bit count, and then that many items.
    pub(super) fn list<T>(
        &mut self,
        read: impl FnMut(&mut Reader<'a>) -> Result<T, ObjectError>,
    ) -> Result<Vec<T>, ObjectError> {
        let count = self.u32()?;
        self.repeat(count, read)
    }
}
