"""Composed sentences of one language, drawn at random from a real book and site, for a reader.

python -m tests.measure.sentences hi [--count 60] [--seed 1] [--place Pune] [--tradition nepal]

Sentences that differ only in their figures, dates and names count once. The saṅkalpa's own
Sanskrit is left out. Each is followed by its paragraph, where that has more.
"""

import argparse
import random
import re
import warnings
from html.parser import HTMLParser

from pancanga_site import compute
from pancanga_site.language.catalogue import every_key
from pancanga_site.render.book.chapter import Book
from pancanga_site.render.book.sections import SECTIONS
from pancanga_site.render.edition import Edition
from pancanga_site.render.site.edition_pages import edition_files

HOMES = {
    "hi": ("Ujjain", "north"),
    "sa": ("Varanasi", "north"),
    "mr": ("Pune", "maharashtra"),
    "ne": ("Kathmandu", "nepal"),
    "en": ("Leicester, UK", "north"),
}
_INLINE = {"a", "b", "strong", "i", "abbr", "time"}
_NAMES = (
    *("tithi", "nakshatra", "yoga", "karana", "vara", "rashi", "graha", "month", "half"),
    *("observance", "solar-month-nepal", "part-of-day", "dosha"),
)
_FEWEST_WORDS = 4
_WORD = re.compile(r"[A-Za-z\u00c0-\u017f\u1e00-\u1eff\u0900-\u093c\u093e-\u0963]{2,}")


class Paragraphs(HTMLParser):
    def __init__(self, html, colon):
        super().__init__()
        self.found, self._is_read = [""], True
        self.feed(html.replace("</dt><dd>", f"{colon} "))  # an entry is read with its term

    def handle_starttag(self, tag, attributes):
        if tag not in _INLINE:
            self.found.append("")
            is_recited = "sankalpa" in (dict(attributes).get("class") or "")
            self._is_read = tag not in ("script", "style") and not is_recited

    def handle_endtag(self, tag):
        if tag not in _INLINE:
            self.found.append("")
            self._is_read = True

    def handle_data(self, data):
        if self._is_read:
            self.found[-1] += data


def pages(edition):
    book = Book(edition)
    for section in SECTIONS.values():
        for chapter in section(book):
            if not chapter.cites_pages:
                yield f"book, {chapter.title}", book.document(chapter).html
    for path, content in edition_files(edition, []):
        if path.endswith(".html"):
            yield f"site, {path}", content.decode()


def sentences_of(paragraph, stop):
    """A full stop after a short word, or within brackets, marks an abbreviation."""
    ends = r"(?<=[^ (।ऽ]।)" if stop == "।" else r"(?:(?<=[^\s.]{3}\.)|(?<=[\d)]\.)|(?<=[ap]m\.))"
    for each in re.split(rf"(?<!उदा\.){ends}\s+(?![a-z=])", paragraph):
        if each.endswith(stop) and not re.search(r"[A-Zऀ-ॣ]\.[^\s\d]{1,5}\.$", each):
            yield each


def names_of(lang):
    """The words that may differ between two sentences of one frame."""
    names = [lang.name(*key) for key in every_key() if key[0] in _NAMES]
    names += [lang.name("gregorian-month", number) for number in range(1, 13)]
    return {word for name in names for word in _WORD.findall(name)} - {"of", "the", "day", "in"}


def frame_of(sentence, names):
    """Empty for a mere list of names and times."""
    words = [each for each in _WORD.findall(sentence) if each.removesuffix("मा") not in names]
    return " ".join(words) if len(set(words)) >= _FEWEST_WORDS else ""


def drawn(edition, count, seed):
    stop = edition.lang.name("reason", "sentence")[-1]
    changes = edition.lang.name("sankalpa", "changes").partition("{")[0]
    names, frames, seen = names_of(edition.lang), {}, set()
    for where, html in pages(edition):
        found = Paragraphs(html, edition.lang.colon).found
        for paragraph in dict.fromkeys(" ".join(each.split()) for each in found):
            if paragraph not in seen:
                seen.add(paragraph)
                for each in sentences_of(paragraph, stop):
                    frame = changes if each.startswith(changes) else frame_of(each, names)
                    frames.setdefault(frame, []).append((each, paragraph, where))
    frames.pop("", None)
    chance = random.Random(seed)
    chosen = chance.sample(sorted(frames), min(count, len(frames)))
    return [chance.choice(frames[each]) for each in chosen], len(frames)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("language", choices=HOMES)
    parser.add_argument("--count", type=int, default=60)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--year", type=int, default=2026)
    parser.add_argument("--place")
    parser.add_argument("--tradition")
    parser.add_argument("--bare", action="store_true", help="the sentences alone")
    asked = parser.parse_args()
    warnings.simplefilter("ignore")  # of the book's layout, which is not what is read
    place, tradition = HOMES[asked.language]
    almanac = compute(
        year=asked.year,
        place=asked.place or place,
        tradition=asked.tradition or tradition,
        language=asked.language,
    )
    sample, total = drawn(Edition.of(almanac), asked.count, asked.seed)
    print(f"{len(sample)} of {total} sentences; {asked.place or place}, seed {asked.seed}")
    for number, (sentence, paragraph, where) in enumerate(sample, 1):
        print(f"{number}. {sentence}")
        if not asked.bare:
            print(f"    [{where}]" + (f" {paragraph}" if paragraph != sentence else ""))
