use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::convert::{area, base, get, index, input, js, text, unknown_names};
use crate::{
    Error, Step,
    catalog::Entry,
    scene::{Cell, SheetId},
};

/// A run that can be stepped through in both directions. `free` gives its memory back at once.
#[wasm_bindgen]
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
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "string")] id: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Input")] inputs: JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "Options")] options: JsValue,
    ) -> Result<Trace, JsValue> {
        let entry = Entry::find(&text(&id))?;
        let fields = entry.info.topic.fields;
        let mut trace = entry.trace(&input(fields, &inputs)?, base(&options)?)?;
        trace.remarks_mut().name_unknown(&unknown_names(fields, &inputs), fields);
        Ok(Self(trace))
    }

    #[wasm_bindgen(getter)]
    pub fn length(&self) -> usize {
        self.0.length()
    }

    /// Steps taken, from 0 to `length`.
    #[wasm_bindgen(getter)]
    pub fn position(&self) -> usize {
        self.0.taken()
    }

    #[wasm_bindgen(getter, unchecked_return_type = "Phase[]")]
    pub fn phases(&self) -> JsValue {
        js(self.0.phases())
    }

    /// Steps that found something, thinned to what a timeline can show.
    #[wasm_bindgen(getter, unchecked_return_type = "number[]")]
    pub fn marks(&self) -> JsValue {
        js(&self.0.marks())
    }

    #[wasm_bindgen(getter, unchecked_return_type = "Remarks")]
    pub fn remarks(&self) -> JsValue {
        js(self.0.remarks())
    }

    /// The lesson's lines as they read with this input's options. They keep their indices.
    #[wasm_bindgen(getter, unchecked_return_type = "string[]")]
    pub fn pseudocode(&self) -> JsValue {
        js(&self.0.pseudocode())
    }

    #[wasm_bindgen(js_name = next, unchecked_return_type = "IteratorResult<Step, undefined>")]
    pub fn next_step(&mut self) -> JsValue {
        let value = self.0.next();
        js(&Iteration { done: value.is_none(), value })
    }

    /// As if `next()` had been called this often from the start.
    pub fn seek(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "number")] position: JsValue,
    ) -> Result<(), JsValue> {
        if position.as_f64().is_none_or(f64::is_nan) {
            return Err(Error::new("step", words!("The step must be a number.")).into());
        }
        self.0.seek(index(&position));
        Ok(())
    }

    /// What is on show. Given a filled cell of a grid that `explains`, it shows that cell's explanation.
    #[wasm_bindgen(unchecked_return_type = "Scene")]
    pub fn scene(&self, #[wasm_bindgen(unchecked_optional_param_type = "Cell")] explain: JsValue) -> JsValue {
        js(&self.0.scene_explaining(explain.is_object().then(|| cell(&explain))))
    }

    /// Goes on until the next step is one that answers a question, and returns that question. At the end,
    /// null.
    #[wasm_bindgen(js_name = nextQuestion, unchecked_return_type = "Question | null")]
    pub fn next_question(&mut self) -> JsValue {
        js(&self.0.next_question())
    }

    /// The picture of the question that the next step answers, if it does. A hint lights what must be read.
    #[wasm_bindgen(js_name = questionScene, unchecked_return_type = "Scene | null")]
    pub fn question_scene(&mut self, hinted: bool) -> JsValue {
        js(&self.0.question_scene(hinted))
    }

    /// Any part of a grid, up to 512 cells each way.
    #[wasm_bindgen(unchecked_return_type = "GridWindow")]
    pub fn window(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Cell & { rows: number; cols: number }")] part: JsValue,
    ) -> Result<JsValue, JsValue> {
        Ok(js(&self.0.window(self.known_grid(&part)?, &area(&part))))
    }

    /// An area sampled `across` × `down`: 0 where empty, else 1 to 255 from the least value to the greatest.
    pub fn heat(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Cell & Record<'rows' | 'cols' | 'across' | 'down', number>")]
        part: JsValue,
    ) -> Result<Vec<u8>, JsValue> {
        let [across, down] = ["across", "down"].map(|key| index(&get(&part, key)));
        Ok(self.0.board().heat(self.known_grid(&part)?, &area(&part), across, down))
    }

    /// The states of a graph whose ranks are `from` up to `to`, at most 512, with the edges that leave them.
    #[wasm_bindgen(unchecked_return_type = "GraphWindow")]
    pub fn graph(
        &self,
        #[wasm_bindgen(unchecked_param_type = "{ id: number; from: number; to: number }")] part: JsValue,
    ) -> Result<JsValue, JsValue> {
        let [id, from, to] = ["id", "from", "to"].map(|key| index(&get(&part, key)));
        let unknown = || Error::new("id", words!("The scene has no graph with this id."));
        Ok(js(&self.0.graph(SheetId(id), from..to).ok_or_else(unknown)?))
    }

    /// 1 for each of `bins` equal parts of a tape in which an underlined stretch starts.
    pub fn overview(
        &self,
        #[wasm_bindgen(unchecked_param_type = "{ id: number; bins: number }")] tape: JsValue,
    ) -> Result<Vec<u8>, JsValue> {
        Ok(self.0.board().overview(self.known_grid(&tape)?, index(&get(&tape, "bins"))))
    }

    /// The next step that starts a phase or finds something, else the last.
    #[wasm_bindgen(js_name = nextLandmark)]
    pub fn next_landmark(&self) -> usize {
        self.0.next_landmark()
    }

    /// The first step after position `after` that runs a line of the pseudocode.
    #[wasm_bindgen(js_name = stepOnLine)]
    pub fn step_on_line(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "number")] line: JsValue,
        #[wasm_bindgen(unchecked_param_type = "number")] after: JsValue,
    ) -> Option<usize> {
        self.0.step_on_line(index(&line), index(&after))
    }

    /// The name of the line that the step on show has run, and how often it has now run. Null at the start.
    #[wasm_bindgen(js_name = lineRun, unchecked_return_type = "[name: string, run: number] | null")]
    pub fn line_run(&mut self) -> JsValue {
        js(&self.0.line_run())
    }

    /// The step in which a named line runs for the given time, from 1.
    #[wasm_bindgen(js_name = stepOfRun)]
    pub fn step_of_run(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "string")] name: JsValue,
        #[wasm_bindgen(unchecked_param_type = "number")] run: JsValue,
    ) -> Option<usize> {
        self.0.step_of_run(text(&name), index(&run))
    }

    /// The tables that a student can fill in by hand. It goes to the step at which they are full.
    #[wasm_bindgen(js_name = handTables, unchecked_return_type = "HandTable[]")]
    pub fn hand_tables(&mut self) -> JsValue {
        js(&self.0.hand_tables())
    }

    /// The rest of what a student writes down: more tables, rows of working, and the results. It takes every
    /// step once more, and leaves the position as it is.
    #[wasm_bindgen(js_name = handWork, unchecked_return_type = "HandWork")]
    pub fn hand_work(&mut self) -> JsValue {
        js(&self.0.hand_work())
    }

    /// Whether each of a student's entries follows from the others by its table's rule, right or not. It goes
    /// where `handTables` does.
    #[wasm_bindgen(unchecked_return_type = "boolean[]")]
    pub fn follow(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "(Cell & { value: number })[]")] entries: JsValue,
    ) -> JsValue {
        let entry = |entry: JsValue| {
            let (id, at) = cell(&entry);
            (id, at, get(&entry, "value").as_f64().unwrap_or(f64::NAN))
        };
        let entries = entries.dyn_into::<js_sys::Array>().unwrap_or_default();
        js(&self.0.follow(&entries.iter().map(entry).collect::<Vec<_>>()))
    }

    /// The latest step so far that wrote a cell.
    #[wasm_bindgen(js_name = stepThatFilled)]
    pub fn step_that_filled(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Cell")] at: JsValue,
    ) -> Option<usize> {
        let (id, at) = cell(&at);
        self.0.step_that_filled(id, at)
    }

    fn known_grid(&self, at: &JsValue) -> Result<SheetId, Error> {
        Some(cell(at).0)
            .filter(|&id| self.0.has_sheet(id))
            .ok_or_else(|| Error::new("id", words!("The scene has no grid with this id.")))
    }
}

fn cell(at: &JsValue) -> (SheetId, Cell) {
    let [id, row, col] = ["id", "row", "col"].map(|key| index(&get(at, key)));
    (SheetId(id), [row, col])
}
