# Style: while loops with prints
def automaton_search(text, pattern):
    letters = []
    for c in text + pattern:
        if c not in letters:
            letters.append(c)
    m = len(pattern)
    delta = {}
    q = 0
    while q <= m:
        for a in letters:
            w = pattern[:q] + a
            k = min(m, q + 1)
            while w[len(w) - k:] != pattern[:k]:
                k = k - 1
            delta[(q, a)] = k
        q = q + 1
    result = []
    state = 0
    i = 0
    while i < len(text):
        state = delta[(state, text[i])]
        print("read", text[i], "state", state)
        if state == m:
            result.append(i - m + 1)
        i = i + 1
    return result


# Style: comprehensions and accumulate
from itertools import accumulate

def automaton_search(text, pattern):
    m = len(pattern)
    d = [{a: max(k for k in range(m + 1) if (pattern[:q] + a).endswith(pattern[:k])) for a in set(pattern)} for q in range(m + 1)]
    return [i - m for i, q in enumerate(accumulate(text, lambda q, c: d[q].get(c, 0), initial=0)) if q == m]


# Style: table of 256 with a restart state
def automaton_search(text, pattern):
    R = 256
    m = len(pattern)
    dfa = [[0] * (m + 1) for _ in range(R)]
    dfa[ord(pattern[0])][0] = 1
    x = 0
    for j in range(1, m + 1):
        for c in range(R):
            dfa[c][j] = dfa[c][x]
        if j < m:
            dfa[ord(pattern[j])][j] = j + 1
            x = dfa[ord(pattern[j])][x]
    out = []
    j = 0
    for i in range(len(text)):
        j = dfa[ord(text[i])][j]
        if j == m:
            out.append(i - m + 1)
    return out


# Style: linked state objects with tests
from __future__ import annotations
from dataclasses import dataclass, field

@dataclass(eq=False)
class State:
    final: bool = False
    edges: dict[str, State] = field(default_factory=dict)

def build(pattern: str) -> State:
    start = last = State()
    for c in pattern:
        back = last.edges.get(c, start)
        new = last.edges[c] = State()
        new.edges = dict(back.edges)
        last = new
    last.final = True
    return start

def automaton_search(text: str, pattern: str) -> list[int]:
    start = state = build(pattern)
    found = []
    for end, c in enumerate(text, 1):
        state = state.edges.get(c, start)
        if state.final:
            found.append(end - len(pattern))
    return found

assert automaton_search("aaaa", "aa") == [0, 1, 2]


# Style: helper for each cell and columns by index
def next_state(pattern, state, c):
    if state < len(pattern) and c == pattern[state]:
        return state + 1
    for ns in range(state, 0, -1):
        if pattern[ns - 1] == c:
            i = 0
            while i < ns - 1 and pattern[i] == pattern[state - ns + 1 + i]:
                i += 1
            if i == ns - 1:
                return ns
    return 0

def automaton_search(text, pattern):
    alphabet = "".join(sorted(set(text) | set(pattern)))
    table = [[next_state(pattern, q, c) for c in alphabet] for q in range(len(pattern) + 1)]
    q, found = 0, []
    for i, c in enumerate(text):
        q = table[q][alphabet.index(c)]
        if q == len(pattern):
            found.append(i + 1 - q)
    return found


# Style: the cubic construction over 256 symbols
def automaton_search(text, pattern):
    m = len(pattern)
    table = [[0] * 256 for _ in range(m + 1)]
    for q in range(m + 1):
        for c in range(256):
            k = min(m, q + 1)
            while not (pattern[:q] + chr(c)).endswith(pattern[:k]):
                k -= 1
            table[q][c] = k
    q, found = 0, []
    for i, c in enumerate(text):
        q = table[q][ord(c)]
        if q == m:
            found.append(i - m + 1)
    return found
