//! Two sequences and a scoring: what each move of the table is worth. A path runs from its last cell back.

use crate::{
    input::scoring::{Move, Scoring},
    lesson::algorithm::*,
};

/// An optimal alignment.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Aligned {
    /// The sum of its columns' values.
    pub score: f64,
    /// Two rows of equal length, with `-` for a gap.
    pub alignment: [String; 2],
}

/// An optimal alignment that may leave out the ends.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Local {
    /// The sum of its columns' values.
    pub score: f64,
    /// Two rows of equal length, with `-` for a gap.
    pub alignment: [String; 2],
    /// Where the rows start in `a` and in `b`, from 0.
    pub start: [usize; 2],
}

#[derive(Clone)]
pub struct Problem {
    pub a: Symbols,
    pub b: Symbols,
    pub scoring: Scoring,
    /// Whether gaps cost nothing in A before and after its symbols, then likewise in B.
    pub free: [bool; 4],
    /// Whether an alignment may start anywhere, from 0.
    pub local: bool,
}

impl Problem {
    pub fn read(input: &Reader, scoring: Scoring) -> Result<Self, Error> {
        Self::given(input, input.side(&Field::A)?, input.side(&Field::B)?, scoring)
    }

    /// As [`Self::new`], with a remark if the matrix does not suit the sequences.
    pub fn given(input: &Reader, a: Symbols, b: Symbols, scoring: Scoring) -> Result<Self, Error> {
        if let Some(matrix) = &scoring.matrix {
            matrix.check_both(input, &a, &b)?;
        }
        Self::new(a, b, scoring)
    }

    pub fn new(a: Symbols, b: Symbols, scoring: Scoring) -> Result<Self, Error> {
        if let Some(matrix) = &scoring.matrix {
            matrix.check(&Field::A, &a)?;
            matrix.check(&Field::B, &b)?;
        }
        Ok(Self { a, b, scoring, free: [false; 4], local: false })
    }

    pub fn corner(&self) -> Cell {
        [self.a.len(), self.b.len()]
    }

    #[inline(always)]
    pub fn is_free(&self, way: Move, [i, j]: Cell) -> bool {
        match way {
            Move::Diagonal => false,
            Move::Left => (self.free[0] && i == 0) || (self.free[1] && i == self.a.len()),
            Move::Up => (self.free[2] && j == 0) || (self.free[3] && j == self.b.len()),
        }
    }

    /// The value of the column that ends at a cell and came by the given move.
    #[inline(always)]
    pub fn value(&self, way: Move, cell @ [i, j]: Cell) -> i32 {
        match way {
            Move::Diagonal => self.scoring.pair(self.a[i - 1], self.b[j - 1]),
            _ if self.is_free(way, cell) => 0,
            Move::Up => self.scoring.deletion,
            Move::Left => self.scoring.insertion,
        }
    }

    pub fn free_columns(&self, path: &[Cell]) -> usize {
        columns(path).filter(|&(way, cell)| self.is_free(way, cell)).count()
    }

    pub fn is_identity(&self, [i, j]: Cell) -> bool {
        let (x, y) = (self.a[i - 1], self.b[j - 1]);
        x == y || (self.scoring.matrix.is_some() && x.eq_ignore_ascii_case(&y))
    }

    /// Whether a column is anything but two equal symbols.
    pub fn is_edit(&self, way: Move, cell: Cell) -> bool {
        way != Move::Diagonal || !self.is_identity(cell)
    }

    pub fn rows(&self, path: &[Cell]) -> [String; 2] {
        let row = |side: usize, word: &[char]| {
            path.windows(2)
                .rev()
                .map(|pair| if pair[0][side] > pair[1][side] { word[pair[1][side]] } else { '-' })
                .collect()
        };
        [row(0, &self.a), row(1, &self.b)]
    }

    pub fn aligned(&self, total: i64, path: &[Cell]) -> Aligned {
        Aligned { score: total as f64 / 100.0, alignment: self.rows(path) }
    }

    pub fn locally_aligned(&self, total: i32, path: &[Cell]) -> Local {
        let Aligned { score, alignment } = self.aligned(total.into(), path);
        Local { score, alignment, start: path[path.len() - 1] }
    }
}

/// The move and the cell of each column of a path, from the left.
pub fn columns(path: &[Cell]) -> impl DoubleEndedIterator<Item = (Move, Cell)> + Clone {
    path.windows(2).rev().map(|pair| match (pair[0][0] > pair[1][0], pair[0][1] > pair[1][1]) {
        (true, true) => (Move::Diagonal, pair[0]),
        (true, false) => (Move::Up, pair[0]),
        _ => (Move::Left, pair[0]),
    })
}
