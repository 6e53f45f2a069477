"""Room for deep calls, set aside once.

CPython keeps its frames in blocks of 16 kB. It asks the system for a block whenever a call passes
the end of one, and gives it back when that call returns. A layout goes to and fro over such an
end thousands of times a page, which costs a tenth of its time.
"""

from collections.abc import Callable
from functools import wraps
from typing import ParamSpec, TypeVar

P = ParamSpec("P")
T = TypeVar("T")

_SLOTS = 2**16  # a frame of this size is given a block of twice the size


def with_deep_stack(function: Callable[P, T]) -> Callable[P, T]:
    def called(*arguments: P.args, **keywords: P.kwargs) -> T:
        return function(*arguments, **keywords)

    called.__code__ = called.__code__.replace(co_stacksize=_SLOTS)
    return wraps(function)(called)
