//! Types that have one spelling in files, on the command line and in reports.

/// Defines an enum from its spellings, with `ALL`, `name`, `Display`, `FromStr`, serde and a schema.
macro_rules! spelled {
    ($(#[$meta:meta])* $vis:vis enum $name:ident { $($(#[$doc:meta])* $variant:ident = $text:literal,)* }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[derive(serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
        $vis enum $name {
            $($(#[$doc])* #[serde(rename = $text)] $variant,)*
        }

        impl $name {
            /// Every value.
            $vis const ALL: &[$name] = &[$($name::$variant,)*];

            /// The spelling.
            $vis fn name(self) -> &'static str {
                match self {
                    $($name::$variant => $text,)*
                }
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(self.name())
            }
        }

        impl std::str::FromStr for $name {
            type Err = String;

            fn from_str(text: &str) -> Result<$name, String> {
                let known = $name::ALL.iter().copied().find(|value| value.name() == text);
                known.ok_or_else(|| $crate::spelled::unknown(text, &[$($text,)*]))
            }
        }
    };
}

/// The complaint about a word that is none of `known`.
pub(crate) fn unknown(word: &str, known: &[&str]) -> String {
    match lx_yaml::closest(word, known.iter().copied()) {
        Some(meant) => format!("`{word}` is not known: did you mean `{meant}`?"),
        None => format!("`{word}` is not one of {}", known.join(", ")),
    }
}

/// Stores a type through its `Display` and `FromStr`.
macro_rules! stored_as_text {
    ($name:ident) => {
        impl serde::Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
                to.collect_str(self)
            }
        }

        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(from: D) -> Result<$name, D::Error> {
                $crate::yaml::parsed(from)
            }
        }
    };
}
