use wasm_bindgen::prelude::*;

use super::convert::{area, get, index, input, js};
use crate::{
    input::{Reader, limits},
    lab::{DotPlot, FIELDS, Lab},
};

/// What the genome lab can do with a genome and a motif of these lengths.
#[wasm_bindgen(unchecked_return_type = "Lab")]
pub fn lab(genome: usize, motif: usize) -> JsValue {
    js(&Lab::new(genome.min(limits::UNTRACED_TEXT), motif))
}

/// `across` × `down` pixels, row by row: 1 where the sequences share a word, plus 2 for a reverse complement.
#[wasm_bindgen(js_name = dotPlot)]
pub fn dot_plot(
    #[wasm_bindgen(unchecked_param_type = "DotPlotRequest")] request: JsValue,
) -> Result<Vec<u8>, JsValue> {
    let [across, down] = ["across", "down"].map(|key| index(&get(&request, key)));
    Ok(DotPlot::read(&Reader::new(&input(FIELDS, &request)?, false))?.draw(&area(&request), across, down))
}
