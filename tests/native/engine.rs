use seqstep::{Algorithm, Input, Trace, algorithms::motif::*};

use crate::support::*;

#[test]
fn steps_are_lazy() {
    // Ten billion steps in all.
    let input = search_input(&"A".repeat(1_000_000), &"A".repeat(10_000));
    assert_eq!(Naive::steps(&input).unwrap().take(3).count(), 3);
}

#[test]
fn a_long_walk_back_retraces_the_walk_forward() {
    let input = search_input(&"GACACACATTACACATG".repeat(40), "ACACAT");
    let steps: Vec<_> = Kmp::steps(&input).unwrap().collect();
    let mut trace = Trace::new("kmp", &input).unwrap();
    assert_eq!(trace.length(), steps.len());
    let mut scenes = vec![];
    while trace.next().is_some() {
        scenes.push(serde_json::to_string(&trace.scene()).unwrap());
    }
    for position in (1..steps.len()).rev() {
        trace.seek(position);
        assert_eq!(serde_json::to_string(&trace.scene()).unwrap(), scenes[position - 1]);
    }
    trace.seek(700);
    assert!(trace.eq(steps[700..].iter().cloned()));
}

#[test]
fn symbols_are_code_points_after_nfc() {
    assert_eq!(Kmp::run(&search_input("🐱e\u{301}é", "é")).unwrap().positions, [1, 2]);
}

#[test]
fn refusals_name_the_field_the_size_and_the_limit() {
    let refusal =
        |id, input: Input| Trace::new(id, &input).err().map(|error| (error.field, error.message)).unwrap();
    let long = "A".repeat(1_000_001);
    assert_eq!(
        refusal("kmp", search_input(&long, "A")),
        ("text", "The text has 1,000,001 symbols; the limit is 1,000,000.".into())
    );
    assert_eq!(Kmp::run(&search_input(&long, "C")).unwrap().count, 0);
    assert!(
        refusal("kmp", search_input("A", &long[..10_001])).1.contains("10,001 symbols; the limit is 10,000")
    );
    assert!(refusal("naive", search_input(&long[1..], &long[..100])).1.contains("50,000,000 steps"));
    assert_eq!(refusal("kmp", search_input("A", "")).0, "pattern");
    assert_eq!(refusal("kmp", Input::new().with("pattern", "A")).1, "The text is missing.");
    assert_eq!(refusal("kmp", search_input("", "A").with("text", 7)).1, "The text must be a string.");
    assert_eq!(refusal("nope", Input::new()).0, "id");
}
