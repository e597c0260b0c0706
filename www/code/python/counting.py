"""Counts the steps of one call and its comparisons of symbols, and stops it if Python does the search."""

import operator
from collections.abc import Callable, Iterator
from itertools import chain, repeat
from typing import Any, NoReturn

from rewriting import ENDS, SEARCHES, WATCHED

# Only the text of a large test has more symbols than this. Patterns and alphabets may be searched freely.
LONG = 150
# After this many steps the page is told that the program is still at work.
STEPS_TO_A_PULSE = 10_000
# No two words can be found that share a hash larger than this.
LARGEST_HASH = 2**70
OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "Eq": operator.eq,
    "NotEq": operator.ne,
    "Lt": operator.lt,
    "LtE": operator.le,
    "Gt": operator.gt,
    "GtE": operator.ge,
    "Is": operator.is_,
    "IsNot": operator.is_not,
}


# Neither is an Exception, so that `except Exception` does not swallow it.
class TooManySteps(BaseException):
    pass


class Shortcut(BaseException):
    """Its message names what did the work."""


class Code(int):
    """What `ord` gives, so that comparing two of them still counts."""

    symbol: str


def code_of(symbol: str) -> int:
    code = Code(ord(symbol))
    code.symbol = symbol
    return code


class Link:
    """An operand of a chained comparison, with the name of the operator before it."""

    def __init__(self, counter: "Counter", name: str, value: object, site: str) -> None:
        self.counter, self.name, self.value, self.site = counter, name, value, site

    def __lt__(self, following: "Link") -> Any:
        left, name, right = self.value, following.name, following.value
        # As in "a" <= c <= "z", which asks what kind of symbol it is.
        if name in ("Lt", "LtE", "Gt", "GtE") and _is_symbol(left) and _is_symbol(right):
            return OPERATORS[name](left, right)
        return self.counter.compare(left, name, right, self.site)


def _stop() -> NoReturn:
    raise TooManySteps


def _is_symbol(value: object) -> bool:
    return isinstance(value, Code) or isinstance(value, str) and len(value) == 1


def _is_word(value: object) -> bool:
    if isinstance(value, list | tuple):
        return len(value) > 0 and _is_symbol(value[0])
    return isinstance(value, str | bytes)


class Counter:
    def __init__(self, budget: int, pulse: Callable[[], None], sought: str | None = None) -> None:
        self.sought = sought
        self.comparisons = 0
        # Symbols that Python's library has read for the program, which takes it no step.
        self.reads = 0
        # If it is asked for: at each place that tests two numbers for equality, how far apart they were.
        self.differences: dict[str, list[int]] | None = None
        self.on_pair: Callable[[Any, Any], None] | None = None
        # The slices of the text that are about as long as what is sought, by identity.
        self._windows: dict[int, Any] = {}
        self._granted, self._left = 0, repeat(True, 0)
        # Made of iterators, so that a step runs no Python code.
        self.step = chain(chain.from_iterable(self._grants(budget, pulse)), iter(_stop, None)).__next__

    def _grants(self, budget: int, pulse: Callable[[], None]) -> Iterator[Iterator[bool]]:
        while self._granted < budget:
            more = min(STEPS_TO_A_PULSE, budget - self._granted)
            self._granted, self._left = self._granted + more, repeat(True, more)
            yield self._left
            pulse()

    @property
    def steps(self) -> int:
        return self._granted - operator.length_hint(self._left)

    def _count(self, first: Any, second: Any) -> None:
        """Two words are compared up to their first difference."""
        for one, other in zip(first, second, strict=False):
            self.comparisons += 1
            if self.on_pair:
                self.on_pair(*(side.symbol if isinstance(side, Code) else side for side in (one, other)))
            if one != other:
                break

    def _is_sought(self, needle: object, haystack: Any) -> bool:
        if self.sought is None or not _is_word(haystack) or needle not in (self.sought, self.sought.encode()):
            return False
        return len(self.sought) > 1 or len(haystack) > LONG

    def compare(self, left: Any, name: str, right: Any, site: str) -> Any:
        if name in ("Is", "IsNot"):
            return OPERATORS[name](left, right)
        if name in OPERATORS:
            if type(left) is int and type(right) is int:
                if self.differences is not None and name in ("Eq", "NotEq") and abs(left - right) < LARGEST_HASH:
                    self.differences.setdefault(site, []).append(left - right)
            elif _is_word(left) and _is_word(right):
                self._count(left, right)
            elif isinstance(left, Code) and isinstance(right, Code):
                self._count([left], [right])
            elif self._windows:
                self.read(left)
                self.read(right)
            return OPERATORS[name](left, right)
        if self._is_sought(left, right):
            raise Shortcut("the operator “in”")
        if self.sought and isinstance(left, str) and len(left) >= len(self.sought) > 1:
            self.comparisons += len(left)
        else:
            self.read(left)
        if isinstance(right, list | tuple | str):
            self.read(right)
        return (left in right) == (name == "In")

    def link(self, name: str, value: object, site: str) -> Link:
        return Link(self, name, value, site)

    def code_of(self, symbol: str) -> int:
        """Stands for `ord` where that is handed to a function such as `map`."""
        self.reads += 1
        return code_of(symbol)

    def slice(self, owner: Any, *ends: Any) -> Any:
        part = owner[slice(*ends)]
        if self.sought and isinstance(owner, str | bytes | bytearray | list | tuple | memoryview):
            is_of_text = len(owner) > LONG or id(owner) in self._windows
            if is_of_text and len(self.sought) // 2 < len(part) <= len(self.sought) + 1 and len(part) > 1:
                self._windows[id(part)] = part
        return part

    def read(self, value: Any) -> Any:
        """A window costs its length, also inside a pair."""
        if id(value) in self._windows:
            self.reads += len(value)
        elif self._windows and type(value) in (list, tuple) and len(value) <= 3:
            self.reads += sum(len(part) for part in value if id(part) in self._windows)
        return value

    def hash(self, value: object) -> int:
        """It reads every symbol of a word, as a comparison would."""
        if isinstance(value, str) and len(value) > 1:
            self.comparisons += len(value)
        return hash(value)

    def attribute(self, owner: Any, name: str, *default: Any) -> Any:
        found = getattr(owner, name, *default)
        if name not in WATCHED or not (owner is str or _is_word(owner)):
            return found

        def watched(*arguments: Any, **named: Any) -> Any:
            given: list[Any] = [*([] if owner is str else [owner]), *arguments, None, None, None]
            word, needle, start, end = given[:4]
            is_in_text = name in SEARCHES and isinstance(word, str | bytes) and len(word) > LONG
            if name not in ENDS and self.sought and (is_in_text or self._is_sought(needle, word)):
                raise Shortcut(f"{'str' if isinstance(word, str) else type(word).__name__}.{name}")
            if name in ENDS and _is_word(needle):
                part = word[start:end]
                self._count(part if name == "startswith" else part[max(0, len(part) - len(needle)) :], needle)
            return found(*arguments, **named)

        return watched
