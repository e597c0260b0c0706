//! Reads a topic's `lesson.md`. docs/adding-an-algorithm.md describes the file.

use super::Pairs;
use crate::words::in_base;

/// A topic's `lesson.md`, and then perhaps one in which a variant replaces some of its sections.
#[derive(Clone, Copy)]
pub struct LessonText(pub &'static [&'static str]);

pub struct Example {
    pub title: &'static str,
    pub input: Pairs,
    /// An input that is too large for the wasm, and the file of the site from which the page loads it.
    pub file: Option<(&'static str, &'static str)>,
}

impl LessonText {
    pub fn title(self) -> &'static str {
        self.0[0].lines().next().unwrap_or("").trim_start_matches("# ")
    }

    /// What stands between the title and the first section.
    pub fn summary(self) -> String {
        let opening = self.0.last().and_then(|text| text.split("\n## ").next()?.split_once('\n'));
        unwrapped(opening.map_or("", |(_, summary)| summary))
    }

    fn section(self, heading: &str) -> &'static str {
        let mut sections = self.0.iter().rev().flat_map(|text| text.split("\n## "));
        sections.find_map(|section| section.strip_prefix(heading)).unwrap_or("")
    }

    fn items(self, heading: &str) -> impl Iterator<Item = &'static str> {
        self.section(heading).split("\n- ").skip(1)
    }

    pub fn paragraph(self, heading: &str, base: usize) -> String {
        in_base(&unwrapped(self.section(heading)), base)
    }

    pub fn list(self, heading: &str, base: usize) -> Vec<String> {
        self.items(heading).map(|item| in_base(&unwrapped(item), base)).collect()
    }

    /// Each is a title, then inputs such as `` `text=ABA` ``. `\n` is a line break, and `@` starts the path
    /// of a file.
    pub fn examples(self) -> Vec<Example> {
        let example = |item: &'static str| {
            let mut pieces = item.split('`');
            let title = pieces.next().unwrap_or("").trim_ascii();
            let mut example = Example { title, input: Vec::new(), file: None };
            for (name, value) in pieces.step_by(2).filter_map(|pair| pair.split_once('=')) {
                match value.strip_prefix('@') {
                    Some(path) => example.file = Some((name, path)),
                    None => example.input.push((
                        name,
                        value.lines().map(str::trim_ascii).collect::<String>().replace("\\n", "\n"),
                    )),
                }
            }
            example
        };
        self.items("Examples").map(example).collect()
    }
}

fn unwrapped(text: &str) -> String {
    text.split_ascii_whitespace().collect::<Vec<_>>().join(" ")
}
