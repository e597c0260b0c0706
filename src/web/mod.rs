//! The JavaScript API. It only converts; `api.d.ts` describes the shapes.
#![allow(missing_docs, reason = "the documentation for JavaScript's users is in api.d.ts and docs/api.md")]

mod convert;
mod lab;
mod listing;
mod trace;

use convert::{base, input, js, text};
use js_sys::Uint8Array;
pub use trace::Trace;
use wasm_bindgen::prelude::*;

use crate::{
    Algorithm, Error, Input,
    catalog::{Entry, Row, rows, unknown},
    lesson::{Dice, Lesson},
};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("api.d.ts");

/// Every algorithm, with its pseudocode, inputs, examples and lesson text.
#[wasm_bindgen(unchecked_return_type = "Lesson[]")]
pub fn catalog(
    #[wasm_bindgen(unchecked_optional_param_type = "Options")] options: JsValue,
) -> Result<JsValue, JsValue> {
    let base = base(&options)?;
    Ok(js(&rows::<Entry>().iter().map(|entry| listing::Listing::new(entry, base)).collect::<Vec<_>>()))
}

struct Runnable(&'static str, fn(&Input) -> Result<JsValue, Error>);

impl Row for Runnable {
    fn of<L: Lesson>(_: &'static str) -> Self {
        Self(L::INFO.id, |input| L::run(input).map(|output| js(&output)))
    }
}

#[wasm_bindgen(skip_typescript)]
pub fn run(id: JsValue, inputs: JsValue) -> Result<JsValue, JsValue> {
    let id = text(&id);
    let Runnable(_, run) =
        rows().into_iter().find(|Runnable(known, _)| *known == id).ok_or_else(|| unknown(&id))?;
    Ok(run(&input(Entry::find(&id)?.info.topic.fields, &inputs)?)?)
}

/// A made-up input for an algorithm, at level 0 (easy), 1 (the default) or 2 (hard). The same seed gives the same input.
#[wasm_bindgen(js_name = randomInput, unchecked_return_type = "Input")]
pub fn random_input(
    #[wasm_bindgen(unchecked_param_type = "string")] id: JsValue,
    seed: u32,
    level: Option<usize>,
) -> Result<JsValue, JsValue> {
    let topic = Entry::find(&text(&id))?.info.topic;
    let pairs = (topic.random)(&mut Dice::new(seed, level.unwrap_or(1)));
    Ok(listing::example_input(
        topic.fields,
        &pairs.iter().map(|(name, value)| (*name, &**value)).collect::<Vec<_>>(),
    ))
}

/// The records of a sequence file.
#[wasm_bindgen(js_name = readSequences, unchecked_return_type = "SequenceRecord[]")]
pub fn read_sequences(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array | ArrayBuffer")] bytes: JsValue,
) -> Result<JsValue, JsValue> {
    if !js_sys::ArrayBuffer::is_view(&bytes) && !bytes.is_instance_of::<js_sys::ArrayBuffer>() {
        return Err(Error::new("file", words!("Give the file's bytes, as a Uint8Array.")).into());
    }
    let bytes =
        if bytes.is_instance_of::<Uint8Array>() { bytes.unchecked_into() } else { Uint8Array::new(&bytes) };
    crate::input::check_file_size(bytes.length() as usize)?;
    Ok(js(&crate::read_sequences(&bytes.to_vec())?))
}
