//! The view of one half of a block being worked, from its corner to the middle row. The algorithm counts
//! rows and columns from that corner; the picture puts them where they are in the whole table.

use super::{super::columns::sum_card, Block, View};
use crate::{input::scoring::Move, lesson::view::*};

pub struct SweepView<'a, T> {
    view: &'a View<'a, T>,
    block: Block,
    mid: usize,
    is_forward: bool,
}

impl<'a, T: Tracer> SweepView<'a, T> {
    pub fn forward(view: &'a View<'a, T>, block: Block, mid: usize) -> Self {
        Self { view, block, mid, is_forward: true }
    }

    pub fn backward(view: &'a View<'a, T>, block: Block, mid: usize) -> Self {
        view.erase_row(block, mid);
        Self { view, block, mid, is_forward: false }
    }

    #[inline(always)]
    fn place(&self, [i, j]: Cell) -> Cell {
        let ([top, left], [bottom, right]) = self.block;
        if self.is_forward { [top + i, left + j] } else { [bottom - i, right - j] }
    }

    /// The two words that lie between the corner and a cell.
    fn words(&self, [i, j]: Cell) -> (&[char], &[char]) {
        let (problem, [k, l]) = (self.view.problem, self.place([0, 0]));
        (&problem.a[i.min(k)..i.max(k)], &problem.b[j.min(l)..j.max(l)])
    }

    /// `rows` of the table are being held.
    fn at(&self, f: &mut Frame, rows: usize) {
        self.view.at(f, self.block, rows + usize::from(!self.is_forward));
    }

    pub fn starts(&self, row: &[i64]) -> T::Pause {
        let (t, map) = (self.view.t, self.view.map);
        (0..).zip(row).for_each(|(j, &total)| t.fill(map, self.place([0, j]), Score(total as i32)));
        t.step("edge", |f| {
            let (corner @ [i, _], gap) = (self.place([0, 0]), Score(self.view.problem.scoring.insertion));
            self.at(f, 1);
            self.view.call_stack(f);
            f.row(map, i, self.block.0[1]..self.block.1[1] + 1, Now);
            f.follow_cell(map, corner);
            match self.is_forward {
                true => say!(
                    f,
                    "First work down from the block's top left corner, as Needleman–Wunsch does. Along \
                     <now>its first row</> there can be only gaps, and each adds {gap}.",
                    gap
                ),
                false => say!(
                    f,
                    "Now work up from the bottom right corner, with both words read backwards. Along \
                     <now>the last row</> there can be only gaps, and each adds {gap}.",
                    gap
                ),
            }
        })
    }

    pub fn starts_row(&self, i: usize, total: i64) -> T::Pause {
        let (t, map, cell) = (self.view.t, self.view.map, self.place([i, 0]));
        if i > 1 {
            self.view.erase_row(self.block, self.place([i - 2, 0])[0]);
        }
        t.fill(map, cell, Score(total as i32));
        t.step("next-row", move |f| {
            let gap = self.view.problem.scoring.deletion;
            self.at(f, 2);
            self.view.call_stack(f);
            f.cell(map, self.place([i - 1, 0]), Read);
            f.cell(map, cell, Now);
            say!(
                f,
                "Row {row} starts with {word} against gaps alone. One gap more adds {gap} to \
                 <read>{before}</>, making <now>{total}</>.",
                row = cell[0],
                word = self.words(cell).0,
                gap = Score(gap),
                before = Score(total as i32 - gap),
                total = Hundredths(total)
            );
            if i > 1 {
                say!(
                    f,
                    "A row reads only the one before it, so row {old} is thrown away.",
                    old = self.place([i - 2, 0])[0]
                );
            }
        })
    }

    /// For each move into a cell: its arrow, its edit, what that adds, and the cell that it reads.
    fn moves(&self, from_corner: Cell) -> [(char, String, i32, Cell); 3] {
        Move::ALL.map(|way| {
            let (problem, cell) = (self.view.problem, self.place(from_corner));
            let read = self.place(way.from(from_corner).unwrap_or(from_corner));
            let (arrow, end) = if self.is_forward {
                (way.arrow(), cell)
            } else {
                (['↘', '↓', '→'][way as usize], read)
            };
            (arrow, problem.edit(way, end), problem.value(way, end), read)
        })
    }

    /// The sums are in the order of [`Move::ALL`].
    #[inline(always)]
    pub fn fills(&self, from_corner: Cell, total: i64, sums: [i64; 3]) -> T::Pause {
        self.view.t.fill(self.view.map, self.place(from_corner), Score(total as i32));
        self.view
            .t
            .step("cell", move |f| self.explain(f, from_corner, total as i32, sums.map(|sum| sum as i32)))
    }

