//! Made-up inputs that really exercise a lesson's idea: inputs are drawn until one's run shows it.

use super::{Dice, Info};
use crate::{
    input::{Error, Given, Input, Value, symbols},
    trace::{Event, Program, Step, Steps},
};

/// The steps of a short run.
pub struct Run {
    lines: Vec<&'static str>,
    steps: Vec<Step>,
}

impl Run {
    /// Whether the named lines run one straight after another.
    pub fn has(&self, lines: &[&str]) -> bool {
        self.lines.windows(lines.len()).any(|window| window == lines)
    }

    /// Whether a backtrack both takes a gap and meets a tie.
    pub fn has_gap_and_tie(&self) -> bool {
        let any = |test: fn(&Event) -> bool| self.steps.iter().flat_map(|step| &step.events).any(test);
        any(
            |event| matches!(event, Event::Backtrack { from, to, .. } if from[0] == to[0] || from[1] == to[1]),
        ) && any(|event| matches!(event, Event::Backtrack { ties, .. } if !ties.is_empty()))
    }
}

const TRIES: usize = 300;

pub fn exercise(
    info: &Info,
    program: fn(&Input, usize) -> Result<Program, Error>,
    is_good: fn(&Run) -> bool,
    mut dice: Dice,
) -> Vec<(&'static str, String)> {
    let shows_the_idea = |pairs: &Vec<(&'static str, String)>| {
        let input = pairs.iter().fold(Input::new(), |input, (name, text)| {
            input.with(name, Value(Given::Text(symbols(text).into())))
        });
        program(&input, 0).is_ok_and(|program| {
            let (names, steps): (Vec<_>, Vec<_>) =
                (program.pseudocode.lines().map(|(name, _)| name).collect(), Steps::new(&program).collect());
            is_good(&Run { lines: steps.iter().map(|step| names[step.line]).collect(), steps })
        })
    };
    let good = (0..TRIES).map(|_| (info.topic.random)(&mut dice)).find(shows_the_idea);
    debug_assert!(good.is_some(), "{} finds no input that exercises it", info.id);
    good.unwrap_or_else(|| (info.topic.random)(&mut dice))
}
