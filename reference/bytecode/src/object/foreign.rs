//! Reads the structure of the objects that `lx` writes: versions 0, 1 and 2. Their code is skipped, since its
//! opcodes change between commits of `lx` with no change of version.

use std::borrow::Cow;
use std::io::Read;

use rustc_hash::FxHashMap;

use super::reader::{Header, Reader};
use super::{ChunkOutline, ObjectError};

const DEBUG: u8 = 1;
const COMPRESSED: u8 = 2;
/// The cap on a decompressed payload. It is far above any real object, and stops a malicious one from
/// exhausting memory.
const MAX_INFLATED_BYTES: u64 = 256 << 20;

// Spec: object.foreign.structure
pub(super) fn read(header: &Header<'_>) -> Result<Vec<ChunkOutline>, ObjectError> {
    let payload = payload(header)?;
    let attempt = |wide_counts| Layout { header, wide_counts, paths: Vec::new() }.chunks(Reader(&payload));
    let chunks = match header.version {
        0 => attempt(false)?,
        // Version 1 has two layouts, with constant counts of one byte and of two. Only one of them is
        // consistent with the section sizes of a given object.
        1 => attempt(false).or_else(|_| attempt(true))?,
        _ => attempt(true)?,
    };
    if header.version == 0 { number_by_position(chunks) } else { number_by_id(chunks) }
}

fn payload<'a>(header: &Header<'a>) -> Result<Cow<'a, [u8]>, ObjectError> {
    let mut payload = Cow::Borrowed(header.payload);
    if header.version == 2 {
        if header.flags & COMPRESSED != 0 {
            let mut inflated = Vec::new();
            let mut stream = flate2::read::ZlibDecoder::new(header.payload).take(MAX_INFLATED_BYTES);
            stream
                .read_to_end(&mut inflated)
                .map_err(|_| ObjectError::Malformed("its payload does not inflate"))?;
            payload = Cow::Owned(inflated);
        }
        if crc32fast::hash(&payload) != header.checksum {
            return Err(ObjectError::Checksum);
        }
    }
    Ok(payload)
}

/// A chunk with its id. Its references to other chunks are still ids, not positions.
type Numbered = (usize, ChunkOutline);

fn number_by_position(chunks: Vec<Numbered>) -> Result<Vec<ChunkOutline>, ObjectError> {
    let mut chunks: Vec<ChunkOutline> = chunks.into_iter().map(|(_, chunk)| chunk).collect();
    let mut constants = 0;
    for target in chunks.iter_mut().flat_map(|chunk| &mut chunk.targets) {
        constants += 1;
        *target = constants;
    }
    if constants + 1 != chunks.len() {
        return Err(ObjectError::ConstantCount { constants, chunks: chunks.len() });
    }
    number_by_id(chunks.into_iter().enumerate().collect())
}

fn number_by_id(chunks: Vec<Numbered>) -> Result<Vec<ChunkOutline>, ObjectError> {
    let positions: FxHashMap<usize, usize> =
        chunks.iter().enumerate().map(|(position, (id, _))| (*id, position)).collect();
    let renumber = |(_, mut chunk): Numbered| {
        for id in chunk.refers_to.iter_mut().chain(&mut chunk.targets) {
            *id =
                *positions.get(id).ok_or(ObjectError::Malformed("it names a chunk that it does not have"))?;
        }
        Ok(chunk)
    };
    chunks.into_iter().map(renumber).collect()
}

struct Layout<'a> {
    header: &'a Header<'a>,
    wide_counts: bool,
    /// The table of file paths, which version 2 stores before the chunks.
    paths: Vec<String>,
}

impl Layout<'_> {
    fn chunks(mut self, payload: Reader<'_>) -> Result<Vec<Numbered>, ObjectError> {
        payload.read_to_end(|reader| {
            if self.header.version == 2 && self.header.flags & DEBUG != 0 {
                let count = reader.u16()?;
                self.paths = reader.repeat(count.into(), short_text)?;
            }
            reader.repeat(self.header.chunks, |reader| reader.section(|reader| self.chunk(reader)))
        })
    }

    fn chunk(&self, reader: &mut Reader<'_>) -> Result<Numbered, ObjectError> {
        let (kind, id) = (reader.u8()?, self.id(reader)?);
        let mut chunk = ChunkOutline::default();
        match kind {
            0 => chunk.refers_to = Some(reader.u32()? as usize),
            1 => {
                chunk.arity = reader.u8()?.into();
                chunk.upvalues = reader.u8()?.into();
                chunk.name = short_text(reader)?;
                let _code = reader.sized()?;
                chunk.targets = reader.section(|reader| self.function_constants(reader))?;
                if self.header.flags & DEBUG != 0 {
                    chunk.file = Some(self.path(&mut Reader(reader.sized()?))?);
                }
            }
            _ => return Err(ObjectError::Malformed("a chunk is neither a REF nor ACTUAL")),
        }
        Ok((id, chunk))
    }

    fn function_constants(&self, reader: &mut Reader<'_>) -> Result<Vec<usize>, ObjectError> {
        let unknown = ObjectError::Malformed("a constant is of an unknown kind");
        let count = if self.wide_counts { reader.u16()? } else { reader.u8()?.into() };
        let mut ids = Vec::new();
        for _ in 0..count {
            match reader.u8()? {
                0 => _ = reader.u8()?,
                1 => {}
                2 => _ = reader.take(size_of::<f64>())?,
                3 => match reader.u8()? {
                    1 => ids.push(self.id(reader)?),
                    3 => _ = reader.sized()?,
                    _ => return Err(unknown),
                },
                _ => return Err(unknown),
            }
        }
        Ok(ids)
    }

    /// Reads a chunk id. Version 0 stores none, so there the result is always 0.
    fn id(&self, reader: &mut Reader<'_>) -> Result<usize, ObjectError> {
        Ok(if self.header.version == 0 { 0 } else { reader.u32()? as usize })
    }

    fn path(&self, debug: &mut Reader<'_>) -> Result<String, ObjectError> {
        if self.header.version < 2 {
            return short_text(debug);
        }
        let path = self.paths.get(usize::from(debug.u16()?));
        path.cloned().ok_or(ObjectError::Malformed("a chunk names a path that the table does not have"))
    }
}

fn short_text(reader: &mut Reader<'_>) -> Result<String, ObjectError> {
    let length = reader.u16()?;
    Ok(String::from_utf8_lossy(reader.take(length.into())?).into_owned())
}
