"""An edition's prices rank whole axes. The prices are made up."""

from support.replies import ask

TABLE = {"wheelbase": 200, "track": 200, "masses": [{"mass": 40, "z": 60}], "stroke": 400, "speed": 0.2}
TABLE |= {"acceleration": 2, "drive": "any", "choice": "HGH15CA"}
SUPPORTS = "".join(f"{kind}{size},10,piece\n" for kind in ("BK", "BF") for size in (10, 12, 15, 17, 20))


def chosen(desk, **more):
    outputs = ask("axis", desk.catalogue, **TABLE | more)["outputs"]
    return outputs["drive"], outputs["motor"], outputs.get("price"), outputs.get("price_is_whole")


def test_the_cheapest_drive_and_motor_that_pass_are_chosen_though_they_are_not_the_smallest(desk):
    desk.take(
        "Code,Price (EUR),Per\nSFNU02005-4,300,metre\nSFNU02510-4,100,metre\n"
        f"SGM7J-A5A,1,piece\nHG-KN43J,400,piece\nHG-KN73J,350,piece\n{SUPPORTS}"
    )
    drive, motor, price, is_whole = chosen(desk, rank_by="price")
    # The 50 W motor is cheapest, but its rotor is too light for either screw.
    assert (drive, motor) == ("SFNU02510-4", "HG-KN73J")
    assert 350 + 20 + 0.78 * 100 < price < 350 + 20 + 1 * 100  # The screw is its span of 780 mm and its ends.
    assert not is_whole  # The guide has no price.
    assert chosen(desk)[1] != "HG-KN73J"


def test_without_a_whole_price_the_smallest_stands_first(desk):
    desk.take("Code,Price (EUR),Per\nHG-KN73J,350,piece\n")
    assert chosen(desk, rank_by="price") == chosen(desk)
