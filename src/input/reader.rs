use super::{Error, Field, Given, Input, Symbols, limits};

/// Hands a lesson its inputs, or the reason why it cannot have them.
pub struct Reader<'a> {
    pub input: &'a Input,
    /// A trace has tighter limits than a plain run.
    pub traced: bool,
}

impl Reader<'_> {
    pub fn sequence(&self, field: &Field, limit: usize) -> Result<Symbols, Error> {
        let it = field.subject;
        match self.input.get(field.name) {
            Some(Given::Text(text)) => {
                Error::within(field.name, it, text.len(), "symbols", limit).map(|()| text.clone())
            }
            Some(_) => Err(Error::new(field.name, words!("{it} must be a string.", it))),
            None => Err(Error::new(field.name, words!("{it} is missing.", it))),
        }
    }

    pub fn text(&self) -> Result<Symbols, Error> {
        self.sequence(&Field::TEXT, if self.traced { limits::TRACED_TEXT } else { limits::UNTRACED_TEXT })
    }

    pub fn pattern(&self) -> Result<Symbols, Error> {
        match self.sequence(&Field::PATTERN, limits::PATTERN)? {
            empty if empty.is_empty() => {
                Err(Error::new("pattern", words!("The pattern is empty. Type at least one symbol.")))
            }
            pattern => Ok(pattern),
        }
    }

    pub fn symbol(&self) -> Result<char, Error> {
        match *self.sequence(&Field::SYMBOL, usize::MAX)? {
            [symbol] => Ok(symbol),
            [] => Err(Error::new("symbol", words!("The symbol is empty. Type the one symbol to look for."))),
            ref many => Err(Error::new(
                "symbol",
                words!("Give one symbol to look for; this is {n:symbol}.", n = many.len()),
            )),
        }
    }
}
