//! A lesson as `catalog()` lists it.

use serde::Serialize;
use wasm_bindgen::JsValue;

use super::convert::set;
use crate::{
    catalog::Entry,
    input::{Field, Kind},
    lesson::{Example, Sample},
    trace::Pseudocode,
    words::in_base,
};

#[derive(Serialize)]
pub struct Listing {
    id: &'static str,
    title: String,
    chapter: &'static str,
    topic: &'static str,
    variant: &'static str,
    summary: &'static str,
    fields: &'static [Field],
    pseudocode: Vec<String>,
    about: About,
    examples: Vec<Listed>,
    samples: Vec<Listed>,
}

#[derive(Serialize)]
struct About {
    idea: String,
    invariant: String,
    complexity: String,
    mistakes: Vec<String>,
}

#[derive(Serialize)]
struct Listed {
    title: &'static str,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    input: JsValue,
    #[serde(skip_serializing_if = "str::is_empty")]
    field: &'static str,
    #[serde(skip_serializing_if = "str::is_empty")]
    file: &'static str,
}

impl Listing {
    pub fn new(&Entry { chapter, info, .. }: &Entry, base: usize) -> Self {
        let topic = info.topic;
        let listed = |&Example(title, pairs): &Example, field, file| Listed {
            title,
            input: example_input(topic.fields, pairs),
            field,
            file,
        };
        Self {
            id: info.id,
            title: [topic.title, if info.variant.is_empty() { "" } else { ": " }, info.variant].concat(),
            chapter,
            topic: topic.title,
            variant: info.variant,
            summary: topic.summary,
            fields: topic.fields,
            pseudocode: Pseudocode(info.pseudocode).text(base, &[]),
            about: About {
                idea: in_base(topic.about.idea, base),
                invariant: in_base(topic.about.invariant, base),
                complexity: in_base(topic.about.complexity, base),
                mistakes: topic.about.mistakes.iter().map(|mistake| in_base(mistake, base)).collect(),
            },
            examples: topic.examples.iter().map(|example| listed(example, "", "")).collect(),
            samples: topic
                .samples
                .iter()
                .map(|Sample { example, field, file }| listed(example, *field, *file))
                .collect(),
        }
    }
}

/// Examples are spelt as in a link. Here each value gets the type that its field stands for.
pub fn example_input(fields: &[Field], pairs: &[(&str, &str)]) -> JsValue {
    let object = js_sys::Object::new().into();
    for &(name, text) in pairs {
        let value = match fields.iter().find(|field| field.name == name).map(|field| field.kind) {
            Some(Kind::Number | Kind::Flag) => js_sys::JSON::parse(text).unwrap_or_else(|_| text.into()),
            Some(Kind::List) => text.split('\n').map(JsValue::from).collect::<js_sys::Array>().into(),
            _ => text.into(),
        };
        set(&object, name, &value);
    }
    object
}
