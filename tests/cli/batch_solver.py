"""A solver for `certify --batch`, with the fault that its argument names.

It appends a line to the file `starts` when it starts. Its answers leave no cycle, but are seldom
optimal.
"""

import os
import sys

fault = sys.argv[1]
with open("starts", "a") as starts:
    print(os.getpid(), file=starts)


def hang():
    with open(os.environ["TFVS_CLOCK_FILE"], "a") as clock:
        clock.write(" " * 100)
    sys.stdin.read()


lines = (line for line in sys.stdin if not line.startswith("%"))
for nth, header in enumerate(lines):
    order = int(header.split()[0])
    beats = [set(map(int, next(lines).split())) for _ in range(order)]
    # Each cycle has an arc that does not lead to a higher vertex.
    answer = [v for v, row in enumerate(beats, 1) if row and min(row) <= v]
    if fault == "crashes" and order >= 4 or fault == "wears-out" and nth == 20:
        sys.exit("out of luck")
    if fault == "hangs" and order >= 4:
        hang()
    if fault == "remembers" and nth >= 20:
        answer = []
    if fault == "chats":
        os.write(1, b" ends here\n% a whole one\n" if nth else b"")
        print("x" * 100_000, file=sys.stderr)
    line = ("\n" if fault == "one-on-each-line" else " ").join(map(str, answer))
    os.write(1, f"{line}\n".encode() + (b"% a comment that" if fault == "chats" else b""))
    if fault == "dies-afterwards" and order == 3 and all(beats) or fault == "answers-once":
        sys.exit(0 if fault == "answers-once" else 3)
