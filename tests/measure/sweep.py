"""Tries the invariants on seeded places, years, systems and traditions, and renders a sample.

Run: python -m tests.measure.sweep [N]
"""

import sys
import traceback
import warnings
from concurrent.futures import ProcessPoolExecutor

from pancanga_site.errors import BuildWarning
from pancanga_site.garbage_collection import rarely_collecting
from pancanga_site.render.book import cover_pdf, paksha_pdf
from pancanga_site.render.calendar import sheet_pdf
from pancanga_site.render.edition import Edition
from pancanga_site.render.site import edition_files
from tests import invariants

RENDERED_EVERY = 47  # a prime, so that the sample takes in every system and hard place


def render(almanac):
    """The whole site, and a page of each kind that is fitted to its days."""
    edition, day = Edition.of(almanac), almanac.days[200].date
    assert sum(name.startswith("day/") for name, _ in edition_files(edition, ())) >= 353
    for pdf in (cover_pdf(edition), paksha_pdf(edition, day), sheet_pdf(edition, day)):
        assert pdf.startswith(b"%PDF")


@rarely_collecting()
def fault(seed):
    warnings.simplefilter("error", RuntimeWarning)
    warnings.simplefilter("ignore", BuildWarning)
    keys = invariants.case(seed)
    try:
        almanac = invariants.check(keys)
        if seed % RENDERED_EVERY == 0:
            render(almanac)
    except Exception:
        return f"Seed {seed}: {keys}\n{traceback.format_exc(limit=-2)}"
    return None


def main(count=1000):
    faults = 0
    with ProcessPoolExecutor() as pool:
        for found in filter(None, pool.map(fault, range(count))):
            faults += 1
            print(found, flush=True)
    print(f"{count - faults} of {count} almanacs hold every invariant.")
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
