"""Calls the C++ library, through the functions of python/native/exports.cpp."""

import atexit
import ctypes
import json
import os
import threading
import weakref
from collections.abc import Callable
from ctypes import POINTER, c_char_p, c_int, c_size_t, c_void_p
from fractions import Fraction
from typing import Any

from ._errors import InputError, warn
from ._keywords import with_keywords

_PATH = os.path.join(os.path.dirname(__file__), "libtfvs.abi3.so")


def _function(name: str, result: Any, *arguments: Any, keeps_gil: bool = False) -> Any:
    function = (ctypes.PyDLL if keeps_gil else ctypes.CDLL)(_PATH)["tfvs_" + name]
    function.restype, function.argtypes = result, arguments
    return function


_begin = _function("begin", c_void_p, c_char_p, c_char_p, c_void_p, c_size_t, c_void_p)
_wait = _function("wait", c_int, c_void_p, POINTER(c_void_p), POINTER(c_size_t))
_reply = _function("reply", None, c_void_p, c_char_p)
_abandon = _function("abandon", None, c_void_p)
_end = _function("end", None, c_void_p)
_new_instance = _function("new_instance", c_void_p)
_free_instance = _function("free_instance", None, c_void_p)
evaluate_at_once = _function("evaluate_at_once", c_char_p, c_char_p, c_size_t, c_char_p,
                             keeps_gil=True)
main = _function("main", c_int, c_int, POINTER(c_char_p))

# The kinds of message in background_call.hpp.
_NONE, _NOTE, _QUESTION, _RESULT = range(4)
_ERRORS = dict(enumerate([InputError, TimeoutError, OSError, TypeError, MemoryError, RuntimeError],
                         _RESULT + 1))

# The library's threads must have ended before the process frees the library's tables.
_running: set[int] = set()
_running_lock = threading.RLock()
_is_exiting = False


@atexit.register
def _abandon_all() -> None:
    global _is_exiting
    with _running_lock:
        _is_exiting = True
        for handle in list(_running):
            _abandon(handle)


def _forget_all() -> None:
    """A forked process has none of its parent's threads."""
    global _running_lock
    _running_lock = threading.RLock()
    _running.clear()
    Call.forks += 1


os.register_at_fork(after_in_child=_forget_all)


def _end_daemon_thread_at_exit() -> None:
    if _is_exiting and threading.current_thread() is not threading.main_thread():
        raise SystemExit


def _bytes_as_numbers(value: Any) -> list[int]:
    if not isinstance(value, bytes):
        raise TypeError(f"an argument is not usable: its type is {type(value).__name__}")
    return list(value)


class Instance:
    """A digraph with names and weights, which stays in the library."""

    def __init__(self, reader: str, data: Any = b"", /, **arguments: Any) -> None:
        self.handle = _new_instance()
        if not self.handle:
            raise MemoryError
        weakref.finalize(self, _free_instance, self.handle).atexit = False
        self.names: list[str] = call(reader, self, data, **arguments)


class Call:
    """A function of the library, running in a thread until it ends or this is closed.

    `data` is bytes or a contiguous NumPy array.
    """

    _handle = 0
    #: The forks that led to this process. After one, the threads of earlier calls are missing.
    forks = 0

    def __init__(self, function: str, instance: Instance | None = None, data: Any = b"", /,
                 **arguments: Any) -> None:
        self._in_use = (instance, data)
        self._forks = Call.forks
        self.result: Any = None
        text = json.dumps(arguments, default=_bytes_as_numbers).encode()
        bulk = (data, len(data)) if isinstance(data, bytes) else (data.ctypes.data, data.nbytes)
        with _running_lock:
            _end_daemon_thread_at_exit()
            self._handle = _begin(function.encode(), text, *bulk, instance and instance.handle)
            if not self._handle:
                raise OSError("cannot start a thread")
            _running.add(self._handle)

    def require_own_process(self) -> None:
        if self._forks != Call.forks:
            raise RuntimeError("this was begun before the process was forked, and cannot go on in "
                               "the child; begin it there instead")

    def next_question(self) -> str | None:
        """Waits for a question, which needs a reply(). At the end it sets `result` instead."""
        address, size = c_void_p(), c_size_t()
        while True:
            self.require_own_process()
            kind = _wait(self._handle, address, size)
            _end_daemon_thread_at_exit()
            if kind == _NONE:
                continue
            text = ctypes.string_at(address, size.value).decode(errors="replace")
            if kind == _QUESTION:
                return text
            if kind == _RESULT:
                self.result = json.loads(text, parse_float=Fraction)
                return None
            if kind != _NOTE:
                raise _ERRORS[kind](with_keywords(text))
            warn(with_keywords(text))
            self.reply()

    def reply(self, value: Any = None) -> None:
        self.require_own_process()
        _reply(self._handle, json.dumps(value).encode())

    def close(self) -> None:
        # At exit the lock may be held for ever by a daemon thread, and all calls are over.
        if self._handle in _running and not _is_exiting:
            with _running_lock:
                _running.remove(self._handle)
                _end(self._handle)
        self._handle = 0

    def __del__(self) -> None:
        self.close()


def call(function: str, instance: Instance | None = None, data: Any = b"", /, *,
         answer: Callable[..., Any] = lambda: None, **arguments: Any) -> Any:
    """Returns the function's JSON, with exact decimals. `answer` replies to its questions."""
    running = Call(function, instance, data, **arguments)
    try:
        while (question := running.next_question()) is not None:
            running.reply(answer(*json.loads(question)))
        return running.result
    finally:
        running.close()
