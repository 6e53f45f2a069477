import re

import numpy as np
import pytest

from pancanga_site.config import zones
from pancanga_site.config.cautions import unnamed_places
from pancanga_site.config.loading import from_table
from pancanga_site.errors import BuildWarning, InputError
from tests.almanacs import UJJAIN

PRINTED = {
    "hi": "Meerut = मेरठ, Korba = कोरबा, Dharashiv = धाराशिव, Jhansi = झाँसी, Ballia = बलिया, "
    "Ghazipur = ग़ाज़ीपुर, Sitamarhi = सीतामढ़ी, Madhubani = मधुबनी, Sikar = सीकर, Churu = चूरू, "
    "Satna = सतना, Bhagalpur = भागलपुर, Muzaffarnagar = मुज़फ़्फ़रनगर, Navi Mumbai = नवी मुम्बई, "
    "Almora = अल्मोड़ा, Kalaburagi = कलबुरगी, Mangaluru = मंगलूरु, Ballari = बल्लारी, "
    "Vijayapura = विजयपुर, Kumbakonam = कुम्भकोणम्, Leicester = लेस्टर",
    "mr": "Satara = सातारा, Sangli = सांगली, Chiplun = चिपळूण, Baramati = बारामती, "
    "Yavatmal = यवतमाळ, Karad = कराड, Sawantwadi = सावंतवाडी, Ratnagiri = रत्नागिरी, "
    "Jalgaon = जळगाव, Dhule = धुळे, Barshi = बार्शी, Shirdi = शिर्डी, Chandrapur = चंद्रपूर",
    "ne": "Dharan = धरान, Birganj = वीरगन्ज, Tansen = तानसेन, Ilam = इलाम, "
    "Nepalgunj = नेपालगन्ज, Hetauda = हेटौंडा",
}


def place(value, **more):
    return from_table({"place": value}, **more).places[0]


@pytest.mark.parametrize(
    ("typed", "name", "latitude"),
    [
        ("उज्जैन", "Ujjain", 23.2),
        ("UJJAIN", "Ujjain", 23.2),
        ("Benares", "Varanasi", 25.3),
        ("Bombay", "Mumbai", 19.1),
        ("சென்னை", "Chennai", 13.1),
        ("Aurangabad, Bihar", "Aurangābād", 24.8),
        ("Hyderabad, Pakistan", "Hyderabad", 25.4),
        ("San Jose, California", "San Jose", 37.3),
        ("बनारस", "Varanasi", 25.3),
        ("Kashi", "Varanasi", 25.3),
        ("Calcutta", "Kolkata", 22.6),
        ("New Delhi", "New Delhi", 28.6),
        ("Salem", "Salem", 11.7),
        ("Vārāṇasī", "Varanasi", 25.3),
        ("दरभङ्गा", "Darbhanga", 26.2),
        ("London", "London", 51.5),
    ],
)
def test_a_town_in_any_script_or_old_spelling(typed, name, latitude):
    found = place(typed)
    assert (found.name, round(found.latitude, 1)) == (name, latitude)


@pytest.mark.parametrize(
    ("typed", "language", "printed"),
    [
        ("Indore", "hi", "इन्दौर"),
        ("Indore", "mr", "इंदूर"),
        ("Patna", "ne", "पटना"),
        ("काशी", "hi", "काशी"),
        ("Thane", "en", "Thane"),
        ("Kolhapur", "en", "Kolhapur"),
        ("Dhangadhi", "en", "Dhangadhi"),
        ("Zürich", "en", "Zürich"),
        *(
            (typed, language, printed)
            for language, names in PRINTED.items()
            for typed, printed in (each.rsplit(" = ") for each in names.split(", "))
        ),
    ],
)
def test_the_name_that_is_printed(typed, language, printed):
    found = place(typed)
    assert (found.name_in(language), found.name_is_guess(language)) == (printed, False)


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("झाँसी", "Jhansi"),
        ("सातारा", "Satara"),
        ("बलिया", "Ballia"),
        ("धरान", "Dharan"),
        ("नाशीक", "Nashik"),
        ("संगमेश्वर", "Sangmeshwar"),
        ("पिपरिया, होशंगाबाद", "Piparia"),
        ("बेलगाँव, वर्धा", "Belgaon"),
    ],
)
def test_a_name_in_devanagari_finds_its_town(typed, name):
    assert place(typed).name_in("en") == name


