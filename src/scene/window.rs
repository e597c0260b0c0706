//! The part of a sheet that a view can see. A view never gets more, however large the sheet is.

use std::ops::Range;

use serde::Serialize;

use super::{Axis, Board, SheetId, cells::Format};
use crate::words::MINUS_INFINITY;

#[derive(Clone)]
pub struct Area {
    pub rows: Range<usize>,
    pub cols: Range<usize>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "GridWindow"))]
pub struct Window {
    row: usize,
    col: usize,
    rows: usize,
    cols: usize,
    /// Row by row, empty where not filled. A list has one entry a row.
    cells: Vec<String>,
    /// For each cell, if the grid has any: arrows 1 (diagonal), 2 (up) and 4 (left), 8 part of a find, 16
    /// visited, 32 an erased 1.
    flags: Vec<u8>,
    top: Vec<String>,
    /// A second labelling of a table's rows.
    indices: Vec<String>,
    side: Vec<String>,
    /// A second labelling of the columns.
    bottom: Vec<String>,
    /// Underlined stretches, each a start and the position after its end.
    spans: Vec<[usize; 2]>,
}

impl Window {
    /// With these headings over its columns, and their positions.
    pub fn headed(self, top: &Axis, base: usize) -> Self {
        let labels = |axis: &Axis| (0..self.cols).filter_map(|at| axis.text(at, base)).collect();
        match top {
            Axis::None => self,
            _ => Self { top: labels(top), bottom: labels(&Axis::Positions), ..self },
        }
    }
}

/// No screen shows more readable cells than this in one direction.
const WIDEST: usize = 512;

pub(super) fn clip(range: &Range<usize>, size: usize) -> Range<usize> {
    let start = range.start.min(size);
    start..range.end.clamp(start, size.min(start + WIDEST))
}

impl Board {
    pub fn window(&self, id: SheetId, area: &Area, base: usize) -> Window {
        let sheet = &self[id];
        let (rows, cols) = (clip(&area.rows, sheet.rows), clip(&area.cols, sheet.cols));
        let labels =
            |axis: &Axis, range: &Range<usize>| range.clone().filter_map(|at| axis.text(at, base)).collect();
        let mut cells = Vec::new();
        for row in rows.clone() {
            match (&sheet.describe, &sheet.derive) {
                (Some(_), _) => cells.push(sheet.item(row, base).plain()),
                (_, Some(derive)) => {
                    cells.extend(cols.clone().map(|col| derive(self, [row, col]).unwrap_or_default()))
                }
                _ => cells.extend(cols.clone().map(|col| sheet.text(row, col, base))),
            }
        }
        let flags = rows
            .clone()
            .filter(|_| !sheet.flags.is_empty())
            .flat_map(|row| &sheet.flags[row * sheet.cols..][cols.clone()]);
        Window {
            flags: flags.copied().collect(),
            indices: if matches!(sheet.side, Axis::None) { Vec::new() } else { labels(&sheet.bottom, &rows) },
            row: rows.start,
            col: cols.start,
            rows: rows.len(),
            cols: cols.len(),
            cells,
            top: labels(&sheet.top, &cols),
            side: labels(&sheet.side, &rows),
            bottom: labels(&sheet.bottom, &cols),
            spans: self
                .spans(id)
                .filter(|[from, to]| *to > cols.start && *from < cols.end)
                .take(WIDEST)
                .collect(),
        }
    }

    /// An area sampled `across` × `down`: 0 where it is empty, else 1 to 255 from the least value to the
    /// greatest.
    pub fn heat(&self, id: SheetId, area: &Area, across: usize, down: usize) -> Vec<u8> {
        let sheet = &self[id];
        let spread = |range: &Range<usize>, count: usize, size: usize| -> Vec<usize> {
            let (start, count) = (range.start.min(size), count.min(4 * WIDEST));
            let length = range.end.clamp(start, size) - start;
            (0..count)
                .map(|at| start + ((2 * at + 1) as u64 * length as u64 / (2 * count) as u64) as usize)
                .filter(|&at| at < size)
                .collect()
        };
        let (rows, cols) = (spread(&area.rows, down, sheet.rows), spread(&area.cols, across, sheet.cols));
        let mut samples = Vec::with_capacity(rows.len() * cols.len());
        for row in rows.into_iter().filter(|_| !sheet.values.is_empty()).map(|row| sheet.row(row)) {
            samples.extend(cols.iter().map(|&col| row[col]));
        }
        let known = samples.iter().filter(|&&value| value > MINUS_INFINITY);
        let start = if matches!(sheet.format, Format::Bit) { (0, 1) } else { (i32::MAX, i32::MIN) };
        let (least, most) = known.fold(start, |(least, most), &value| (least.min(value), most.max(value)));
        let scale = 254.0 / (most as f32 - least as f32).max(1.0);
        samples
            .iter()
            .map(
                |&value| {
                    if value > MINUS_INFINITY {
                        (1.0 + (value as f32 - least as f32) * scale) as u8
                    } else {
                        0
                    }
                },
            )
            .collect()
    }

    /// Which of `bins` equal parts of a tape hold the start of an underlined stretch.
    pub fn overview(&self, id: SheetId, bins: usize) -> Vec<u8> {
        let mut marked = vec![0; bins.min(8 * WIDEST)];
        let scale = marked.len() as f64 / self[id].cols as f64;
        for [from, _] in self.spans(id) {
            if let Some(bin) = marked.get_mut((from as f64 * scale) as usize) {
                *bin = 1;
            }
        }
        marked
    }

    fn spans(&self, id: SheetId) -> impl Iterator<Item = [usize; 2]> {
        let (values, cols) = match self[id].spans.map(|list| &self[list]) {
            Some(list) => (&list.values[..list.rows * list.cols], list.cols),
            None => (&[][..], 2),
        };
        values.chunks_exact(cols).map(|row| [row[0] as usize, row[1] as usize])
    }
}
