"""Calls a student's function on the inputs that the page sends. It is never told a right answer."""

import builtins
import errno
import io
import json
import math
import random
import sys
import time
import traceback
from collections.abc import Callable, Iterable, Iterator
from contextlib import redirect_stderr, redirect_stdout, suppress
from types import ModuleType
from typing import Any, NoReturn

from counting import Counter, Shortcut, TooManySteps, code_of
from recording import MOST_STEPS, Placed, Recorder, brief
from rewriting import FILE, compiled

MOST_PRINTED = 10_000
# Past these, what is printed is taken for endless.
MOST_WRITES, MOST_WRITTEN = 200_000, 30_000_000
MOST_ITEMS = 20_000
# For what a program does outside its functions, such as its own tests.
STEPS_TO_LOAD = 1_000_000
DEEPEST = 1000
# So that a block under `if __name__ == "__main__"` does not run.
MODULE = "program"
MATCHERS = {"re", "difflib", "fnmatch"}


class Printed(io.TextIOBase):
    text = ""
    is_cut = False
    writes = written = 0

    def write(self, text: str) -> int:
        self.writes += 1
        self.written += len(text)
        if self.writes > MOST_WRITES or self.written > MOST_WRITTEN:
            raise TooManySteps
        room = MOST_PRINTED - len(self.text)
        self.text += text[:room]
        self.is_cut |= len(text) > room
        return len(text)


class NoKeyboard(io.TextIOBase):
    def read(self, _: int | None = None) -> NoReturn:
        raise EOFError

    def readline(self, _: int | None = None) -> NoReturn:
        raise EOFError

    @property
    def buffer(self) -> "NoKeyboard":
        return self


class Matcher:
    """Stands in for a module that would do the exercise. Importing it is harmless."""

    def __init__(self, name: str) -> None:
        self.name = name

    def __getattr__(self, _: str) -> NoReturn:
        raise Shortcut(f"the module {self.name}")


class NoFunction(BaseException):
    pass


def _import(name: str, *rest: Any, **named: Any) -> object:
    return Matcher(name) if name in MATCHERS else __import__(name, *rest, **named)


def _plain(value: object, room: list[int]) -> object:
    """As JSON. What has no such form becomes an object, which equals no right answer."""
    room[0] -= 1
    if value is None or isinstance(value, bool):
        return value
    if isinstance(value, str) and len(value) <= MOST_ITEMS:
        return str(value)
    if isinstance(value, int | float) and abs(value) < 2**53 and not math.isnan(value):
        return value
    if isinstance(value, dict):
        return {"entries": _plain(value.items(), room)}
    if isinstance(value, Iterable) and not isinstance(value, str):
        items = []
        for item in value:
            if room[0] < 0:
                return {}
            items.append(_plain(item, room))
        return items
    return {}


def _failure(error: BaseException) -> dict[str, object]:
    lines = [line for frame, line in traceback.walk_tb(error.__traceback__) if frame.f_code.co_filename == FILE]
    line, message = (lines[-1] if lines else None), str(error)
    if isinstance(error, SyntaxError) and error.filename == FILE:
        line, message = error.lineno, error.msg
    # Opening the keyboard as a file ends like this.
    is_keyboard = isinstance(error, OSError) and error.errno in (errno.EIO, errno.ESPIPE)
    return {"type": "EOFError" if is_keyboard else type(error).__name__, "message": message[:300], "line": line}