@pytest.mark.parametrize(
    ("typed", "latitude", "longitude"),
    [
        ("Mayapur", 23.42, 88.39),
        ("Mayapur, South 24 Parganas", 22.42, 88.12),
        ("Badrinath", 30.74, 79.49),
        ("Somnath", 20.89, 70.40),
        ("Srirangam", 10.86, 78.69),
        ("Sabarimala", 9.43, 77.08),
        ("Pashupatinath", 27.71, 85.35),
        ("Gorakhpur", 26.76, 83.37),
        ("Ilam", 26.91, 87.93),
        ("London, Ontario", 42.98, -81.24),
        ("Edison NJ", 40.52, -74.41),
        ("Singapore", 1.29, 103.85),
        ("New York", 40.71, -74.01),
        (456001, 23.18, 75.78),
        ("PIN ४५६ ००१", 23.18, 75.78),
    ],
)
@pytest.mark.filterwarnings("error")
def test_the_town_that_is_meant(typed, latitude, longitude):
    assert place(typed).point == pytest.approx((latitude, longitude), abs=0.02)


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("New Jersey", "is a state or province .*such as .*Edison"),
        ("India", "is a country, not a town; .*such as Mumbai, Delhi"),
        ("गुजरात", "is a state or province .*such as Ahmedabad"),
        ("Chitwan", 'is a district, not a town; try its seat, "Bharatpur, Bagmati, Nepal"'),
        ("Varanusi", 'try "Varanasi"'),
        ("Vadailupai, Tiruvannamalai", 'try "Vadailluppai, '),
        ("Badinathpuram", "try another spelling"),
        ("999999", "is not a PIN code"),
        ("Kothapalle", "fits several towns: Kothapalle, .* Add the state"),
    ],
)
def test_what_is_not_one_town_is_explained(typed, said):
    with pytest.raises(InputError, match=said):
        place(typed)


@pytest.mark.parametrize(
    ("typed", "said"),
    [("Lohara", "Chhattisgarh.*may also be Lohara, "), ("Bilaspur", "may also be .*Himachal")],
)
def test_a_namesake_is_not_taken_in_silence(typed, said):
    with pytest.warns(BuildWarning, match=said):
        place(typed)


@pytest.mark.parametrize(
    ("typed", "slug"),
    [("Solapur", "solapur"), ("सोलापुर", "sholapur"), ("Saugor", "saugor"), ("Thane", "thane")],
)
def test_a_better_english_name_leaves_the_folder_of_the_first_release(typed, slug):
    assert place(typed).slug == slug


def test_a_guessed_name_is_shown_until_it_is_set():
    def said(value, language="hi"):
        return " ".join(unnamed_places(from_table({"place": value, "language": language})))

    assert re.search("printed as [\u0900-\u097f]+, which is a guess; .*names.hi", said("Madrid"))
    assert "in Latin letters" in said("Vadailluppai")
    assert said({"name": "Madrid", "names": {"hi": "माद्रिद"}}) == ""
    assert said("Madrid", "en") == said("Meerut") == said("456001") == ""


def test_the_users_hindi_name_serves_the_other_languages():
    assert place({"name": "Jalgaon", "names": {"hi": "हमारा नगर"}}).name_in("mr") == "हमारा नगर"


def test_a_label_that_names_the_town_at_its_coordinates_is_put_into_devanagari():
    assert place({"name": "Jhansi", "latitude": 25.45, "longitude": 78.57}).name_in("hi") == "झाँसी"
    cuttack = place({"name": "Cuttack", "latitude": 20.46, "longitude": 85.88})
    assert (cuttack.name_in("hi"), cuttack.slug) == ("कटक", "cuttack")  # though spelt so unlike
    assert place(UJJAIN | {"name": "Jhansi"}).name_in("hi") == "Jhansi"


