"""The muhūrtas as an iCalendar file of their own, so that the festivals' stays small."""

from datetime import date

from pancanga_site.almanac.muhurtas import RiteList, muhurtas_for
from pancanga_site.language import Language, muhurtas
from pancanga_site.language.muhurtas import phrase, rite_name
from pancanga_site.language.muhurtas.explanations import grounds
from pancanga_site.language.muhurtas.windows import hours
from pancanga_site.render.data.ical import Entry, feed_of
from pancanga_site.render.edition import Edition


def muhurta_feed(edition: Edition) -> bytes:
    lang, printed = edition.lang.on_the_clock, muhurtas_for(edition.almanac).printed
    entries = (_entry(lang, listing, day) for listing in printed for day in listing.dates)
    return feed_of(edition, f"{edition.title}{lang.colon} {phrase(lang, 'title')}", entries)


def _entry(lang: Language, listing: RiteList, day: date) -> Entry:
    """One for the whole day, so that it stays the same entry when its hours change."""
    name = rite_name(lang, listing.rite)
    return Entry(
        key=f"muhurta.{listing.rite.id}.{day:%Y%m%d}",
        title=phrase(lang, "one-title", rite=lang.first_member(name)),
        lines=(
            ", ".join(hours(lang, listing.by_date[day])),
            *grounds(lang, listing, day),
            muhurtas.profile_of(lang, listing),
        ),
        category=name,
        start=day,
    )
