"""What parts lists call guide rollers, their rails and what goes with them."""

from calc_core.catalogue.words import Spelling, Thing, Trait, Words

RAIL = Thing(
    "Rail for rollers",
    "rail",
    families=("rail",),
    nouns=Words(
        en="v rail, vee rail, v guide rail, v track, roller rail, roller track, flat rail, openrail, open rail, "
        "makerslide",
        de="Laufschiene, V-Schiene, Rollenschiene, Laufrollenführung, Flachschiene",
        fr="rail en v, rail à galets, rail pour galets",
        it="guida a v, guida a rulli, guida a rotelle",
        es="guía en v, riel en v, guía de rodillos",
    ),
    loose=Words(
        en="rail, guide rail, track, guide, linear rail, linear guide",
        de="Schiene, Führungsschiene, Führung, Linearschiene, Linearführung",
        fr="rail, rail de guidage",
        it="guida, rotaia, binario, guida lineare",
        es="guía, riel, raíl, carril, guía lineal",
    ),
    is_cut=True,
    indexed=r"(?:[\w-]+ ){0,2}(?:rail|track)|spacer|wiper for \w+ and",
)

ROLLER = Thing(
    "Guide roller",
    "roller",
    families=("roller",),
    nouns=Words(
        en="guide roller, roller wheel, track roller bearing, cam follower bearing, gantry wheel, guide wheel, "
        "track roller, cam follower, roller follower, cam roller, v wheel, vwheel, vee wheel, v roller, "
        "v groove bearing, v groove wheel, v slot wheel, v bearing, u groove bearing",
        de="Führungsrolle, Laufrolle, Kurvenrolle, Stützrolle, V-Rolle, Profillaufrolle, Führungsrad, Führungsräder",
        fr="galet de guidage, galet de came, galet suiveur, roue en v, galet en v, roue v slot",
        it="rullo di guida, rotella di guida, perno folle, ruota a v, rullo guida, rotella a v, ruota v slot",
        es="rodillo guía, rodillo de guía, rueda guía, seguidor de leva, rodillo de leva, rueda en v, rueda v slot",
    ),
    vague=Words(
        en="roller, wheel",
        de="Rolle, Rad, Räder, Laufrad",
        fr="galet, roue, roulette",
        it="rullo, rotella, ruota",
        es="rodillo, rueda",
    ),
    loose=Words(en="bearing, follower, carriage", de="Lager", fr="roulement", it="cuscinetto", es="rodamiento"),
    hints=Words(en="v, v slot, vslot, v groove, pom, delrin, openbuilds, polycarbonate, eccentric, nadella, gantry"),
    serves=(RAIL,),
    spellings=(
        Spelling(r"(?:nukr|krv|kre?|pwkr)~(?P<diameter>1[369]|2[26]|3[025]|4[07]|[5-9][02])(?:~pp)?"),
        Spelling(r"(?:natr|natv|lfr)~[0-9]{1,4}(?:~pp)?|v62[345]~(?:zz|2rs)?|rm[1-4]~(?:zz|2rs)"),
    ),
    traits=(
        Trait(
            "eccentric",
            Words(en="eccentric", de="exzentrisch, Exzenter", fr="excentrique", it="eccentrico", es="excéntrico"),
            r"eccentric",
        ),
        Trait(
            "concentric",
            Words(en="concentric", de="zentrisch, konzentrisch", fr="concentrique", it="concentrico", es="concéntrico"),
            r"concentric",
        ),
        Trait("floating", Words(en="floating", fr="flottant", it="flottante", es="flotante"), "floating"),
    ),
    sizes=("diameter",),
    indexed=r".*(?:roller|carriage|lubricat|wheel)",
)

LUBRICATOR = Thing(
    "Lubricator for a guide roller",
    "roller",
    families=("lubricator",),
    vague=Words(
        en="lubricator",
        de="Schmierer, Schmiereinheit, Schmiervorrichtung",
        fr="graisseur, lubrificateur",
        it="lubrificatore, oliatore",
        es="lubricador, engrasador",
    ),
    serves=(ROLLER,),
)

PIN = Thing(
    "Guide pin for a rail",
    "rail",
    families=("pin",),
    loose=Words(en="pin, guide pin", de="Stift, Führungsstift", fr="goupille, pion", it="spina, perno", es="pasador"),
)

THINGS = (RAIL, ROLLER, LUBRICATOR, PIN)
