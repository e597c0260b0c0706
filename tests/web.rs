//! The JavaScript API, in a browser.
#![cfg(target_arch = "wasm32")]

use js_sys::{Array, JSON, Reflect, Uint8Array};
use seqstep::web::{Trace, catalog, read_sequences, run};
use wasm_bindgen::prelude::*;
use wasm_bindgen_test::*;

wasm_bindgen_test_configure!(run_in_browser);

const NONE: JsValue = JsValue::UNDEFINED;
const ABABA: &str = r#"{ "text": "ABABA", "pattern": "ABA" }"#;

fn parse(json: &str) -> JsValue {
    JSON::parse(json).unwrap()
}

fn json(value: &JsValue) -> String {
    JSON::stringify(value).unwrap().into()
}

fn get(object: &JsValue, key: &str) -> JsValue {
    Reflect::get(object, &key.into()).unwrap()
}

#[wasm_bindgen_test]
fn run_returns_plain_data() {
    let found = run("kmp".into(), parse(ABABA)).unwrap();
    assert_eq!(json(&found), r#"{"positions":[0,2],"count":2,"comparisons":5,"preprocessing":2}"#);
}

#[wasm_bindgen_test]
fn every_example_runs_and_traces() {
    for lesson in Array::from(&catalog(NONE).unwrap()) {
        for example in Array::from(&get(&lesson, "examples")) {
            let (id, input) = (get(&lesson, "id"), get(&example, "input"));
            assert!(run(id.clone(), input.clone()).unwrap().is_object());
            let mut trace = Trace::new(id, input, NONE).unwrap();
            trace.seek((trace.length() - 1).into()).unwrap();
            assert!(get(&get(&trace.next_step(), "value"), "say").is_string());
            assert_eq!(json(&trace.next_step()), r#"{"done":true}"#);
        }
    }
}

#[wasm_bindgen_test]
fn seeking_equals_stepping() {
    let mut trace = Trace::new("kmp".into(), parse(ABABA), NONE).unwrap();
    (0..7).for_each(|_| drop(trace.next_step()));
    let stepped = json(&trace.scene(NONE));
    trace.seek(f64::INFINITY.into()).unwrap();
    assert_eq!(trace.position(), trace.length());
    trace.seek(7.into()).unwrap();
    assert_eq!(json(&trace.scene(NONE)), stepped);
}

#[wasm_bindgen_test]
fn bad_input_throws_an_error_and_the_module_lives() {
    for (input, field) in [
        (r#"{"text":"A","pattern":""}"#, "pattern"),
        (r#"{"text":{},"pattern":"A"}"#, "text"),
        ("null", "text"),
    ] {
        let error = run("kmp".into(), parse(input)).unwrap_err();
        assert!(error.is_instance_of::<js_sys::Error>());
        assert_eq!(get(&error, "field"), field);
    }
    assert_eq!(get(&run(7.into(), NONE).unwrap_err(), "field"), "id");
    assert!(run("kmp".into(), parse(ABABA)).is_ok());
}

#[wasm_bindgen_test]
fn text_is_normalised() {
    let found = run("naive".into(), parse(r#"{"text":"🐱e\u0301","pattern":"\u00e9"}"#)).unwrap();
    assert_eq!(json(&get(&found, "positions")), "[1]");
}

#[wasm_bindgen_test]
fn files_are_read_from_bytes() {
    let records = read_sequences(Uint8Array::from(&b">a\nAC\nGT\n"[..]).into(), JsValue::UNDEFINED).unwrap();
    assert_eq!(json(&records), r#"[{"name":"a","sequence":"ACGT","changes":[]}]"#);
    assert_eq!(get(&read_sequences("ACGT".into(), JsValue::UNDEFINED).unwrap_err(), "field"), "file");
}