    fn explain(&self, f: &mut Frame, from_corner: Cell, total: i32, sums: [i32; 3]) {
        let (map, cell @ [i, j], best) =
            (self.view.map, self.place(from_corner), self.view.problem.best_word());
        let ((x, y), moves) = (self.words(cell), self.moves(from_corner));
        // The row and the column whose symbols the diagonal pairs.
        let paired = if self.is_forward { cell } else { [i + 1, j + 1] };
        self.at(f, 2);
        f.heads(map, paired, Read);
        f.heading(words!("({i}, {j}) is the {best} of", i, j, best));
        for ((arrow, edit, adds, read), sum) in moves.iter().zip(sums) {
            f.cell(map, *read, Read);
            sum_card(f, sum == total, words!("{arrow} {edit}", arrow = *arrow, edit), sum - adds, *adds, sum);
        }
        f.cell(map, cell, Now);
        match self.is_forward {
            true => say!(
                f,
                "The best way from the top corner to here aligns {x} with {y}. It comes through one of \
                 <read>three neighbours</>, and the {best} sum is <now>{total}</>.",
                x,
                y,
                best,
                total = Score(total)
            ),
            false => say!(
                f,
                "The best way from here to the bottom corner aligns {x} with {y}. It goes through one of \
                 <read>three neighbours</>, and the {best} sum is <now>{total}</>.",
                x,
                y,
                best,
                total = Score(total)
            ),
        }
        // The smaller blocks would only ask the same again.
        if self.block != ([0, 0], self.view.problem.corner()) {
            return;
        }
        let (id, kind) = if self.is_forward {
            ("forwards", "Working forwards")
        } else {
            ("backwards", "Working backwards")
        };
        f.ask(id, kind, |q| {
            self.at(q, 2);
            q.heads(map, paired, Read);
            q.cell(map, cell, Now);
            say!(
                q,
                "What goes in <now>({i}, {j})</>: the {best} total for {x} against {y}?",
                i,
                j,
                best,
                x,
                y
            );
            q.about(&[i.into(), j.into(), x.into(), y.into()]);
            q.right(answer::score(total));
            q.heading(words!("What each move adds"));
            for ((arrow, edit, adds, read), sum) in moves.iter().zip(sums) {
                q.card(
                    Plain,
                    words!("{arrow} {edit}", arrow = *arrow, edit),
                    words!("{adds}", adds = Score(*adds)),
                );
                q.slip(
                    answer::score(sum),
                    words!("That is what {arrow} gives, but another move does better.", arrow = *arrow),
                );
                q.lit.cell(map, *read, Read);
            }
            q.hint(words!(
                "To each <read>neighbour</> {side}, add what its move adds. Then take the {best} sum.",
                side = if self.is_forward { "above or to the left" } else { "below or to the right" },
                best
            ));
        });
    }

    /// The row is given from the corner's side.
    pub fn keeps(&self, row: &[i64]) -> T::Pause {
        let (view, mid) = (self.view, self.mid);
        let (array, line, before) = if self.is_forward {
            (view.forward, "forward", mid - 1)
        } else {
            (view.backward, "backward", mid + 1)
        };
        view.erase_row(self.block, before);
        (0..).zip(row).for_each(|(j, &total)| view.t.put(array, self.place([0, j])[1], Score(total as i32)));
        view.t.step(line, |f| {
            let cols = self.block.0[1]..self.block.1[1] + 1;
            self.at(f, 1);
            self.view.call_stack(f);
            f.row(view.map, mid, cols.clone(), Read);
            f.follow_cell(view.map, [mid, cols.start]);
            f.mark(array, cols, Now);
            let (x, y) = self.words([mid, if self.is_forward { self.block.1[1] } else { self.block.0[1] }]);
            match self.is_forward {
                true => say!(
                    f,
                    "The middle, <read>row {mid}</>, is kept as <now>fwd</>. fwd[j] is the best total from \
                     the top corner to column j: for {x} against the part of {y} up to that column.",
                    mid,
                    x,
                    y
                ),
                false => say!(
                    f,
                    "<read>Row {mid}</>, reached from below, is kept as <now>back</>. back[j] is the best \
                     total from column j to the bottom corner: for {x} against the part of {y} after that \
                     column.",
                    mid,
                    x,
                    y
                ),
            }
        })
    }
}
