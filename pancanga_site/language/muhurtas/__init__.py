"""The muhūrta lists in words."""

from collections.abc import Iterator

from pancanga_site.almanac.muhurtas import MuhurtaLists, RiteList
from pancanga_site.almanac.muhurtas.doshas import TEN
from pancanga_site.almanac.muhurtas.records import ClosedSeason
from pancanga_site.language import Language
from pancanga_site.language.muhurtas.words import (
    advice,
    obstacle_name,
    obstacle_names,
    phrase,
    profile_name,
    rite_name,
)

__all__ = ["advice", "obstacle_name", "obstacle_names", "phrase", "rite_name"]

EDITORS_MARK = "†"


def list_title(lang: Language, listing: RiteList) -> str:
    return phrase(lang, "list-title", rite=lang.first_member(rite_name(lang, listing.rite)))


def profile_of(lang: Language, listing: RiteList) -> str:
    profile, id = listing.profile, listing.rite.id
    name = profile_name(lang, profile, profile.origins[id])
    return phrase(lang, "profile-changed" if id in profile.changed else "profile", name=name)


def profile_note(lang: Language, lists: MuhurtaLists) -> str:
    """For all the printed lists: the first one's profile, then a sentence for each other."""
    rites: dict[str, list[str]] = {}
    for each in lists.printed:
        rites.setdefault(profile_of(lang, each), []).append(_in_mid_sentence(lang, each))
    if not rites:
        return ""
    first, *others = rites
    sentences = [phrase(lang, "profiles", profiles=first)]
    for profile in others:
        exception = phrase(lang, "profile-for", rites=lang.listed(rites[profile]), profile=profile)
        said = phrase(lang, "profile-exception", exception=exception)
        sentences.append(said[0].upper() + said[1:])
    return " ".join(sentences)


def _in_mid_sentence(lang: Language, listing: RiteList) -> str:
    """Our name for a rite loses its capital; the user's stays as written."""
    name = rite_name(lang, listing.rite)
    is_ours = name == lang.vocabulary.ours(("muhurta-rite", listing.rite.id))
    return name[0].lower() + name[1:] if is_ours else name


def season_dates(lang: Language, season: ClosedSeason) -> str:
    if season.dates:
        return lang.dates(*season.dates, beside=False)
    return " – ".join(lang.moment(each, beside=False) for each in (season.start, season.end))


def list_notes(lang: Language, listing: RiteList) -> Iterator[str]:
    """What a reader must know of this list: why it is empty, and what could not be weighed."""
    if not listing.windows:
        causes = (
            phrase(lang, "days-lost", obstacle=obstacle_name(lang, obstacle), days=days)
            for obstacle, days in listing.days_lost
        )
        yield phrase(lang, "no-day", causes="; ".join(causes))
    yield from (phrase(lang, f"unweighed-{each}") for each in listing.unweighed)
    if listing.added:
        yield phrase(lang, "added-key", mark=EDITORS_MARK)
    if listing.struck:
        dates = (lang.date(each, "short", beside=False) for each in sorted(listing.struck))
        yield phrase(lang, "struck-key", dates=", ".join(dates))


def list_keys(lang: Language, listing: RiteList) -> Iterator[str]:
    """How to read its strokes and brackets."""
    if any(each.doshas is not None for each in listing.windows):
        yield phrase(lang, "rekha-key", doshas=", ".join(lang.name("dosha", id) for id in TEN))
    if any(lagna.notes for each in listing.windows for lagna in each.lagnas):
        yield phrase(lang, "placing-key")
