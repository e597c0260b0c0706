//! What a user gives an algorithm: named values, checked against the limits.

mod alphabet;
pub mod automaton;
mod error;
mod field;
mod files;
pub mod limits;
mod reader;
mod remarks;
pub mod scoring;
mod spelling;
mod text;

use std::rc::Rc;

pub use alphabet::Alphabet;
pub use error::Error;
pub use field::{Field, Kind};
#[cfg(test)]
pub use files::TextReading;
pub use files::{Record, check_size as check_file_size, read_file, read_sequences, read_text};
pub use reader::Reader;
pub use remarks::{Advice, Remarks};
pub use text::Text;
use unicode_normalization::UnicodeNormalization;

/// Unicode code points after NFC. Shared, so that a picture can hold a genome without copying it.
pub type Symbols = Rc<[char]>;

/// The inputs of an algorithm, under the names that its lesson gives them.
#[derive(Clone, Debug, Default)]
pub struct Input(Vec<(String, Value)>);

impl Input {
    /// No inputs yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets one input: a string, a number, a `bool`, or an array of strings.
    pub fn with(mut self, name: &str, value: impl Into<Value>) -> Self {
        self.0.retain(|(known, _)| known != name);
        self.0.push((name.into(), value.into()));
        self
    }

    pub(crate) fn get(&self, name: &str) -> Option<&Given> {
        self.0.iter().find(|(known, _)| known == name).map(|(_, value)| &value.0)
    }
}

/// One input. Made with `into()`, which normalises text to NFC.
#[derive(Clone, Debug)]
pub struct Value(pub(crate) Given);

#[derive(Clone, Debug)]
pub enum Given {
    Text(Text),
    List(Vec<Symbols>),
    /// A number or a boolean, spelt as a link would spell it.
    Scalar(String),
}

impl Given {
    pub fn spelt(&self) -> String {
        match self {
            Given::Text(text) => text.symbols().iter().collect(),
            Given::List(list) => {
                list.iter().map(|text| String::from_iter(&**text)).collect::<Vec<_>>().join("\n")
            }
            Given::Scalar(scalar) => scalar.clone(),
        }
    }
}

/// The symbols of text that is already in NFC. The browser normalises for us, which keeps Unicode's tables
/// out of the wasm.
pub fn symbols(text: &str) -> Symbols {
    if text.is_ascii() { text.bytes().map(char::from).collect() } else { text.chars().collect() }
}

fn normalised(text: &str) -> Text {
    if text.is_ascii() { Text::of_ascii(text.into()) } else { text.nfc().collect::<Symbols>().into() }
}

macro_rules! values {
    ($($from:ty => $make:expr,)*) => {$(
        impl From<$from> for Value {
            fn from(value: $from) -> Self {
                Self($make(value))
            }
        }
    )*};
}

values! {
    &str => |text| Given::Text(normalised(text)),
    &String => |text: &String| Given::Text(normalised(text)),
    String => |text: String| Given::Text(normalised(&text)),
    &[&str] => |list: &[&str]| {
        Given::List(list.iter().map(|text| normalised(text).symbols().clone()).collect())
    },
    bool => |flag: bool| Given::Scalar(flag.to_string()),
    i32 => |number: i32| Given::Scalar(number.to_string()),
    usize => |number: usize| Given::Scalar(number.to_string()),
    f64 => |number: f64| Given::Scalar(number.to_string()),
}

impl<const N: usize> From<[&str; N]> for Value {
    fn from(list: [&str; N]) -> Self {
        list.as_slice().into()
    }
}
