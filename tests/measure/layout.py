"""Lays out the book on every paper in every language for three years, and names each fault.

Unusual places and settings follow the matrix. Run: python -m tests.measure.layout
Words after the command keep the layouts that have them all, and --every N keeps each Nth:
python -m tests.measure.layout b5 en
"""

import argparse
import sys
from concurrent.futures import ProcessPoolExecutor
from itertools import product
from typing import get_args

from pancanga_site import compute
from pancanga_site.config.book import BookPaper, BookSection
from pancanga_site.config.place import LanguageCode
from pancanga_site.garbage_collection import rarely_collecting
from pancanga_site.render.edition import Edition
from tests.render.book.judging import book_faults, smallest_type

PAPERS = get_args(BookPaper)
YEARS = (2026, 1982, 2027)  # an adhika month, a kṣaya month, and four pakṣas of sixteen days
UNUSUAL = (
    {
        "language": "en",
        "year": 2025,
        "system": "suryasiddhanta",
        "compare": ["drik"],
        "book": {"sections": get_args(BookSection)},
    },
    {"language": "sa", "year": 2019, "system": "grahabhavanapatha", "sky": {"chart": "south"}},
    {"language": "mr", "year": 2034, "system": "grahalaghava", "sky": {"chart": "east"}},
    {"language": "ne", "year": 1600, "system": "visvahita", "year_start": "mesha"},
    {"language": "en", "year": 2026, "place": "Tromsø", "year_start": "january"},
    {"language": "hi", "year": 2011, "place": "Apia", "year_start": "kartika"},
    {"language": "hi", "year": 2024, "place": "Dallas", "clock": "am-pm"},
    {"language": "en", "year": 2600, "place": "London, England", "clock": "am-pm"},
    {"language": "ne", "year": 2026, "place": "Kathmandu", "tradition": "nepal"},
    {"language": "en", "year": 2027, "place": "Chennai", "tradition": "tamil"},
    {"language": "hi", "year": 2026, "place": "Varanasi", "clock": "words"},
)


@rarely_collecting()
def judged(case):
    paper, keys = case
    chosen = {"book": keys.get("book", {}) | {"paper": paper}}
    edition = Edition.of(compute(**{"place": "Ujjain"} | keys | chosen))
    pages, faults = book_faults(edition)
    return len(pages), smallest_type(pages), faults


def named(case):
    paper, keys = case
    return " ".join([paper, *(str(each) for each in keys.values() if not isinstance(each, dict))])


def main():
    usual = [{"language": code, "year": y} for code, y in product(get_args(LanguageCode), YEARS)]
    cases = [*product(PAPERS, usual), *product(PAPERS, UNUSUAL)]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("words", nargs="*")
    parser.add_argument("--every", type=int, default=1)
    parser.add_argument("--jobs", type=int)
    asked = parser.parse_args()
    cases = [each for each in cases if set(asked.words) <= set(named(each).split())]
    cases = cases[:: asked.every]
    total = faulty = 0
    with ProcessPoolExecutor(asked.jobs) as pool:
        for case, (count, size, faults) in zip(cases, pool.map(judged, cases), strict=True):
            print(f"{named(case)}: {count} pages, {size:.1f} pt, {len(faults)} faults")
            print("".join(f"    {each}\n" for each in faults[:5]), end="", flush=True)
            total, faulty = total + count, faulty + bool(faults)
    print(f"{len(cases)} layouts, {total} pages; {faulty} layouts have faults.")
    return bool(faulty or not cases)


if __name__ == "__main__":
    sys.exit(main())
