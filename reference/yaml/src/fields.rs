//! Functions for serde's `deserialize_with` attribute, each of which reads one field.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::{self, Display};
use std::marker::PhantomData;
use std::str::FromStr;

use serde::de::{self, MapAccess, Visitor};
use serde::{Deserialize, Deserializer};

/// Reads a scalar through `FromStr`. Unlike `try_from`, this keeps the scalar's own line in an error.
pub fn deserialize_from_str<'de, T: FromStr<Err: Display>, D: Deserializer<'de>>(
    from: D,
) -> Result<T, D::Error> {
    struct Parser<T>(PhantomData<T>);
    impl<T: FromStr<Err: Display>> Visitor<'_> for Parser<T> {
        type Value = T;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("text")
        }

        fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
            text.parse().map_err(E::custom)
        }
    }
    from.deserialize_str(Parser(PhantomData))
}

/// Reads an optional key as `Some` whenever it is present. serde would read a bare `stdout:` as `None`, which
/// would silently disable that check.
pub fn deserialize_some<'de, T: Deserialize<'de>, D: Deserializer<'de>>(
    from: D,
) -> Result<Option<T>, D::Error> {
    T::deserialize(from).map(Some)
}

/// Reads the entries of a map in order. Two keys that deserialize to the same value are an error, where serde
/// would silently keep the last.
pub fn deserialize_pairs<'de, K, V, D>(from: D) -> Result<Vec<(K, V)>, D::Error>
where
    K: Deserialize<'de> + Ord + Display,
    V: Deserialize<'de>,
    D: Deserializer<'de>,
{
    struct Pairs<K, V>(PhantomData<(K, V)>);
    impl<'de, K: Deserialize<'de> + Ord + Display, V: Deserialize<'de>> Visitor<'de> for Pairs<K, V> {
        type Value = Vec<(K, V)>;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("keys and values")
        }

        fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
            let pairs =
                std::iter::from_fn(|| map.next_entry().transpose()).collect::<Result<Self::Value, _>>()?;
            let mut seen = BTreeSet::new();
            if let Some((key, _)) = pairs.iter().find(|(key, _)| !seen.insert(key)) {
                return Err(de::Error::custom(format!("duplicate key `{key}`")));
            }
            Ok(pairs)
        }
    }
    from.deserialize_map(Pairs(PhantomData))
}

/// [`deserialize_pairs`] as a map.
pub fn deserialize_unique_map<'de, K, V, D>(from: D) -> Result<BTreeMap<K, V>, D::Error>
where
    K: Deserialize<'de> + Ord + Display,
    V: Deserialize<'de>,
    D: Deserializer<'de>,
{
    deserialize_pairs(from).map(BTreeMap::from_iter)
}

/// Reads a list of strings. A single string is read as a list of one, and a missing value as an empty list.
pub fn deserialize_string_list<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<String>, D::Error> {
    struct Texts;
    impl<'de> Visitor<'de> for Texts {
        type Value = Vec<String>;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("a sequence")
        }

        fn visit_unit<E: de::Error>(self) -> Result<Vec<String>, E> {
            Ok(Vec::new())
        }

        fn visit_str<E: de::Error>(self, text: &str) -> Result<Vec<String>, E> {
            Ok(vec![text.to_owned()])
        }

        fn visit_seq<A: de::SeqAccess<'de>>(self, mut items: A) -> Result<Vec<String>, A::Error> {
            std::iter::from_fn(|| items.next_element().transpose()).collect()
        }
    }
    from.deserialize_any(Texts)
}
