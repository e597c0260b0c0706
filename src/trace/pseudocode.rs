use crate::words::in_base;

/// Blocks of lines, each `name | text`. A step names its line, so editing the text cannot shift a highlight.
/// A line with no name, such as `else`, has no step of its own.
#[derive(Clone, Copy)]
pub struct Pseudocode(pub &'static [&'static str]);

impl Pseudocode {
    pub fn lines(self) -> impl Iterator<Item = (&'static str, &'static str)> {
        let lines = self.0.iter().flat_map(|block| block.split('\n')).filter_map(|line| line.split_once('|'));
        lines.map(|(name, text)| (name.trim_ascii(), text.get(1..).unwrap_or("")))
    }

    pub fn text(self, base: usize) -> Vec<String> {
        self.lines().map(|(_, text)| in_base(text, base)).collect()
    }

    pub fn index(self, name: &str) -> usize {
        let index = self.lines().position(|(known, _)| known == name);
        debug_assert!(index.is_some(), "no line is named {name}");
        index.unwrap_or(0)
    }

    /// The name of the line whose step shows that the given line has run.
    pub fn name_from(self, index: usize) -> Option<&'static str> {
        self.lines().skip(index).map(|(name, _)| name).find(|name| !name.is_empty())
    }
}
