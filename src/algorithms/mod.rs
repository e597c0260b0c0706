//! Every algorithm, by chapter. Each implements [`Algorithm`](crate::Algorithm).

use crate::lesson::{IS_PART, Lesson};

/// Where a lesson stands in the course.
#[derive(Clone, Copy)]
pub(crate) struct Home {
    pub chapter: &'static str,
    /// The name of the chapter's module.
    pub chapter_id: &'static str,
    /// The id of the topic's first lesson.
    pub topic_id: &'static str,
}

/// What a list keeps of each lesson.
pub(crate) trait Listed {
    fn of<L: Lesson>(home: Home) -> Self;
}

/// Lists a chapter's lessons in the order of the course, a line a topic, and exports their public types. If a
/// chapter is too heavy for one part of the site, Cargo features name its later topics as parts of their
/// own.
macro_rules! chapter {
    (
        $title:literal: $($topic:ident [$($lesson:ident),+])+
        $($feature:literal: $($later_topic:ident [$($later:ident),+])+)*
    ) => {
        $(pub use $topic::*;)+
        $($(pub use $later_topic::*;)+)*

        pub(super) fn list<Row: super::Listed>(rows: &mut Vec<Row>) {
            let chapter_id = module_path!().rsplit(':').next().unwrap_or_default();
            let home = |ids: &[&'static str]| super::Home { chapter: $title, chapter_id, topic_id: ids[0] };
            if const { !(super::IS_PART && cfg!(any($(feature = $feature),*))) } {
                $(let topic = home(&[$(<$topic::$lesson as super::Lesson>::INFO.id),+]);
                rows.extend([$(Row::of::<$topic::$lesson>(topic)),+]);)+
            }
            $(if const { !super::IS_PART || cfg!(feature = $feature) } {
                $(let topic = home(&[$(<$later_topic::$later as super::Lesson>::INFO.id),+]);
                rows.extend([$(Row::of::<$later_topic::$later>(topic)),+]);)+
            })*
        }
    };
}

#[cfg(any(feature = "alignment", not(feature = "web-part")))]
pub mod alignment;
#[cfg(any(feature = "approximate", not(feature = "web-part")))]
pub mod approximate;
#[cfg(any(feature = "automata", not(feature = "web-part")))]
pub mod automata;
#[cfg(any(feature = "basics", not(feature = "web-part")))]
pub mod basics;
#[cfg(any(feature = "expressions", not(feature = "web-part")))]
pub mod expressions;
#[cfg(any(feature = "indexes", not(feature = "web-part")))]
pub mod indexes;
#[cfg(any(feature = "languages", not(feature = "web-part")))]
mod languages;
#[cfg(any(feature = "matrices", not(feature = "web-part")))]
pub mod matrices;
#[cfg(any(feature = "motif", not(feature = "web-part")))]
pub mod motif;
mod search;
#[cfg(any(feature = "subsequence", not(feature = "web-part")))]
pub mod subsequence;

/// The lessons of the chapters that this build has, in the order of the course.
pub(crate) fn list<Row: Listed>() -> Vec<Row> {
    let mut rows = Vec::new();
    #[cfg(any(feature = "basics", not(feature = "web-part")))]
    basics::list(&mut rows);
    #[cfg(any(feature = "motif", not(feature = "web-part")))]
    motif::list(&mut rows);
    #[cfg(any(feature = "languages", not(feature = "web-part")))]
    // The part for expressions needs this one's code, and not its lesson.
    if const { !(IS_PART && cfg!(feature = "expressions")) } {
        languages::list(&mut rows);
    }
    #[cfg(any(feature = "automata", not(feature = "web-part")))]
    automata::list(&mut rows);
    #[cfg(any(feature = "matrices", not(feature = "web-part")))]
    matrices::list(&mut rows);
    #[cfg(any(feature = "subsequence", not(feature = "web-part")))]
    subsequence::list(&mut rows);
    #[cfg(any(feature = "alignment", not(feature = "web-part")))]
    alignment::list(&mut rows);
    #[cfg(any(feature = "indexes", not(feature = "web-part")))]
    indexes::list(&mut rows);
    #[cfg(any(feature = "approximate", not(feature = "web-part")))]
    approximate::list(&mut rows);
    #[cfg(any(feature = "expressions", not(feature = "web-part")))]
    expressions::list(&mut rows);
    rows
}
