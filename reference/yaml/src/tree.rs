//! An untyped tree of a YAML document. Reading it follows aliases, applies merge keys (`<<`) and rejects
//! repeated keys.
//!
//! The parser gives out neither positions nor the spelling of a number. So each node gets an id, in the order
//! of reading, and the text is read again when either is needed.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::fmt;

use serde::de::{self, DeserializeSeed, EnumAccess, MapAccess, SeqAccess, VariantAccess, Visitor};
use serde::{Deserialize, Deserializer};

/// Identifies a key or a value. What an alias stands for gets new ids each time.
pub(crate) type NodeId = usize;

pub(crate) struct Tree {
    pub(crate) root: Node,
    pub(crate) has_merge_keys: bool,
    /// The nodes that are nulls, numbers or booleans.
    literals: Vec<NodeId>,
}

pub(crate) struct Node {
    pub(crate) id: NodeId,
    pub(crate) kind: Kind,
}

pub(crate) enum Kind {
    Null,
    /// A number or a boolean.
    Literal,
    Text(String),
    List(Vec<Node>),
    Map(Vec<(Key, Node)>),
    Tagged(String, Box<Node>),
}

pub(crate) struct Key {
    pub(crate) id: NodeId,
    pub(crate) name: String,
    is_merge: bool,
}

impl Tree {
    pub(crate) fn read(text: &str) -> serde_yaml::Result<Tree> {
        let mut reader = Reader::new(text);
        let root = reader.read()?;
        Ok(Tree { root, has_merge_keys: reader.has_merge_keys, literals: reader.literals })
    }

    /// How each null, number and boolean is written in `text`. Where text is expected, `1.50` is not `1.5`.
    pub(crate) fn spellings(&self, text: &str) -> serde_yaml::Result<BTreeMap<NodeId, String>> {
        let spellings = self.literals.iter().map(|&id| (id, String::new())).collect();
        let mut reader = Reader { spellings, ..Reader::new(text) };
        reader.read().map(|_| reader.spellings)
    }
}

/// The line of a node of `text`. The parser does report the position of an error, so this provokes one there.
pub(crate) fn line_of_node(text: &str, id: NodeId) -> Option<usize> {
    let error = Reader { fail_at: Some(id), ..Reader::new(text) }.read().err()?;
    Some(error.location()?.line())
}

/// The limit on alias expansion. Nested aliases can otherwise make a small file exhaust memory.
const MAX_NODES_PER_BYTE: usize = 64;

#[derive(Default)]
struct Reader<'de> {
    text: &'de str,
    next_id: NodeId,
    has_merge_keys: bool,
    literals: Vec<NodeId>,
    /// The nodes to read as they are spelled.
    spellings: BTreeMap<NodeId, String>,
    fail_at: Option<NodeId>,
}

impl<'de> Reader<'de> {
    fn new(text: &'de str) -> Reader<'de> {
        Reader { text, ..Reader::default() }
    }

    fn read(&mut self) -> serde_yaml::Result<Node> {
        let parser = serde_yaml::Deserializer::from_str(self.text);
        self.deserialize(parser)
    }

    fn new_id(&mut self) -> NodeId {
        self.next_id += 1;
        self.next_id
    }

    fn literal<E>(&mut self, kind: Kind) -> Result<Kind, E> {
        self.literals.push(self.next_id);
        Ok(kind)
    }
}

impl<'de> DeserializeSeed<'de> for &mut Reader<'de> {
    type Value = Node;

    fn deserialize<D: Deserializer<'de>>(self, from: D) -> Result<Node, D::Error> {
        let id = self.new_id();
        if id > self.text.len().saturating_mul(MAX_NODES_PER_BYTE) {
            return Err(de::Error::custom("the aliases expand to too many values"));
        }
        let kind = if self.fail_at == Some(id) {
            match from.deserialize_any(Fail)? {}
        } else if let Some(spelling) = self.spellings.get_mut(&id) {
            *spelling = String::deserialize(from)?;
            Kind::Literal
        } else {
            from.deserialize_any(self)?
        };
        Ok(Node { id, kind })
    }
}

macro_rules! visit_literals {
    ($($method:ident($type:ty)),*) => {
        $(fn $method<E: de::Error>(self, _: $type) -> Result<Kind, E> {
            self.literal(Kind::Literal)
        })*
    };
}

