"""The names and codes of timing belts."""

import pytest

from calc_core.catalogue.codes.variants import identify
from calc_core.loading import shipped_catalogue
from calc_core.parts_list.items import look_up
from support.replies import order_code, refusal, warnings

NAMES = {
    "ELATECH M AT5 25": ["elatech at5-25", "ELATECH M open-ended AT5 25", "25 mm wide Elatech AT5"],
    "ELATECH M HTD5M 15": ["HTD 5M 15", "15 HTD5M"],
    "SYNCHROFLEX AT10 50": ["50 AT10", "AT10 x 50 mm", "SYNCHROFLEX endless AT10 50"],
    "SYNCHROFLEX T5 6": ["T5 6"],
    "SYNCHROFLEX T5 10": ["10 T5 / 455", "synchroflex 10 t5"],
    "GT3 2 mm 6": ["GT3 2 mm x 6", "GT3-2M-6", "Gates GT3 2mm, width 6 mm"],
}


@pytest.mark.parametrize("designation", NAMES)
def test_the_natural_names_of_a_belt(designation):
    for name in NAMES[designation]:
        assert identify(shipped_catalogue(), name, "belt").part.designation == designation, name


def test_every_belt_is_found_however_spaced_or_cased():
    for part in shipped_catalogue().parts("belt"):
        for gap in ("", "-", "  "):
            assert identify(shipped_catalogue(), part.designation.lower().replace(" ", gap), "belt").part is part


def test_an_endless_belt_is_confirmed_only_in_a_length_that_the_sources_have():
    reply = order_code("10 AT5 / 450")
    assert (reply["status"], reply["outputs"]["part"]) == ("pass", "SYNCHROFLEX AT5 10")
    assert "is_description" not in reply["outputs"]
    assert order_code("10 AT5 / 455")["status"] == "incomplete"
    assert "450 or 455 mm" in refusal(order_code("10 AT5 / 452"), "code")
    assert "no width “20”" in refusal(order_code("20 AT5 / 450"), "code")


def test_an_open_belt_has_any_length_that_goes_round_two_pulleys():
    reply = order_code("Elatech AT5 25, length 100")  # Which is also a width.
    assert (reply["status"], reply["outputs"]["code"]) == ("pass", "ELATECH M AT5 25, open-ended belt, length 100 mm")
    assert "next such length is 2005 mm" in warnings(order_code("ELATECH AT5 25 x 2002"))
    assert "too short" in refusal(order_code("ELATECH AT5 25 x 3"), "code")
    assert refusal(order_code("GT2 6 x 1000"), "code")


def test_a_list_weighs_a_belt_by_its_length():
    assert look_up("ELATECH M AT5 25 x 3 m", shipped_catalogue()).mass == pytest.approx(0.27)
    assert look_up("GT3 2 mm 6 x 3 m", shipped_catalogue()).mass is None
