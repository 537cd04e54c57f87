"""``raceway list``."""

from pathlib import Path


def test_a_sound_list_is_explained_and_written_as_csv(raceway):
    ran = raceway("list", "-", "--csv", "out.csv", "--decimal-comma", stdin=b"Order 7\nQty;Code\n4;rku65\n")
    assert ran.code == 0
    assert "4 x RKU 65: Valid code" in ran.out
    assert "taken as a title" in ran.err
    assert Path("out.csv").read_text("utf-8-sig").splitlines()[1].startswith('4;"RKU 65";')


def test_a_bad_line_exits_with_1_and_a_bad_file_with_2(raceway):
    assert raceway("list", "-", stdin=b"RKU 65\nRKU 66").code == 1
    assert raceway("list", "-", stdin=b"%PDF")[::2] == (
        2,
        "raceway: This is a PDF. Save the table as CSV or as xlsx.\n",
    )
    assert "Cannot read" in raceway("list", "none.csv").err
