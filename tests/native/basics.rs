use proptest::prelude::*;
use seqstep::{Algorithm, Input, algorithms::basics::*};

use crate::support::*;

fn finds<A: Algorithm<Output = Found>>(text: &str, symbol: &str) {
    let input = Input::new().with("text", text).with("symbol", symbol);
    let first = occurrences(text, symbol).first().copied();
    assert_eq!(A::run(&input).unwrap().found, first.is_some());
    let events = Events::of::<A>(&input);
    assert_eq!(events.positions(), Vec::from_iter(first));
    let read = first.map_or(chars(text).len(), |at| at + 1);
    assert_eq!(events.true_comparisons("comparisons", text, symbol), read as u64);
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn the_three_searches_stop_at_the_first_hit(text in "[AC🐱 ]{0,12}", symbol in "[ACG🐱 ]") {
        finds::<FindFor>(&text, &symbol);
        finds::<FindWhile>(&text, &symbol);
        finds::<FindGuard>(&text, &symbol);
    }

    #[test]
    fn count_reads_everything(text in "[AC🐱]{0,12}", symbol in "[ACG🐱]") {
        let input = Input::new().with("text", &text).with("symbol", &symbol);
        prop_assert_eq!(Count::run(&input).unwrap().count, text.matches(&symbol).count());
        let events = Events::of::<Count>(&input);
        prop_assert_eq!(events.positions(), occurrences(&text, &symbol));
        prop_assert_eq!(events.true_comparisons("comparisons", &text, &symbol), chars(&text).len() as u64);
    }
}

#[test]
fn the_symbol_must_be_one_symbol() {
    for symbol in ["", "AC"] {
        assert_eq!(
            Count::run(&Input::new().with("text", "A").with("symbol", symbol)).unwrap_err().field,
            "symbol"
        );
    }
}
