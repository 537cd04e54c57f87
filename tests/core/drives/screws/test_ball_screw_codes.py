"""The order codes of ball screws, their shafts and their supports. The first of each maker's is its own example."""

import pytest

from calc_core.catalogue.codes.variants import identify
from calc_core.loading import shipped_catalogue
from support.replies import advice, order_code, refusal, warnings

KINDS = ("ball-screw", "ball-screw-shaft", "screw-support")


@pytest.mark.parametrize(
    ("text", "code", "part"),
    [
        ("SFU R 025 05 T4 D G C5 - 600 - P1", "SFUR02505T4DGC5-600-P1", "SFNU02505-4"),
        ("sfnu01605-4 750", "SFNUR01605T4DFC7-750-P0", "SFNU01605-4"),
        ("SFAR02020B1DFC10-900-P0", "SFAR02020B1DFC10-900-P0", "SFA02020-2.8"),
        ("SC R 025 05 F C7 - 1000", "SCR02505FC7-1000", "SCR02505"),
        ("SC L 025 05 F C7 - 1000", "SCL02505FC7-1000", "SCR02505"),
        ("R 40 20 K 3 FSCDIN 800 1000 0.052", "R40-20K3-FSCDIN-800-1000-0.052", "R40-20K3-FSCDIN"),
        ("R16-5T3-FSIDIN-500-600-0.023", "R16-05T3-FSIDIN-500-600-0.023", "R16-05T3-FSIDIN"),
        ("BTK1405-2.6 ZZ +500L C7 T", "BTK1405-2.6 ZZ +500L C7 T", "BTK1405-2.6"),
        ("wtf2040-2+1200lc7t-j1k", "WTF2040-2 +1200L C7 T-J1K", "WTF2040-2"),
        ("TS 14 05 +500L C7", "TS1405 +500L C7", "TS1405"),
        ("FSU1605-4, 750 mm long", "FLI FSU1605-4 ball screw, length 750 mm, grade C7", "FSU1605-4"),
        ("bk 12", "BK12", "BK12"),
        ("HIWIN BK25", "BK25 HIWIN", "BK25 HIWIN"),
        ("EK08", "EK08 HIWIN", "EK08 HIWIN"),
        ("FK 52", "FK 52 C", "FK 52 C"),
    ],
)
def test_a_code_is_read_however_it_is_spaced(text, code, part):
    reply = order_code(text)
    assert (reply["status"], reply["outputs"]["code"], reply["outputs"]["part"]) == ("pass", code, part)


def test_every_designation_names_its_part_in_any_case_and_spacing():
    catalogue = shipped_catalogue()
    for kind in KINDS:
        for part in catalogue.parts(kind):
            for text in (
                part.designation.lower(),
                part.designation.replace("-", " "),
                part.designation.replace(" ", ""),
            ):
                assert identify(catalogue, text, kind).part is part, text


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("SFNUR01605T4DFC7-3001-P0", "at most 3000"),
        ("SFNUR01605T4DFC7-45-P0", "The nut is 45"),
        ("SFNUL01610T3DFC7-600-P0", "no left-hand"),
        ("R16-05T3-FSIDIN-1400-1501-0.023", "listed in C7 and C10"),
        ("R16-05T3-FSIDIN-700-600-0.052", "longer than the shaft"),
        ("2 R 40 20 K 4 FSCDIN 800 1000 0.052", "There is no"),
        ("BTK1605-2.6 +1501L C7 T", "at most 1500"),
        ("BK12 HIWIN", "There is no"),
    ],
)
def test_what_is_not_made_is_refused(text, words):
    assert words in " ".join(refusal(order_code(text), "code").split())


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("SFU1605-4 750", "look-alike"),
        ("SFA01605-3.8 750", "no letter for 3.8"),
        ("SSR01605FC7-1000", "SC shafts only"),
        ("2R40-20K3-FSCDIN-800-1000-0.052", "number of starts"),
        ("MTF0601-3.7 +300L T", "not listed in grade C10"),
    ],
)
def test_what_the_sources_leave_open_is_not_confirmed(text, words):
    reply = order_code(text)
    assert (reply["status"], words in advice(reply)) == ("incomplete", True)


def test_the_longest_shaft_passes_with_a_warning():
    assert "70 diameters" in warnings(order_code("SFNUR01605T4DFC7-3000-P0"))


def test_a_shared_name_says_whose_it_is_and_offers_the_other():
    reply = order_code("FK12")
    assert (reply["outputs"]["family"], reply["outputs"]["nearest"]) == ("thk-bk", ["FK12 HIWIN"])
    assert all(words in " ".join(reply["notes"]) for words in ("This is THK's", "FK 52 C"))
    assert order_code("FK 55")["outputs"]["nearest"] == ["FK 52 C", "FK 62 C", "FK30 HIWIN", "FK30"]
    assert order_code("FK 55 C")["outputs"]["nearest"] == ["FK 52 C", "FK 62 C"]
