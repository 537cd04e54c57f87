"""What parts lists call rolling-ring drive nuts."""

from calc_core.catalogue.words import Thing, Words

NUT = Thing(
    "Rolling-ring drive nut",
    "nut",
    families=("drive-nut",),
    nouns=Words(
        en="linear drive nut, rolling ring drive, rolling ring nut",
        de="Wälzmutter, Rollringgetriebe",
        fr="écrou à bagues, écrou à roulement",
        it="dado ad anelli rotanti",
        es="tuerca de anillos rodantes",
    ),
    loose=Words(en="nut, drive nut", de="Mutter", fr="écrou", it="dado", es="tuerca"),
    sizes=("diameter",),
    figures={"diameter": "shaft_diameter"},
)

THINGS = (NUT,)
