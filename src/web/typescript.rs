//! Writes `types.d.ts` from the Rust types that JavaScript receives, and fails if it had to.

use std::{collections::BTreeMap, fs};

use ts_rs::{Config, TS, TypeVisitor};

use super::listing::Listing;
use crate::{
    Record, Step,
    algorithms::{Home, Listed, list},
    input::{Remarks, TextReading},
    lab::Lab,
    lesson::Lesson,
    scene::{Asked, Scene},
    trace::{HandTable, HandWork, PhaseStart},
};

/// The declarations of some types and of all that they use, by name.
struct Declarations(Config, BTreeMap<String, String>);

impl TypeVisitor for Declarations {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        if T::output_path().is_none() {
            return;
        }
        let declaration = format!("{}export {}\n", T::docs().unwrap_or_default(), T::decl(&self.0));
        match self.1.insert(T::ident(&self.0), declaration.clone()) {
            Some(other) => assert_eq!(other, declaration, "two types have one name"),
            None => T::visit_dependencies(self),
        }
    }
}

/// Declares a lesson's result, and returns its line of the interface `Results`.
struct ResultType(fn(&mut Declarations) -> String);

impl Listed for ResultType {
    fn of<L: Lesson>(_: Home) -> Self {
        Self(|all| {
            all.visit::<L::Output>();
            format!("  {:?}: {};\n", L::INFO.id, L::Output::name(&all.0))
        })
    }
}

#[test]
fn the_typescript_types_are_fresh() {
    let mut all = Declarations(Config::new().with_large_int("number"), BTreeMap::new());
    <(Listing, Step, Scene, Asked, HandTable, HandWork, PhaseStart, Remarks)>::visit_generics(&mut all);
    <(Record, TextReading, Lab)>::visit_generics(&mut all);
    let results: String = list().into_iter().map(|ResultType(declare)| declare(&mut all)).collect();
    let types = all.1.into_values().collect::<Vec<_>>().join("\n");
    let fresh = format!(
        "// Written by the test in typescript.rs.\n\nexport interface Results {{\n{results}}}\n\n{types}"
    );
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/src/web/types.d.ts");
    if fs::read_to_string(path).unwrap_or_default() != fresh {
        fs::write(path, fresh).unwrap();
        panic!("src/web/types.d.ts was out of date. It has been rewritten: commit it.");
    }
}
