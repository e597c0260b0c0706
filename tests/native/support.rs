use std::collections::BTreeMap;

use proptest::test_runner::{Config, RngSeed};
use seqstep::{Algorithm, Event, Input};

/// Seeded, so that a failure repeats.
pub fn seeded() -> Config {
    Config { cases: 200, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

pub fn chars(text: &str) -> Vec<char> {
    text.chars().collect()
}

pub fn search_input(text: &str, pattern: &str) -> Input {
    Input::new().with("text", text).with("pattern", pattern)
}

pub fn pair_input(a: &str, b: &str) -> Input {
    Input::new().with("a", a).with("b", b)
}

/// Where the pattern occurs, by the definition.
pub fn occurrences(text: &str, pattern: &str) -> Vec<usize> {
    let (text, pattern) = (chars(text), chars(pattern));
    (0..text.len()).filter(|&at| text[at..].starts_with(&pattern)).collect()
}

/// What a trace claims to have done.
pub struct Events(pub Vec<Event>);

impl Events {
    pub fn of<A: Algorithm>(input: &Input) -> Self {
        Self(A::steps(input).unwrap().flat_map(|step| step.events).collect())
    }

    pub fn list(&self, name: &str) -> Vec<Vec<i32>> {
        let entry = |event: &Event| match event {
            Event::Append { list, values, .. } if *list == name => Some(values.clone()),
            _ => None,
        };
        self.0.iter().filter_map(entry).collect()
    }

    pub fn positions(&self) -> Vec<usize> {
        self.list("positions").iter().map(|entry| entry[0] as usize).collect()
    }

    /// The arrows followed, each from a cell to a cell.
    pub fn moves(&self) -> Vec<[[usize; 2]; 2]> {
        let arrow = |event: &Event| match *event {
            Event::Backtrack { from, to, .. } => Some([from, to]),
            _ => None,
        };
        self.0.iter().filter_map(arrow).collect()
    }

    /// The cells of a table as the last fill of each left them.
    pub fn table(&self, name: &str) -> BTreeMap<(usize, usize), f64> {
        let cell = |event: &Event| match *event {
            Event::Fill { table, row, col, value, .. } if table == name => Some(((row, col), value)),
            _ => None,
        };
        self.0.iter().filter_map(cell).collect()
    }

    /// A table's values, row by row.
    pub fn values(&self, name: &str) -> Vec<usize> {
        self.table(name).values().map(|&value| value as usize).collect()
    }

    /// Checks each comparison against the two sequences, and counts them.
    pub fn true_comparisons(&self, name: &str, first: &str, second: &str) -> u64 {
        let (first, second, mut count) = (chars(first), chars(second), 0);
        for event in &self.0 {
            if let Event::Compare { equal, at: [i, j], counter, .. } = *event
                && counter == name
            {
                assert_eq!(equal, first[i] == second[j]);
                count += 1;
            }
        }
        count
    }
}
