//! What a step asks before it is shown. The page only presents this.

use std::ops::{Deref, DerefMut};

use serde::Serialize;

use super::{
    Frame,
    answer::{Answer, AnswerForm, Expects},
};
use crate::words::{Arg, Phrase, Sentence};

/// A question is drawn like a step, on the board as it was before the step. What it says is what is asked.
/// Its picture must hold all that is needed to answer, and nothing that answers.
#[derive(Clone)]
pub struct Question {
    picture: Frame,
    /// Colours that are added to the picture after a wrong answer.
    pub lit: Frame,
    asked: Asked,
}

/// A question's words and answers.
#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Question"))]
pub struct Asked {
    /// Questions of one kind take the same sort of thought.
    kind: &'static str,
    /// Identifies the kind within its lesson, however it comes to be worded.
    #[serde(rename = "kindId")]
    kind_id: &'static str,
    /// Set if the same question can come again in a run: two with the same subject and the same answer
    /// are the same.
    subject: Option<Vec<String>>,
    prompt: Sentence,
    /// How to give an answer.
    how: &'static str,
    form: AnswerForm,
    expects: Expects,
    /// Every right answer. The algorithm's own is first.
    answers: Vec<Answer>,
    /// The usual wrong answers.
    slips: Vec<Slip>,
    /// For any other wrong answer.
    hint: Sentence,
    /// Why the answer is right. Empty if the step itself says so.
    reason: Sentence,
}

#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct Slip {
    answer: Answer,
    /// What would lead to it.
    say: Sentence,
}

impl Question {
    pub(super) fn new(kind_id: &'static str, kind: &'static str, base: usize) -> Box<Self> {
        let (prompt, hint, reason) = Default::default();
        let asked = Asked {
            kind,
            kind_id,
            subject: None,
            prompt,
            how: "",
            form: AnswerForm::Numbers,
            expects: Expects::Number,
            answers: Vec::new(),
            slips: Vec::new(),
            hint,
            reason,
        };
        Box::new(Self { picture: Frame::new(base), lit: Frame::new(base), asked })
    }

    /// Adds a right answer. Give them all before any slip.
    pub fn right(&mut self, answer: Answer) {
        let asked = &mut self.asked;
        if asked.answers.is_empty() {
            (asked.form, asked.expects) = (answer.expects.form(), answer.expects.clone());
        }
        if asked.how.is_empty() {
            asked.how = answer.how;
        }
        self.asked.answers.push(answer.in_base(self.picture.base));
    }

    /// Says how to answer, where the usual words for such an answer will not do.
    pub fn how(&mut self, how: &'static str) {
        self.asked.how = how;
    }

    /// Names what it is about, if a run can ask the same again. Homework then asks it once.
    pub fn about(&mut self, subject: &[Arg]) {
        self.asked.subject = Some(subject.iter().map(|part| part.text()).collect());
    }

    /// Names a usual mistake. It is dropped if on this input it gives a right answer, or that of an earlier
    /// slip.
    pub fn slip(&mut self, answer: Answer, meaning: Phrase) {
        debug_assert!(meaning.is_whole() && !self.asked.answers.is_empty(), "{}", meaning.source);
        let answer = answer.in_base(self.picture.base);
        let mut known = self.asked.answers.iter().chain(self.asked.slips.iter().map(|slip| &slip.answer));
        if !known.any(|known| known.identity() == answer.identity()) {
            self.asked.slips.push(Slip { answer, say: Sentence::of(meaning, self.picture.base) });
        }
    }

    pub fn hint(&mut self, hint: Phrase) {
        debug_assert!(hint.is_whole(), "{}", hint.source);
        self.asked.hint.add(hint, self.picture.base);
    }

    /// For a question that looks further ahead than its step does.
    pub fn reason(&mut self, reason: Phrase) {
        debug_assert!(reason.is_whole(), "{}", reason.source);
        self.asked.reason.add(reason, self.picture.base);
    }

    pub(crate) fn asked(&self) -> Asked {
        Asked { prompt: self.picture.sentence.clone(), ..self.asked.clone() }
    }

    pub(crate) fn picture(&self, is_hinted: bool) -> Frame {
        let mut picture = self.picture.clone();
        if is_hinted {
            // Beneath the question's own colours.
            picture.notes.splice(0..0, self.lit.notes.iter().cloned());
        }
        picture
    }
}

impl Deref for Question {
    type Target = Frame;

    fn deref(&self) -> &Frame {
        &self.picture
    }
}

impl DerefMut for Question {
    fn deref_mut(&mut self) -> &mut Frame {
        &mut self.picture
    }
}