class Program:
    def __init__(self, text: str, name: str, is_watched: bool, pulse: Callable[[], None]) -> None:
        self.code, self.name, self.is_watched, self.pulse = compiled(text, is_watched), name, is_watched, pulse
        self.draws_lots = "random" in text
        self.globals: dict[str, Any] = {}

    def count_with(self, counter: Counter) -> None:
        self.globals["__step__"] = counter.step
        if self.is_watched:
            self.globals.update(__compare__=counter.compare, __link__=counter.link, __attribute__=counter.attribute)
            self.globals.update(__slice__=counter.slice, __read__=counter.read, __ord__=code_of)
            self.globals["__target__"] = lambda owner: owner
            self.globals["__builtins__"].update(getattr=counter.attribute, hash=counter.hash, ord=counter.code_of)
        # A program that draws lots gets the same ones at every call. Seeding is slow, and few programs need it.
        if self.draws_lots:
            random.seed(0)

    def load(self) -> dict[str, object]:
        # A real module, in which unittest and doctest find the tests.
        sys.modules["__main__"] = sys.modules[MODULE] = ModuleType(MODULE)
        self.globals = vars(sys.modules[MODULE])
        self.globals["__builtins__"] = {**vars(builtins), "__import__": _import}
        counter = Counter(STEPS_TO_LOAD, self.pulse)
        self.count_with(counter)
        sys.setrecursionlimit(DEEPEST)
        sys.stdin = NoKeyboard()
        # A pause changes no answer, and would leave the verdict to the clock.
        vars(time)["sleep"] = lambda _: None
        # unittest ends the program when its tests are done.
        with suppress(SystemExit):
            exec(self.code, self.globals)
        if not callable(self.globals.get(self.name)):
            raise NoFunction
        return {"steps": counter.steps}

    def call(self, case: dict[str, Any]) -> dict[str, object]:
        counter, arguments = Counter(case["budget"], self.pulse, case.get("sought")), case["arguments"]
        if case.get("notesDifferences"):
            counter.differences = {}
        recorder = Recorder(arguments) if "names" in case else None
        self.count_with(counter)
        if recorder:
            arguments = [
                Placed(value, [(name, at) for at in range(len(value))]) if isinstance(value, str) else value
                for name, value in zip(case["names"], arguments, strict=True)
            ]
            counter.on_pair, self.globals["__target__"] = recorder.pair, recorder.target
            sys.settrace(recorder.trace)
        value = None
        try:
            value = self.globals[self.name](*arguments)
            plain = _plain(value, [MOST_ITEMS])
            outcome: dict[str, object] = {
                "value": plain,
                "isSet": isinstance(value, set | frozenset),
                "shown": brief(plain if isinstance(value, Iterator) else value, 600),
            }
        except BaseException as error:
            outcome = {"error": _failure(error)}
        finally:
            sys.settrace(None)
        if recorder:
            outcome["recording"] = {
                "steps": recorder.steps,
                "names": recorder.names,
                "returned": recorder.index_of(value),
                "isCut": len(recorder.steps) >= MOST_STEPS,
            }
        if counter.differences:
            # As text, since JavaScript would round them.
            outcome["differences"] = [list(map(str, site)) for site in counter.differences.values()]
        return {**outcome, "steps": counter.steps, "comparisons": counter.comparisons, "reads": counter.reads}


def _with_output(act: Callable[[], dict[str, object]]) -> dict[str, object]:
    printed = Printed()
    stream: Any = printed
    with redirect_stdout(stream), redirect_stderr(stream):
        try:
            outcome = act()
        except (Exception, SystemExit, KeyboardInterrupt, TooManySteps, Shortcut, NoFunction) as error:
            outcome = {"error": _failure(error)}
    # A program may allow itself deeper calls, but the harness needs its own room.
    sys.setrecursionlimit(max(DEEPEST, sys.getrecursionlimit()))
    return {**outcome, "printed": printed.text, "isPrintCut": printed.is_cut}


def run(request_text: str, send: Callable[[str], None]) -> None:
    """Sends what loading the program did, and then what each call did, up to the first error. "" is a pulse."""
    request = json.loads(request_text)
    programs: list[Program] = []

    def load() -> dict[str, object]:
        programs.append(Program(request["program"], request["name"], request["isWatched"], lambda: send("")))
        return programs[0].load()

    outcome = _with_output(load)
    send(json.dumps(outcome))
    for case in request["cases"]:
        if "error" in outcome:
            break
        outcome = _with_output(lambda: programs[0].call(case))  # noqa: B023 (it is called at once)
        send(json.dumps(outcome))
