//! Each algorithm against an independent definition, through the public API.

mod basics;
mod engine;
mod files;
mod motif;
mod support;
