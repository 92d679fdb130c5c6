//! Chooses the kind of a symbol or a completion, among those that the client can show.

use lsp_types::{CompletionItemKind, SymbolKind};
use lx_editor::Role;
use serde::de::DeserializeOwned;
use serde_json::Value;

/// A client that lists no kinds has those of the protocol's first version, which are numbered up to this.
const LAST_BASIC_KIND: i32 = 18;

/// The kinds that a client has declared.
pub(crate) struct Kinds {
    symbols: Vec<SymbolKind>,
    completions: Vec<CompletionItemKind>,
}

impl Kinds {
    /// Reads them from the client's capabilities for text documents.
    pub(crate) fn declared_in(capabilities: &Value) -> Kinds {
        Kinds {
            symbols: value_set(&capabilities["documentSymbol"]["symbolKind"]),
            completions: value_set(&capabilities["completion"]["completionItemKind"]),
        }
    }

    /// A symbol must have a kind, so if none fits it gets the first that the client has.
    pub(crate) fn symbol(&self, role: Role) -> SymbolKind {
        use SymbolKind as Kind;
        let fitting: &[Kind] = match role {
            Role::Variable | Role::Parameter | Role::Keyword => &[],
            Role::Function | Role::Builtin => &[Kind::FUNCTION, Kind::METHOD],
            Role::Field => &[Kind::FIELD, Kind::PROPERTY],
            Role::Enum => &[Kind::ENUM],
            Role::Member => &[Kind::ENUM_MEMBER, Kind::CONSTANT, Kind::FIELD],
            Role::Module => &[Kind::MODULE, Kind::NAMESPACE],
        };
        let mut choices = fitting.iter().chain(&[Kind::VARIABLE]).chain(&self.symbols).copied();
        choices.find(|kind| self.symbols.contains(kind)).unwrap_or(Kind::VARIABLE)
    }

    pub(crate) fn completion(&self, role: Role) -> Option<CompletionItemKind> {
        use CompletionItemKind as Kind;
        let fitting: &[Kind] = match role {
            Role::Variable | Role::Parameter => &[Kind::VARIABLE],
            Role::Function | Role::Builtin => &[Kind::FUNCTION, Kind::METHOD],
            Role::Field => &[Kind::FIELD, Kind::PROPERTY],
            Role::Enum => &[Kind::ENUM],
            Role::Member => &[Kind::ENUM_MEMBER, Kind::VALUE, Kind::FIELD],
            Role::Module => &[Kind::MODULE],
            Role::Keyword => &[Kind::KEYWORD],
        };
        fitting.iter().copied().find(|kind| self.completions.contains(kind))
    }
}

fn value_set<Kind: DeserializeOwned>(capability: &Value) -> Vec<Kind> {
    let declared = capability["valueSet"].as_array().filter(|kinds| !kinds.is_empty()).cloned();
    let numbers = declared.unwrap_or_else(|| (1..=LAST_BASIC_KIND).map(Value::from).collect());
    numbers.into_iter().filter_map(|number| serde_json::from_value(number).ok()).collect()
}
