//! Basics

mod count;
mod find;
mod scan;

pub use super::search::Found;

chapter! { "Basics":
    find [FindFor, FindWhile, FindGuard]
    count [Count]
}
