//! What an alignment is, and whether its cost behaves like a distance.

mod input;
mod view;

use self::{input::Distances, view::View};
use crate::{input::scoring::Move, lesson::algorithm::*};

/// Which axioms of a distance hold for three words.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Axioms {
    /// d(x, x) = 0.
    pub identity: bool,
    /// Different words are more than 0 apart, in each pair that was measured.
    pub separation: bool,
    /// d(x, y) = d(y, x).
    pub symmetry: bool,
    /// d(x, z) ≤ d(x, y) + d(y, z).
    pub triangle: bool,
}

const TOPIC: Topic =
    Topic { text: LessonText(&[include_str!("lesson.md")]), fields: input::FIELDS, random_input };

/// Tests the axioms of a distance on the words `x`, `y` and `z` under the given costs.
pub struct DistanceAxioms;

impl Lesson for DistanceAxioms {
    const INFO: &Info = &Info {
        id: "distance-axioms",
        topic: &TOPIC,
        variant: "",
        pseudocode: &["
alignment    | an alignment is two rows of symbols and gaps
substitution |   two different symbols: a substitution
deletion     |   a symbol over a gap: a deletion
insertion    |   a gap over a symbol: an insertion
distance     | d(u, v) ← the least cost of aligning u with v
identity     | identity ← d(x, x) = 0
symmetry     | symmetry ← d(x, y) = d(y, x)
triangle     | triangle ← d(x, z) ≤ d(x, y) + d(y, z)
separation   | separation ← d(u, v) > 0 whenever u ≠ v
done         | return the four answers"],
    };
    type Given = Distances;
    type Output = Axioms;

    fn read(input: &Reader) -> Result<Distances, Error> {
        input::read(input)
    }

    async fn execute(distances @ [xx, xy, yx, yz, xz]: &Distances, t: &impl Tracer) -> Axioms {
        let mut view = View::new(t, distances);
        view.defines_alignment().await;
        for edit in Move::ALL {
            view.defines(edit).await;
        }
        view.turns_to_axioms();
        view.measures(xx).await;
        let identity = xx.value == 0;
        view.judges_identity(identity).await;
        view.measures(xy).await;
        view.measures(yx).await;
        let symmetry = xy.value == yx.value;
        view.judges_symmetry(symmetry).await;
        view.measures(yz).await;
        view.measures(xz).await;
        let triangle = xz.value <= xy.value + yz.value;
        view.judges_triangle(triangle).await;
        let too_close = distances.iter().find(|d| d.problem.a != d.problem.b && d.value <= 0);
        view.judges_separation(too_close).await;
        view.ends().await;
        Axioms { identity, separation: too_close.is_none(), symmetry, triangle }
    }
}

fn random_input(random: &mut Random) -> Pairs {
    let mut words: Pairs =
        input::NAMES.into_iter().zip(random.related_pair()).map(|(name, (_, word))| (name, word)).collect();
    words.push(("z", words[1].1[1..].to_string() + &random.word(Random::DNA, 1..=2)));
    words
}
