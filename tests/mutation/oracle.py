"""Tells which mutants differ from their reference, on inputs of its own that go beyond the judge's exhaustive ones.

For each exercise that it reads on a line, it writes one: how many mutants it has, and those that differ.
"""

import json
import sys
from collections.abc import Callable, Iterable
from itertools import combinations, product, repeat
from typing import Any

from mutants import mutants_of
from rewriting import compiled

Arguments = tuple[Any, ...]
# No reference takes a tenth of this on these inputs.
MOST_STEPS = 5000


def words(symbols: str, longest: int, shortest: int = 0) -> list[str]:
    return ["".join(word) for length in range(shortest, longest + 1) for word in product(symbols, repeat=length)]


def searches(longest_text: int, longest_pattern: int) -> list[Arguments]:
    """Swapping X and Y changes nothing, so a pattern starts with X. The codes of K and X are equal modulo 13."""
    patterns = ["X" + rest for rest in words("XY", longest_pattern - 1)]
    return [*product(words("XYK", 4), words("XYK", 3, 1)), *product(words("XY", longest_text), patterns)]


def pairs(longest: int, *numbers: Iterable[int]) -> list[Arguments]:
    firsts = ["", *("X" + rest for rest in words("XY", longest - 1))]
    return [*product(firsts, words("XY", longest), *numbers), *product(words("XYZ", 2), words("XYZ", 3), *numbers)]


def automata() -> list[Arguments]:
    edges = list(product("pqr", ["X", "Y", ""], "pqr"))
    return [
        ("p", "XY", {q: {a: [r for r in "pqr" if (q, a, r) in some] for a in ("X", "Y", "")} for q in "pqr"})
        for count in range(4)
        for some in combinations(edges, count)
    ]


def suffix_array(text: str) -> list[int]:
    return sorted(range(len(text)), key=lambda start: text[start:])


def inputs_of(parameters: list[str], name: str) -> list[Arguments]:
    singles = words("XYZ", 6, 1) + words("XY", 10, 7)
    ended = [word + "$" for word in ["", *singles]]
    makers: dict[str, Callable[[], Iterable[Arguments]]] = {
        "text pattern": lambda: searches(9, 5),
        "text pattern errors": lambda: [(*pair, errors) for pair in searches(5, 4) for errors in range(3)],
        "text symbol": lambda: product(words("XYZ", 7), "XY"),
        "pattern": lambda: zip(singles + words("XY", 12, 11)),
        "pattern alphabet": lambda: product(words("XY", 7, 1) + words("XYZ", 4, 1), ["ZYX"]),
        "text": lambda: zip(["", *singles] if name == "repeats_diagonal" else ended),
        "text sa": lambda: [(text, suffix_array(text)) for text in ended],
        "bwt": lambda: [("".join(text[start - 1] for start in suffix_array(text)),) for text in ended],
        "a b": lambda: [(a, b) for a, b in pairs(5) if b or name == "lcs_length"],
        "a b mismatch gap": lambda: pairs(4, [1, 3], [1, 2]),
        "a b match mismatch gap": lambda: pairs(4, [1, 3], [-1, -2], [-1, -2]),
        "start alphabet delta": automata,
    }
    return list(makers[" ".join(parameters)]())


def answering(program: str, name: str, in_any_order: bool) -> Callable[[Arguments], object]:
    """An error, or a loop that does not end, is the answer None."""
    scope: dict[str, Any] = {}
    exec(compiled(program, False), scope)

    def answer(arguments: Arguments) -> object:
        scope["__step__"] = repeat(True, MOST_STEPS).__next__
        try:
            value = scope[name](*arguments)
        except Exception:
            return None
        return sorted(value) if in_any_order else value

    return answer


for exercise in map(json.loads, sys.stdin):
    name, in_any_order = exercise["name"], exercise.get("inAnyOrder", False)
    inputs = inputs_of(exercise["parameters"], name)
    right = list(map(answering(exercise["reference"], name, in_any_order), inputs))
    assert None not in right, name
    mutants, differing = mutants_of(exercise["reference"]), []
    for program in mutants:
        answers = map(answering(program, name, in_any_order), inputs)
        witness = next((one for one, own, due in zip(inputs, answers, right, strict=True) if own != due), None)
        if witness:
            differing.append({"program": program, "witness": witness})
    print(json.dumps({"made": len(mutants), "differing": differing}), flush=True)
