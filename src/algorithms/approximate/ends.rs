//! The result that the searches with edits show.

use crate::lesson::view::*;

/// The matches so far, each as its last index and its distance.
pub struct Ends {
    list: List<2>,
    count: usize,
}

impl Ends {
    pub fn new(t: &impl Tracer) -> Self {
        let describe = |[end, edits]: [usize; 2], write: &mut dyn FnMut(Phrase)| {
            write(words!("ends at {#end}, {edits:edit}", end, edits))
        };
        Self { list: t.results(|| List::of("matches", describe)), count: 0 }
    }

    #[inline(always)]
    pub fn add(&mut self, t: &impl Tracer, end: usize, edits: usize) {
        self.count += 1;
        t.report(self.list, [end, edits]);
    }

    pub fn so_far(&self, f: &mut Frame) {
        f.result(words!("{count:match/matches} so far", count = self.count));
    }

    pub fn conclude(&self, f: &mut Frame, k: usize) {
        f.by_hand(|w| {
            let ends = w.positions(w.found().into_iter().map(|[end, _]| end));
            w.result("ends", words!("Where the matches end"), ends);
        });
        match self.count {
            0 => say!(f, "With at most {k:edit}, <differ>no match</> ends anywhere.", k),
            count => {
                say!(f, "With at most {k:edit}, that makes <equal>{count:match/matches}</> in all.", k, count)
            }
        }
        f.result(words!("{count:match/matches}", count = self.count));
    }
}