@pytest.mark.parametrize(
    ("latitude", "longitude", "zone", "country", "state"),
    [
        (40.52, -74.41, "America/New_York", "US", "NJ"),
        (18.52, 73.86, "Asia/Kolkata", "IN", "MH"),
        (26.98, 84.85, "Asia/Kolkata", "IN", "BR"),  # Raxaul and Birgunj face each other
        (27.02, 84.88, "Asia/Kathmandu", "NP", "P2"),
        (52.64, -1.13, "Europe/London", "GB", "ENG"),
        (-20.16, 57.5, "Indian/Mauritius", "MU", ""),
    ],
)
@pytest.mark.filterwarnings("error")
def test_coordinates_are_enough(latitude, longitude, zone, country, state):
    found = place({"latitude": latitude, "longitude": longitude})
    assert (found.timezone, found.country, found.state) == (zone, country, state)


def test_the_short_cut_for_india_agrees_with_the_boundaries():
    for south, north, west, east in zones._WELL_INSIDE_INDIA:
        for latitude in np.linspace(south, north, 60):
            for longitude in np.linspace(west, east, 60):
                found = zones.zones_at(latitude, longitude)
                assert all(each.startswith(("Asia/Kolkata", "Etc/")) for each in found)


@pytest.mark.parametrize(
    ("value", "said"),
    [
        ({"latitude": 40.52, "longitude": -74.41, "timezone": "EST"}, 'July .*"America/New_York"'),
        ({"name": "London", "timezone": "GMT"}, 'July .*"Europe/London"'),
        ({"name": "Sydney", "timezone": "+10"}, 'January from .*"Australia/Sydney"'),
        ({"latitude": 27.7, "longitude": 85.3, "timezone": "IST"}, '"Asia/Kathmandu"'),
        ({"latitude": 75.8, "longitude": 3.2}, "on the open sea; .*not swapped"),
    ],
)
def test_another_clock_draws_a_warning_that_names_the_zone(value, said):
    with pytest.warns(BuildWarning, match=said):
        place(value)


@pytest.mark.filterwarnings("error")
def test_another_name_for_the_same_clock_draws_none():
    assert place({"name": "Toronto", "timezone": "US/Eastern"}).timezone == "US/Eastern"
    assert place(UJJAIN | {"timezone": 5.5}).timezone == "+05:30"


def test_an_unknown_zone_is_answered_with_that_of_the_coordinates():
    with pytest.raises(InputError, match='did you mean "Asia/Kolkata"'):
        place({"latitude": 19.07, "longitude": 72.88, "timezone": "Asia/Mumbai"})


def test_towns_of_like_size_are_listed():
    with pytest.raises(InputError, match=r"several towns: .*Illinois.*Add the state"):
        place("Springfield")


def test_the_user_can_be_asked_which():
    def illinois(_query, towns):
        return next(each for each in towns if "Illinois" in each.full_name)

    assert place("Springfield", ask=illinois).timezone == "America/Chicago"


def test_a_town_in_the_wrong_state_is_pointed_to_the_right_one():
    with pytest.raises(InputError, match='try "Ujjain, Madhya Pradesh, India"'):
        place("Ujjain, Kerala")


def test_with_coordinates_the_name_is_only_a_label():
    assert place(UJJAIN | {"name": "London"}).longitude == UJJAIN["longitude"]


@pytest.mark.parametrize(
    "name", ["../../etc", "CON", "static", "मन्दिर", "a/b\\c:d", ".", "", "Ä" * 99]
)
def test_no_name_steers_the_folder(name):
    slug = place(UJJAIN | {"name": name}).slug
    assert re.fullmatch("[a-z0-9][a-z0-9-]{0,70}", slug)
    assert slug not in ("con", "static")
