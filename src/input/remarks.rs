use serde::Serialize;

use crate::words::{Phrase, Sentence, Tone};

/// What reading an input found out, for the form to show.
#[derive(Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Remarks {
    /// The defaults that optional inputs took.
    pub(super) settings: Vec<(&'static str, String)>,
    /// The options in a few words, for the button that opens them.
    pub(super) summary: String,
    pub(super) advice: Vec<Advice>,
    /// The options that change the pseudocode.
    #[serde(skip)]
    pub options: Vec<&'static str>,
    /// The words of the pseudocode that they change.
    #[serde(skip)]
    pub spellings: Vec<(&'static str, String)>,
}

impl Remarks {
    /// An input under a wrong name is ignored, so its writer must be told.
    #[cfg(feature = "web-part")]
    pub fn name_unknown(&mut self, names: &[String], fields: &[super::Field]) {
        for name in names {
            let known = fields.iter().map(|field| field.name).collect::<Vec<_>>().join(", ");
            self.advice.push(Advice::new(words!(
                "There is no input “{name}”, so it was ignored. The inputs are {known}.",
                name,
                known = &known
            )));
        }
    }
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Advice {
    say: Sentence,
    offers: Vec<Offer>,
}

/// A button that changes some inputs. A change may also set `step`.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct Offer {
    label: String,
    tone: Tone,
    input: Vec<(&'static str, String)>,
    /// Another lesson, which it opens with these inputs and no others.
    lesson: Option<&'static str>,
}

impl Advice {
    pub fn new(phrase: Phrase) -> Self {
        Self { say: Sentence::of(phrase, 0), offers: Vec::new() }
    }

    pub fn offer(mut self, label: Phrase, tone: Tone, input: &[(&'static str, &str)]) -> Self {
        let input = input.iter().map(|&(name, value)| (name, value.into())).collect();
        self.offers.push(Offer { label: label.plain(), tone, input, lesson: None });
        self
    }

    pub fn link(mut self, label: Phrase, lesson: &'static str, input: &[(&'static str, &str)]) -> Self {
        self = self.offer(label, Tone::Plain, input);
        self.offers.last_mut().into_iter().for_each(|offer| offer.lesson = Some(lesson));
        self
    }
}
