"""The failures and the warning that reach a user, each as one plain message."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager


class InputError(ValueError):
    """Something the user wrote cannot be used. The message names it and gives the remedy."""


class BuildError(RuntimeError):
    """The input is sound, but this machine cannot finish the work."""


class BuildWarning(UserWarning):
    """The work goes on, but the user should look at something before printing."""


@contextmanager
def recording_warnings() -> Iterator[list[str]]:
    """The list has them when the block has ended."""
    said: list[str] = []
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", BuildWarning)
        yield said
    said += dict.fromkeys(str(each.message) for each in caught if each.category is BuildWarning)
