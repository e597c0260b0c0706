//! Two sequences, a matrix, and what makes a seed.

use crate::{
    input::{
        Advice,
        scoring::{MATRIX, Matrix, spelt},
    },
    lesson::algorithm::*,
};

const K: Field = Field::new("k", "k", "k", Kind::Number).optional("3");
const THRESHOLD: Field = Field::new("threshold", "Threshold", "The threshold", Kind::Number).optional("11");
const DROP: Field = Field::new("drop", "Drop", "The drop", Kind::Number).optional("4").group(MATRIX.group);
pub const FIELDS: &[Field] = &[Field::A, Field::B, K, THRESHOLD, DROP, MATRIX];

const LONGEST_WORD: usize = 32;
const USUAL_MATRIX: &str = "BLOSUM62";
/// For the link to the algorithm that misses nothing.
const GAP: i32 = -400;

/// Scores are in hundredths.
#[derive(Clone)]
pub struct Seeding {
    pub a: Symbols,
    pub b: Symbols,
    pub k: usize,
    pub threshold: i32,
    pub drop: i32,
    matrix: Matrix,
}

impl Seeding {
    pub fn read(input: &Reader) -> Result<Self, Error> {
        let (a, b) = (input.side(&Field::A)?, input.side(&Field::B)?);
        let given = input.optional(&MATRIX)?.unwrap_or_else(|| {
            input.settle(&MATRIX, USUAL_MATRIX);
            USUAL_MATRIX.into()
        });
        let matrix = Matrix::read(&given)?;
        matrix.check_both(input, &a, &b)?;
        let (k, threshold) = (input.count(&K, 1..=LONGEST_WORD, 3)?, input.score(&THRESHOLD, 1100)?);
        let drop = input.score(&DROP, 400)?;
        if drop < 0 {
            let error = Error::new(
                DROP.name,
                words!("The drop is how far a score may fall, so it cannot be negative."),
            );
            return Err(error.with_fix(words!("Drop the sign"), &spelt(-drop)));
        }
        input.summarise(words!(
            "{name}, drop {drop}",
            name = matrix.name.unwrap_or("Matrix"),
            drop = &spelt(drop)
        ));
        input.advise(|| {
            let [a, b] = [&a, &b].map(|word| String::from_iter(&**word));
            let same = [("a", &*a), ("b", &b), ("matrix", &given), ("gap", &spelt(GAP)), ("step", "end")];
            Advice::new(words!("Does it miss anything?")).link(
                words!("See Smith–Waterman"),
                "smith-waterman",
                &same,
            )
        });
        Ok(Self { a, b, k, threshold, drop, matrix })
    }

    pub fn pair(&self, [i, j]: Cell) -> i32 {
        self.matrix.value(self.a[i], self.b[j])
    }

    /// Of the two k-mers that start at a cell.
    pub fn score(&self, [i, j]: Cell) -> i32 {
        (0..self.k).map(|x| self.pair([i + x, j + x])).sum()
    }
}

/// Two proteins with a like stretch in the middle.
pub fn random(random: &mut Random) -> Pairs {
    const ACIDS: &str = "ACDEFGHIKLMNPQRSTVWY";
    let size = random.size(3);
    let [core, after] = [random.word("CFHPWYGD", 3..=3), random.word(ACIDS, size - 1..=size - 1)];
    let mut protein = || {
        random.word(ACIDS, 1..=2) + &core + &random.word(ACIDS, 1..=1) + &after + &random.word(ACIDS, 1..=2)
    };
    vec![("a", protein()), ("b", protein()), ("k", "3".into()), ("threshold", "16".into())]
}
