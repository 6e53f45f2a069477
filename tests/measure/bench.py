"""Speed beside the peer, in one run: `make bench`. Each figure is from new processes."""

import gc
import os
import statistics
import subprocess
import sys
import tempfile
import time
from importlib import import_module
from pathlib import Path
from typing import NamedTuple, get_args

from pancanga_site import compute
from pancanga_site.almanac.days import positions_for
from pancanga_site.almanac.limb_spans import spans_by_day
from pancanga_site.almanac.place_year import place_year_for
from pancanga_site.config.conventions import System
from pancanga_site.config.loading import from_table
from pancanga_site.garbage_collection import rarely_collecting
from tests.almanacs import UJJAIN, edition_of

VILLAGE = "Ralegan, Ahmednagar"
WITH_PREFACE = 'year = 2026\n[[book.pages]]\nfile = "preface.md"\nafter = "contents"\n'
# As on a user's machine, Python keeps its compiled modules.
ENVIRONMENT = {key: each for key, each in os.environ.items() if key != "PYTHONDONTWRITEBYTECODE"}


class Usage(NamedTuple):
    wall_seconds: float
    cpu_seconds: float
    megabytes: float
    """Of the largest process."""


def peers_job(config):
    place_year = place_year_for(config, *config.only_almanac())
    for each in ("sunrise", "sunset", "moonrise", "moonset"):
        place_year.clock.times_or_none(getattr(place_year.days, each)[place_year.inside])
    for each in ("tithi", "nakshatra", "yoga", "karana"):
        spans_by_day(place_year, getattr(place_year.timelines, each))
    positions_for(place_year)


def time_in_this_process(work, system):
    """Imports aside, and with nothing yet computed or cached but the site's almanac."""
    import_module("pancanga_site.almanac.year")
    import_module(f"pancanga_site.ganita.{system}")
    keys = {"year": 2026, "place": UJJAIN, "system": system}
    config = from_table(keys | {"year_start": "january"})
    if work == "site":
        site, edition = import_module("pancanga_site.render.site"), edition_of(**keys)
    gc.collect()  # what the imports left
    began = time.process_time()
    match work:
        case "job":
            peers_job(config)
        case "compute":
            compute(**keys)
        case "site":
            with rarely_collecting():
                list(site.edition_files(edition, frozenset()))
    print(time.process_time() - began)


def cpu_seconds(*command):
    one_thread = ENVIRONMENT | {"OPENBLAS_NUM_THREADS": "1"}
    runs = (subprocess.check_output(command, env=one_thread) for _ in range(5))
    return statistics.median(map(float, runs))


def usage_of(folder, *arguments):
    command, began = [sys.executable, "-m", "pancanga_site", *arguments], time.perf_counter()
    process = subprocess.Popen(command, cwd=folder, env=ENVIRONMENT, stdout=subprocess.DEVNULL)
    _, status, used = os.wait4(process.pid, 0)
    assert status == 0, arguments
    return Usage(time.perf_counter() - began, used.ru_utime + used.ru_stime, used.ru_maxrss / 1024)


def in_empty_folders(*arguments, runs):
    for _ in range(runs):
        with tempfile.TemporaryDirectory() as folder:
            yield usage_of(folder, *arguments)


def rebuilds(runs):
    """Each follows one more paragraph in the preface."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "pancanga.toml").write_text(WITH_PREFACE)
        for count in range(runs + 1):
            paragraphs = "यह पञ्चाङ्ग हमारे नगर के लिए है।\n\n" * (count + 1)
            Path(folder, "preface.md").write_text(f"# प्रस्तावना\n\n{paragraphs}", "utf-8")
            usage = usage_of(folder, "build", "pancanga.toml")
            if count:
                yield usage


def median(usages):
    return Usage(*map(statistics.median, zip(*usages, strict=True)))


def main(peer_python):
    def unit():
        return cpu_seconds(peer_python, Path(__file__).with_name("peer.py"))

    units = [unit()]
    print("| Work | Measured | Target | |\n|---|---|---|---|")

    def row(work, value, target, measure, detail=""):
        verdict = "met" if value <= target else "missed"
        shown = f"{value:.3g} {measure}{detail}"
        print(f"| {work} | {shown} | {target} | {verdict} |", flush=True)

    def timed(work, seconds, target):
        """By the unit just before and just after, since a shared machine's speed drifts."""
        units.append(unit())
        row(work, seconds / statistics.mean(units[-2:]), target, "units", f" ({seconds:.3g} s)")

    def in_process(work, system):
        return cpu_seconds(sys.executable, "-m", __spec__.name, work, system)

    for work, label, target in (("job", "The peer's job", 0.06), ("compute", "`compute()`", 0.5)):
        for system in get_args(System):
            timed(f"{label}, {system}", in_process(work, system), target)
    timed("The site's pages, for one edition", in_process("site", "drik"), 8)
    site = median(in_empty_folders("build", "--year=2026", "--only=site", "--jobs=1", runs=3))
    timed("`build --only site`, in CPU time", site.cpu_seconds, 8)
    for label, place in (("a town", "Ujjain"), ("a village", VILLAGE)):
        day = median(in_empty_folders("day", "2026-11-08", f"--place={place}", runs=5))
        timed(f"`pancanga day`, {label}", day.wall_seconds, 2)
    build = median(in_empty_folders("build", "--year=2026", runs=3))
    timed("The default build", build.wall_seconds, 30)
    row("Its largest process", build.megabytes, 500, "MB")
    timed("A rebuild after editing the preface", median(rebuilds(3)).wall_seconds, 6)
    print(f"\nThe default build took {build.cpu_seconds:.3g} s of CPU.")
    print(f"One unit was {min(units):.3f} to {max(units):.3f} s.")


if __name__ == "__main__":
    (main if len(sys.argv) == 2 else time_in_this_process)(*sys.argv[1:])
