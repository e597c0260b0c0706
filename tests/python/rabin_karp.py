# Style: while loops with a flag and prints
def rabin_karp(text, pattern):
    n = len(text)
    m = len(pattern)
    result = []
    if m > n:
        return result
    p = 0
    t = 0
    i = 0
    while i < m:
        p = (p * 10 + ord(pattern[i])) % 13
        t = (t * 10 + ord(text[i])) % 13
        i = i + 1
    i = 0
    while i <= n - m:
        print("window", text[i:i + m], "hash", t, "want", p)
        if p == t:
            same = True
            j = 0
            while j < m:
                if text[i + j] != pattern[j]:
                    same = False
                j = j + 1
            if same:
                result.append(i)
        if i < n - m:
            t = ((t - ord(text[i]) * 10 ** (m - 1)) * 10 + ord(text[i + m])) % 13
        i = i + 1
    return result


# Style: reduce and accumulate over zip
from functools import reduce
from itertools import accumulate

def rabin_karp(text, pattern, B=131, M=10**9 + 7):
    m = len(pattern)
    h = lambda s: reduce(lambda x, c: (x * B + ord(c)) % M, s, 0)
    top, want = pow(B, m, M), h(pattern)
    roll = lambda x, p: (x * B - ord(p[0]) * top + ord(p[1])) % M
    hashes = accumulate(zip(text, text[m:]), roll, initial=h(text[:m]))
    return [i for i, x in enumerate(hashes) if x == want and text[i:i + m] == pattern]


# Style: bytes and overflow by a mask
MASK = 0xFFFFFFFF

def rabin_karp(text, pattern):
    y = text.encode()
    x = pattern.encode()
    n, m = len(y), len(x)
    out = []
    hx = hy = 0
    d = 1
    for i in range(m):
        hx = ((hx << 5) - hx + x[i]) & MASK
        d = (d * 31) & MASK
    for i in range(n):
        hy = ((hy << 5) - hy + y[i]) & MASK
        if i >= m:
            hy = (hy - d * y[i - m]) & MASK
        if i >= m - 1 and hx == hy and y[i - m + 1:i + 1] == x:
            out.append(i - m + 1)
    return out


# Style: rolling hash class with a deque and tests
from collections import deque

class RollingHash:
    RADIX = 256
    MODULUS = 101

    def __init__(self, size: int) -> None:
        self.window: deque[str] = deque()
        self.size = size
        self.value = 0
        self.lead = pow(self.RADIX, size - 1, self.MODULUS)

    def push(self, c: str) -> None:
        if len(self.window) == self.size:
            self.value -= ord(self.window.popleft()) * self.lead
        self.window.append(c)
        self.value = (self.value * self.RADIX + ord(c)) % self.MODULUS

def rabin_karp(text: str, pattern: str) -> list[int]:
    target, current = RollingHash(len(pattern)), RollingHash(len(pattern))
    for c in pattern:
        target.push(c)
    found = []
    for i, c in enumerate(text):
        current.push(c)
        if current.value == target.value and "".join(current.window) == pattern:
            found.append(i - len(pattern) + 1)
    return found

assert rabin_karp("banana", "ana") == [1, 3]


# Style: prefix hashes and a digit table
def rabin_karp(text, pattern):
    digit = {c: d for d, c in enumerate(sorted(set(text + pattern)), 1)}
    base, mod, m = len(digit) + 1, (1 << 61) - 1, len(pattern)

    def prefixes(s):
        h = [0]
        for c in s:
            h.append((h[-1] * base + digit[c]) % mod)
        return h

    h, want, power = prefixes(text), prefixes(pattern)[-1], pow(base, m, mod)
    return [i for i in range(len(text) - m + 1)
            if (h[i + m] - h[i] * power) % mod == want and text.startswith(pattern, i)]


# Style: codes by ranges of symbols, and a window that is only looked at
def value(c):
    if "0" <= c <= "9":
        return ord(c) - ord("0")
    if ord("a") <= ord(c) <= ord("z"):
        return ord(c) - ord("a") + 36
    return ord(c) - ord("A") + 10

def rabin_karp(text, pattern):
    m, q, out = len(pattern), 1000003, []
    want = have = 0
    for a, b in zip(pattern, text):
        want, have = (want * 62 + value(a)) % q, (have * 62 + value(b)) % q
    for i in range(len(text) - m + 1):
        window = text[i:i + m]
        print("{} has the hash {}".format(window, have))
        if have == want and list(window) == list(pattern):
            out.append(i)
        if i + m < len(text):
            have = ((have - value(window[0]) * pow(62, m - 1, q)) * 62 + value(text[i + m])) % q
    return out
