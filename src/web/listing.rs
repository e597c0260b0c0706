//! A lesson as `catalog()` lists it.

use serde::Serialize;
use wasm_bindgen::JsValue;

use super::convert::set;
use crate::{
    catalog::Entry,
    input::{Field, Kind},
    lesson::{Example, Pairs},
    trace::Pseudocode,
};

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Lesson"))]
pub struct Listing {
    id: &'static str,
    title: String,
    chapter: &'static str,
    chapter_id: &'static str,
    topic: &'static str,
    /// Lessons with the same topic are variants that share a page. It is the id of the first of them.
    topic_id: &'static str,
    variant: &'static str,
    summary: String,
    fields: &'static [Field],
    pseudocode: Vec<String>,
    about: About,
    /// A small input, solved, that shows what an answer looks like.
    solved: Option<Figure>,
    examples: Vec<ListedExample>,
    samples: Vec<Sample>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct Figure {
    caption: String,
    /// As in the site's address, from the `#` on.
    link: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct About {
    idea: String,
    invariant: String,
    complexity: String,
    mistakes: Vec<String>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Example"))]
struct ListedExample {
    title: &'static str,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[cfg_attr(test, ts(type = "Input"))]
    input: JsValue,
}

/// An example that is complete once `field` is read from `file`, which is relative to the site.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct Sample {
    title: &'static str,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[cfg_attr(test, ts(type = "Input"))]
    input: JsValue,
    field: &'static str,
    file: &'static str,
}

impl Listing {
    pub fn new(&Entry { home, info, .. }: &Entry, base: usize) -> Self {
        let (text, fields) = (info.topic.text, info.topic.fields);
        let (mut examples, mut samples) = (Vec::new(), Vec::new());
        for Example { title, input, file } in text.examples() {
            let input = input_object(fields, &input);
            match file {
                Some((field, file)) => samples.push(Sample { title, input, field, file }),
                None => examples.push(ListedExample { title, input }),
            }
        }
        Self {
            id: info.id,
            title: [text.title(), if info.variant.is_empty() { "" } else { ": " }, info.variant].concat(),
            chapter: home.chapter,
            chapter_id: home.chapter_id,
            topic_id: home.topic_id,
            topic: text.title(),
            variant: info.variant,
            summary: text.summary(),
            fields,
            pseudocode: Pseudocode(info.pseudocode).text(base, &Default::default()),
            about: About {
                idea: text.paragraph("The idea", base),
                invariant: text.paragraph("The invariant", base),
                complexity: text.paragraph("Complexity", base),
                mistakes: text.list("Usual mistakes", base),
            },
            solved: text.solved_case(base).map(|[caption, link]| Figure { caption, link }),
            examples,
            samples,
        }
    }
}

/// Inputs come spelt as in a link. Here each value gets the type that its field stands for.
pub fn input_object(fields: &[Field], pairs: &Pairs) -> JsValue {
    let object = js_sys::Object::new().into();
    for &(name, ref text) in pairs {
        let value = match fields.iter().find(|field| field.name == name).map(|field| field.kind) {
            Some(Kind::Number | Kind::Flag) => js_sys::JSON::parse(text).unwrap_or_else(|_| text.into()),
            Some(Kind::List) => text.split('\n').map(JsValue::from).collect::<js_sys::Array>().into(),
            _ => text.into(),
        };
        set(&object, name, &value);
    }
    object
}
