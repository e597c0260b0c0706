"""The page's harness in this machine's Python, which is quicker. A request and its replies are a line each."""

import sys

from harness import run

# The harness puts another in its place.
requests = sys.stdin
for request in requests:
    replies: list[str] = []
    run(request, replies.append)
    print(f"[{','.join(filter(None, replies))}]", flush=True)
