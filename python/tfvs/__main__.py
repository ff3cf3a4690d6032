"""The command line, as `python -m tfvs` and as the wheel's `tfvs`."""

import ctypes
import os
import signal
import sys

from . import _native


def main() -> int:
    # Python changes these at its start, and the program expects them as a shell leaves them.
    for number in (signal.SIGPIPE, signal.SIGXFSZ):
        signal.signal(number, signal.SIG_DFL)
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    words = [os.fsencode(word) for word in ["tfvs", *sys.argv[1:]]]
    return int(_native.main(len(words), (ctypes.c_char_p * len(words))(*words)))


if __name__ == "__main__":
    sys.exit(main())
