//! What only the whole module has, and the site's parts leave out: plain runs, and the readers of files,
//! pasted text and automata.

use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;

use super::convert::{get, input, js, result, text};
use crate::{
    Algorithm, Error, Input,
    algorithms::{Home, Listed, list},
    catalog::unknown,
    input::{
        automaton::{Automaton, rewrite_text},
        limits,
    },
    lesson::{Info, Lesson},
};

struct Runnable(&'static Info, fn(&Input) -> Result<JsValue, Error>);

impl Listed for Runnable {
    fn of<L: Lesson>(_: Home) -> Self {
        Self(L::INFO, |input| result(&L::run(input)?))
    }
}

#[wasm_bindgen(skip_typescript)]
pub fn run(id: JsValue, inputs: JsValue) -> Result<JsValue, JsValue> {
    let id = text(&id);
    let Runnable(info, run) =
        list().into_iter().find(|Runnable(info, _)| info.id == id).ok_or_else(|| unknown(&id))?;
    Ok(run(&input(info.topic.fields, &inputs)?)?)
}

/// The records of a sequence file.
#[wasm_bindgen(js_name = readSequences, unchecked_return_type = "SequenceRecord[]")]
pub fn read_sequences(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array | ArrayBuffer")] bytes: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "ReadingOptions")] options: JsValue,
) -> Result<JsValue, JsValue> {
    if !js_sys::ArrayBuffer::is_view(&bytes) && !bytes.is_instance_of::<js_sys::ArrayBuffer>() {
        return Err(Error::new("file", words!("Give the file's bytes, as a Uint8Array.")).into());
    }
    let bytes =
        if bytes.is_instance_of::<Uint8Array>() { bytes.unchecked_into() } else { Uint8Array::new(&bytes) };
    crate::input::check_file_size(bytes.length() as usize)?;
    Ok(js(&crate::input::read_file(&bytes.to_vec(), has_end_mark(&options))?))
}

/// How the page understands what is typed or pasted into a sequence's box.
#[wasm_bindgen(js_name = readText, unchecked_return_type = "TextReading")]
pub fn read_text(
    #[wasm_bindgen(unchecked_param_type = "string")] typed: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "ReadingOptions")] options: JsValue,
) -> JsValue {
    js(&crate::input::read_text(&text(&typed), has_end_mark(&options)))
}

fn has_end_mark(options: &JsValue) -> bool {
    get(options, "hasEndMark").is_truthy()
}

/// How an automaton's text was read, and its rewrite, if it looks like another notation. The rewrite may be
/// empty. It serves the lessons' pages, and may change with them.
#[wasm_bindgen(js_name = rewriteAutomaton, unchecked_return_type = "[readings: string, text: string] | null")]
pub fn rewrite_automaton(#[wasm_bindgen(unchecked_param_type = "string")] source: JsValue) -> JsValue {
    let source = Some(text(&source)).filter(|source| source.chars().count() <= limits::SOURCE);
    js(&source.as_deref().and_then(rewrite_text).map(|rewrite| (rewrite.readings.join(" "), rewrite.text)))
}

#[derive(serde::Serialize)]
struct AutomatonListing {
    names: Vec<String>,
    terminal: Vec<bool>,
    alphabet: Vec<char>,
    edges: Vec<(usize, char, usize)>,
}

/// An automaton's text as the drawing board needs it. It serves that page, and may change with it.
#[wasm_bindgen(js_name = readAutomaton, unchecked_return_type = "AutomatonListing")]
pub fn read_automaton(
    #[wasm_bindgen(unchecked_param_type = "string")] source: JsValue,
) -> Result<JsValue, JsValue> {
    let source = text(&source);
    Error::within("automaton", "The automaton", source.chars().count(), "characters", limits::SOURCE)?;
    let automaton = Automaton::parse(&source, None)?;
    let (edges, Automaton { names, terminal, alphabet, .. }) = (automaton.edges(), automaton);
    Ok(js(&AutomatonListing { names, terminal, alphabet: alphabet.symbols.to_vec(), edges }))
}