impl<'de> Visitor<'de> for &mut Reader<'de> {
    type Value = Kind;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a value")
    }

    visit_literals!(visit_bool(bool), visit_f64(f64));
    visit_literals!(visit_i64(i64), visit_u64(u64), visit_i128(i128), visit_u128(u128));

    fn visit_unit<E: de::Error>(self) -> Result<Kind, E> {
        self.literal(Kind::Null)
    }

    /// An empty document.
    fn visit_none<E: de::Error>(self) -> Result<Kind, E> {
        Ok(Kind::Null)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Kind, E> {
        Ok(Kind::Text(text.to_owned()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Kind, A::Error> {
        let items = std::iter::from_fn(|| items.next_element_seed(&mut *self).transpose());
        items.collect::<Result<_, _>>().map(Kind::List)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Kind, A::Error> {
        let (mut entries, mut seen) = (Vec::new(), HashSet::new());
        while let Some(key) = map.next_key_seed(KeyReader { reader: self, seen: &mut seen })? {
            let value = map.next_value_seed(&mut *self)?;
            entries.push((key, value));
        }
        if !entries.iter().any(|(key, _)| key.is_merge) {
            return Ok(Kind::Map(entries));
        }
        self.has_merge_keys = true;
        Ok(Kind::Map(merge(entries)))
    }

    fn visit_enum<A: EnumAccess<'de>>(self, tagged: A) -> Result<Kind, A::Error> {
        let (tag, value) = tagged.variant()?;
        Ok(Kind::Tagged(tag, Box::new(value.newtype_variant_seed(self)?)))
    }
}

/// Puts the entries of the merged maps in the place of `<<`. A map's own keys win, and then the earlier
/// map's. A `<<` that has no maps for its value stays, for [`Tree::misused_merge_key`] to find.
fn merge(entries: Vec<(Key, Node)>) -> Vec<(Key, Node)> {
    let is_map = |node: &Node| matches!(node.kind, Kind::Map(_));
    let (mut merged, mut places) = (Vec::new(), HashMap::new());
    let mut add = |entry: (Key, Node), overrides: bool| {
        let place = *places.entry(entry.0.name.clone()).or_insert(merged.len());
        match merged.get_mut(place) {
            None => merged.push(entry),
            Some(earlier) if overrides => *earlier = entry,
            Some(_) => {}
        }
    };
    for (key, value) in entries {
        let maps = match value.kind {
            Kind::Map(_) if key.is_merge => vec![value],
            Kind::List(items) if key.is_merge && items.iter().all(is_map) => items,
            _ => {
                add((key, value), true);
                continue;
            }
        };
        for map in maps {
            if let Kind::Map(entries) = map.kind {
                entries.into_iter().for_each(|entry| add(entry, false));
            }
        }
    }
    merged
}

impl Tree {
    /// The first `<<` whose value is not a map or a list of maps.
    pub(crate) fn misused_merge_key(&self) -> Option<&Key> {
        self.find_key(&|_, key, _| key.is_merge)
    }

    /// The first key at any depth that passes `test`, which gets the keys that lead to it, the key and its
    /// value.
    pub(crate) fn find_key(&self, test: KeyTest<'_>) -> Option<&Key> {
        self.root.find_key(&mut Vec::new(), test)
    }
}

type KeyTest<'a> = &'a dyn Fn(&[&str], &Key, &Node) -> bool;

impl Node {
    fn find_key<'t>(&'t self, path: &mut Vec<&'t str>, test: KeyTest<'_>) -> Option<&'t Key> {
        match &self.kind {
            Kind::Null | Kind::Literal | Kind::Text(_) => None,
            Kind::Tagged(_, value) => value.find_key(path, test),
            Kind::List(items) => items.iter().find_map(|item| item.find_key(path, test)),
            Kind::Map(entries) => entries.iter().find_map(|(key, value)| {
                path.push(&key.name);
                let found = if test(path, key, value) { Some(key) } else { value.find_key(path, test) };
                path.pop();
                found
            }),
        }
    }
}

/// Reads one key of a map. An error that is raised here has the key's own line.
struct KeyReader<'a, 'de> {
    reader: &'a mut Reader<'de>,
    seen: &'a mut HashSet<String>,
}

impl<'de> DeserializeSeed<'de> for KeyReader<'_, 'de> {
    type Value = Key;

    fn deserialize<D: Deserializer<'de>>(self, from: D) -> Result<Key, D::Error> {
        if Some(self.reader.new_id()) == self.reader.fail_at {
            match from.deserialize_any(Fail)? {}
        }
        from.deserialize_str(self)
    }
}

impl<'de> Visitor<'de> for KeyReader<'_, 'de> {
    type Value = Key;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("text")
    }

    fn visit_str<E: de::Error>(self, name: &str) -> Result<Key, E> {
        if !self.seen.insert(name.to_owned()) {
            return Err(E::custom(format!("duplicate key `{name}`")));
        }
        Ok(Key { id: self.reader.next_id, name: name.to_owned(), is_merge: false })
    }

    /// `name` is a slice of the document, so what precedes it shows whether it is quoted. `"<<"` is an
    /// ordinary key.
    fn visit_borrowed_str<E: de::Error>(self, name: &'de str) -> Result<Key, E> {
        let text = self.reader.text;
        let before = text.get(..name.as_ptr().addr().wrapping_sub(text.as_ptr().addr()));
        let is_merge = name == "<<" && !before.is_some_and(|before| before.ends_with(['"', '\'']));
        Ok(Key { is_merge, ..self.visit_str::<E>(name)? })
    }
}

/// A visitor that fails on every value, to make the parser report its current position.
struct Fail;

impl Visitor<'_> for Fail {
    type Value = std::convert::Infallible;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("nothing")
    }
}
