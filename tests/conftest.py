import gc
from typing import NamedTuple

import pytest

from pancanga_site.cli import main

_SLOW_FOLDERS = ("tests/desk", "tests/render", "tests/build", "tests/release")


def pytest_collection_modifyitems(items):
    """The slow tests go first, so that the cores finish together."""
    items.sort(key=lambda each: not each.nodeid.startswith(_SLOW_FOLDERS))


class Ran(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture(autouse=True, scope="module")
def _settled_heap():
    """The shared almanacs are millions of objects, which every full collection would go through."""
    gc.collect()
    gc.freeze()
    gc.set_threshold(200_000)  # as the command does: a layout makes many boxes and no garbage


@pytest.fixture
def pancanga(tmp_path, monkeypatch, capsys):
    """Runs the command in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        return Ran(main([str(each) for each in arguments]), *capsys.readouterr())

    return run
