"""A build in a process of its own, so that the desk answers meanwhile and can cancel it."""

import _thread
import multiprocessing
import signal
import threading
import time
from collections.abc import Collection
from contextlib import suppress
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Literal, NamedTuple

from pancanga_site.build import pool, run
from pancanga_site.build.tasks import Kind
from pancanga_site.config.loading import load
from pancanga_site.errors import BuildError, InputError, recording_warnings


class Progress(NamedTuple):
    stage: Literal["running", "waiting", "done", "cancelled", "failed"] = "running"
    done: int = 0
    total: int = 0
    fault: str = ""
    warnings: tuple[str, ...] = ()

    @property
    def is_over(self) -> bool:
        return self.stage not in ("running", "waiting")


class Job:
    def __init__(self, config_file: Path, output: Path, kinds: Collection[Kind]) -> None:
        self.progress, self.is_cancelled = Progress(), False
        self._began = time.monotonic()
        context = multiprocessing.get_context("spawn")  # a process with threads must not fork
        self._pipe, its_end = context.Pipe()
        self._process = context.Process(target=_build, args=(its_end, config_file, output, kinds))
        self._process.start()
        its_end.close()
        self._listener = threading.Thread(target=self._listen, daemon=True)
        self._listener.start()

    @property
    def seconds(self) -> int:
        return round(time.monotonic() - self._began)

    def cancel(self) -> None:
        self.is_cancelled = True
        with suppress(OSError):  # it has just ended
            self._pipe.send(None)

    def wait(self) -> None:
        self._listener.join()

    def _listen(self) -> None:
        with suppress(EOFError, OSError):
            while not self.progress.is_over:
                self.progress = self._pipe.recv()
        self._process.join()
        if not self.progress.is_over:
            self.progress = Progress("cancelled" if self.is_cancelled else "failed")


class _Reporter:
    def __init__(self, pipe: Connection) -> None:
        self._pipe = pipe

    def waiting(self) -> None:
        self.report(Progress("waiting"))

    def advanced(self, done: int, total: int) -> None:
        self.report(Progress("running", done, total))

    def report(self, progress: Progress) -> None:
        with suppress(OSError):  # the desk has gone
            self._pipe.send(progress)


def _build(pipe: Connection, config_file: Path, output: Path, kinds: Collection[Kind]) -> None:
    reporter = _Reporter(pipe)
    try:
        signal.signal(signal.SIGINT, _stop_once)
        threading.Thread(target=_interrupt_when_told, args=[pipe], daemon=True).start()
        with recording_warnings() as said:
            run.build(load(config_file), output, kinds, pool.cores(), reporter)
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        reporter.report(Progress("done", warnings=tuple(said)))
    except KeyboardInterrupt:
        reporter.report(Progress("cancelled"))
    except (InputError, BuildError) as error:
        was_stopped = isinstance(error.__context__, KeyboardInterrupt)
        reporter.report(Progress("cancelled" if was_stopped else "failed", fault=str(error)))


def _stop_once(*_: object) -> None:
    """A second interruption would break off the clearing up."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    raise KeyboardInterrupt


def _interrupt_when_told(pipe: Connection) -> None:
    """Or when the desk has gone. On Windows it takes effect as the next part is finished."""
    with suppress(EOFError, OSError):
        pipe.recv()
    if hasattr(signal, "pthread_kill"):
        signal.pthread_kill(threading.main_thread().ident or 0, signal.SIGINT)
    else:
        _thread.interrupt_main()
