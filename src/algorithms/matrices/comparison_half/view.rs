//! The whole matrix's picture, with what is left out explained.

use super::super::comparison_matrix;
use crate::lesson::view::*;

pub struct View<'a, T> {
    whole: comparison_matrix::view::View<'a, T>,
    n: usize,
}

impl<'a, T: Tracer> View<'a, T> {
    pub fn new(t: &'a T, a: &'a Symbols) -> Self {
        Self { whole: comparison_matrix::view::View::new(t, a, a), n: a.len() }
    }

    #[inline(always)]
    pub fn fills(&mut self, i: usize, j: usize) -> T::Pause {
        self.whole.fills_with(i, j, i, |f| {
            say!(f, "The mirror cell, M[{#j}][{#i}], would say the same, so it is never computed.", i, j)
        })
    }

    pub fn ends(&self, count: u64) -> T::Pause {
        self.whole.t.step("done", |f| {
            say!(
                f,
                "The matrix is symmetric, so these {count:comparison} say all that {all} would. Each \
                 diagonal of ones off the main one is a repeat.",
                count,
                all = self.n * self.n
            );
            let longest = self.whole.longest_run((1..self.n).map(|j| [0, j]));
            self.whole.show_result(f, count, longest);
            f.ask("reading-diagonals", "Reading diagonals", |q| {
                say!(q, "How long is the longest word that occurs twice in the sequence?");
                q.right(answer::number(longest.0));
                q.slip(
                    answer::number(self.n),
                    words!("That is the main diagonal, where the sequence only meets itself."),
                );
                q.hint(words!(
                    "Above the main diagonal, find the longest unbroken line of ones that goes down and to \
                     the right."
                ));
            });
        })
    }
}
