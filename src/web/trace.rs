use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::convert::{area, base, get, index, input, js, text};
use crate::{Error, Step, catalog::Entry, scene::SheetId};

/// `api.d.ts` declares the class, with its iterator.
#[wasm_bindgen(skip_typescript)]
pub struct Trace(crate::Trace);

#[derive(Serialize)]
struct Iteration {
    done: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    value: Option<Step>,
}

#[wasm_bindgen]
impl Trace {
    #[wasm_bindgen(constructor)]
    pub fn new(id: JsValue, inputs: JsValue, options: JsValue) -> Result<Trace, JsValue> {
        let entry = Entry::find(&text(&id))?;
        Ok(Self(entry.trace(&input(entry.info.topic.fields, &inputs)?, base(&options)?)?))
    }

    #[wasm_bindgen(getter)]
    pub fn length(&self) -> usize {
        self.0.length()
    }

    #[wasm_bindgen(getter)]
    pub fn position(&self) -> usize {
        self.0.taken()
    }

    #[wasm_bindgen(getter)]
    pub fn phases(&self) -> JsValue {
        js(self.0.phases())
    }

    #[wasm_bindgen(getter)]
    pub fn marks(&self) -> JsValue {
        js(&self.0.marks())
    }

    #[wasm_bindgen(getter)]
    pub fn remarks(&self) -> JsValue {
        js(self.0.remarks())
    }

    #[wasm_bindgen(getter)]
    pub fn pseudocode(&self) -> JsValue {
        js(&self.0.pseudocode())
    }

    #[wasm_bindgen(js_name = next)]
    pub fn next_step(&mut self) -> JsValue {
        let value = self.0.next();
        js(&Iteration { done: value.is_none(), value })
    }

    pub fn seek(&mut self, position: JsValue) -> Result<(), JsValue> {
        if position.as_f64().is_none_or(f64::is_nan) {
            return Err(Error::new("step", words!("The step must be a number.")).into());
        }
        self.0.seek(index(&position));
        Ok(())
    }

    pub fn scene(&self, explain: JsValue) -> JsValue {
        js(&self.0.scene_explaining(explain.is_object().then(|| cell(&explain))))
    }

    pub fn window(&self, part: JsValue) -> Result<JsValue, JsValue> {
        Ok(js(&self.0.window(self.known(&part)?, &area(&part))))
    }

    pub fn heat(&self, part: JsValue) -> Result<Vec<u8>, JsValue> {
        let [across, down] = ["across", "down"].map(|key| index(&get(&part, key)));
        Ok(self.0.board().heat(self.known(&part)?, &area(&part), across, down))
    }

    pub fn graph(&self, part: JsValue) -> Result<JsValue, JsValue> {
        let [id, from, to] = ["id", "from", "to"].map(|key| index(&get(&part, key)));
        let unknown = || Error::new("id", words!("The scene has no graph with this id."));
        Ok(js(&self.0.graph(SheetId(id), from..to).ok_or_else(unknown)?))
    }

    pub fn overview(&self, tape: JsValue) -> Result<Vec<u8>, JsValue> {
        Ok(self.0.board().overview(self.known(&tape)?, index(&get(&tape, "bins"))))
    }

    #[wasm_bindgen(js_name = nextLandmark)]
    pub fn next_landmark(&self) -> usize {
        self.0.next_landmark()
    }

    #[wasm_bindgen(js_name = stepOnLine)]
    pub fn step_on_line(&mut self, line: JsValue, after: JsValue) -> Option<usize> {
        self.0.step_on_line(index(&line), index(&after))
    }

    #[wasm_bindgen(js_name = stepThatFilled)]
    pub fn step_that_filled(&mut self, at: JsValue) -> Option<usize> {
        let (id, row, col) = cell(&at);
        self.0.step_that_filled(id, row, col)
    }

    fn known(&self, at: &JsValue) -> Result<SheetId, Error> {
        Some(cell(at).0)
            .filter(|&id| self.0.has_sheet(id))
            .ok_or_else(|| Error::new("id", words!("The scene has no grid with this id.")))
    }
}

fn cell(at: &JsValue) -> (SheetId, usize, usize) {
    let [id, row, col] = ["id", "row", "col"].map(|key| index(&get(at, key)));
    (SheetId(id), row, col)
}
