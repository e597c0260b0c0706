use crate::words::in_base;

/// Blocks of lines, each `name | text`. A step names its line, so editing the text cannot shift a highlight.
/// A line with no name, such as `else`, has no step of its own. A line named `?option` takes the place of the
/// one above it when the input has chosen that option, so the lines keep their numbers.
#[derive(Clone, Copy)]
pub struct Pseudocode(pub &'static [&'static str]);

impl Pseudocode {
    fn all_lines(self) -> impl Iterator<Item = (&'static str, &'static str)> {
        let lines = self.0.iter().flat_map(|block| block.split('\n')).filter_map(|line| line.split_once('|'));
        lines.map(|(name, text)| (name.trim_ascii(), text.get(1..).unwrap_or("")))
    }

    pub fn lines(self) -> impl Iterator<Item = (&'static str, &'static str)> {
        self.all_lines().filter(|(name, _)| !name.starts_with('?'))
    }

    pub fn text(self, base: usize, options: &[&str]) -> Vec<String> {
        let mut lines = Vec::new();
        for (name, text) in self.all_lines() {
            match name.strip_prefix('?') {
                Some(option) if !options.contains(&option) => continue,
                Some(_) => drop(lines.pop()),
                None => {}
            }
            lines.push(in_base(text, base));
        }
        lines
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
