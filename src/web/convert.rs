//! Between JavaScript's values and ours.

use js_sys::{Array, JsString, Reflect};
use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::TextEncoder;

use crate::input::{Error, Field, Given, Input, Text, Value, limits, symbols};
use crate::scene::Area;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = String, catch)]
    fn stringify(value: &JsValue) -> Result<String, JsValue>;

    /// web-sys has no `encodeInto`, which writes straight into our memory.
    #[wasm_bindgen(extends = TextEncoder)]
    type Encoder;
    #[wasm_bindgen(method, js_name = encodeInto)]
    fn encode_into(this: &Encoder, text: &JsString, bytes: &mut [u8]) -> JsValue;
}

pub fn js<T: Serialize + ?Sized>(value: &T) -> JsValue {
    // It fails only for maps with odd keys and for numbers past 2⁵³, and we have neither.
    value.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).unwrap_or(JsValue::NULL)
}

/// As [`js`], for an algorithm's result. That fails only if it has too many positions or matches.
#[cfg(feature = "web")]
pub fn result(value: &impl Serialize) -> Result<JsValue, Error> {
    value.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).map_err(|refusal| {
        let message = text(&get(&refusal.into(), "message"));
        Error::new("pattern", words!("{message}", message = &*message))
    })
}

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.message).into();
        set(&thrown, "field", &error.field.into());
        if let Some(fix) = error.fix {
            set(&thrown, "fix", &js(&*fix));
        }
        thrown
    }
}

/// `undefined` if `object` is no object.
pub fn get(object: &JsValue, key: &str) -> JsValue {
    Reflect::get(object, &key.into()).unwrap_or(JsValue::UNDEFINED)
}

pub fn set(object: &JsValue, key: &str, value: &JsValue) {
    Reflect::set(object, &key.into(), value).ok();
}

pub fn text(value: &JsValue) -> String {
    stringify(value).unwrap_or_default()
}

/// Anything that is not a count is read as 0.
pub fn index(value: &JsValue) -> usize {
    value.as_f64().unwrap_or(0.0) as usize
}

pub fn area(object: &JsValue) -> Area {
    let [row, col, rows, cols] = ["row", "col", "rows", "cols"].map(|key| index(&get(object, key)));
    Area { rows: row..row.saturating_add(rows), cols: col..col.saturating_add(cols) }
}

pub fn base(options: &JsValue) -> Result<usize, Error> {
    let base = get(options, "base");
    match base.as_f64() {
        Some(0.0 | 1.0) => Ok(index(&base)),
        _ if base.is_null_or_undefined() => Ok(0),
        _ => Err(Error::new("base", words!("base must be 0 or 1."))),
    }
}

pub fn input(fields: &[Field], object: &JsValue) -> Result<Input, Error> {
    let mut input = Input::new();
    for field in fields {
        let value = get(object, field.name);
        let given = if let Some(string) = value.dyn_ref::<JsString>() {
            Given::Text(read_text(field, string)?)
        } else if let Some(array) =
            value.dyn_ref::<Array>().filter(|array| array.iter().all(|item| item.is_string()))
        {
            Given::List(
                array
                    .iter()
                    .map(|item| read_text(field, item.unchecked_ref()).map(|text| text.symbols().clone()))
                    .collect::<Result<_, _>>()?,
            )
        } else if value.is_null_or_undefined() {
            continue;
        } else {
            Given::Scalar(text(&value))
        };
        input = input.with(field.name, Value(given));
    }
    Ok(input)
}

/// The names in an input that have a value, and that the lesson does not read.
pub fn unknown_names(fields: &[Field], object: &JsValue) -> Vec<String> {
    let names = Reflect::own_keys(object)
        .unwrap_or_default()
        .iter()
        .filter_map(|key| key.as_string())
        .collect::<Vec<_>>();
    let is_unknown = |name: &String| fields.iter().all(|field| field.name != name);
    names.into_iter().filter(|name| is_unknown(name) && !get(object, name).is_null_or_undefined()).collect()
}

/// A genome is ASCII, and so needs neither normalising nor decoding.
fn read_text(field: &Field, string: &JsString) -> Result<Text, Error> {
    let units = string.length() as usize;
    // A symbol is at most two units. Past this no limit can be met, and copying could exhaust the memory.
    if units > 2 * limits::UNTRACED_TEXT {
        Error::within(field.name, field.subject, units, "characters", limits::UNTRACED_TEXT)?;
    }
    if let Ok(encoder) = TextEncoder::new() {
        let mut bytes = vec![0; units];
        // Any other character takes more bytes than units, and so leaves some unread.
        if index(&get(&encoder.unchecked_ref::<Encoder>().encode_into(string, &mut bytes), "read")) == units {
            return Ok(Text::of_ascii(bytes));
        }
    }
    Ok(symbols(&String::from(string.normalize("NFC"))).into())
}
