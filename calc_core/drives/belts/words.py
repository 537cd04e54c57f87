"""What parts lists call timing belts and their pulleys."""

from calc_core.catalogue.words import Spelling, Thing, Trait, Words

# Gates' GT3 is a make of belt in several pitches. The trade's GT2 and GT3 are pitches of 2 and 3 mm.
BELT = Thing(
    "Timing belt",
    "belt",
    families=("belt",),
    nouns=Words(
        en="belt, timing belt, toothed belt, synchronous belt, belt loop, belting",
        de="Zahnriemen, Riemen, Synchronriemen",
        fr="courroie, courroie crantée, courroie dentée",
        it="cinghia, cinghia dentata",
        es="correa, correa dentada, banda dentada",
    ),
    loose=Words(en="loop", es="banda"),
    spellings=(
        Spelling(
            r"gt~3~(?P<pitch>[235])~mm?(?= ?x)|(?P<pitch_>[235])~m?gt[23]?|gt~[23]-(?P<pitch__>[235])m",
            "gt3{pitch}mm[0-9]+",
            is_series=True,
        ),
        Spelling(r"gt~(?P<pitch>[235])", "gt3{pitch}mm[0-9]+", is_series=True),
        Spelling(r"(?P<width>[0-9]{1,3})~(?P<profile>a?t(?:5|10|20))(?= ?/ ?[0-9]{3})"),
        Spelling(r"htd~(?P<pitch>[358]|14)~m?", says={"profile": "HTD{pitch}M"}),
        Spelling(r"(?P<profile>atl?(?:3|5|10|20)|t2[.,]5|s[2358]m|mxl)"),
        Spelling(r"(?P<profile>t(?:5|10|20)|xl)", is_weak=True),
        Spelling(r"(?P<pitch>[358])m(?=-)", says={"profile": "HTD{pitch}M"}),
    ),
    traits=(
        Trait(
            "endless",
            Words(
                en="closed, closed loop, endless, loop",
                de="geschlossen, endlos",
                fr="fermée, sans fin",
                it="chiusa, ad anello",
                es="cerrada, sin fin",
            ),
            "endless",
            "supplied_as",
        ),
        Trait(
            "open-ended",
            Words(en="open, open ended", de="offen, Meterware", fr="ouverte", it="aperta", es="abierta"),
            r"\bopen",
            "supplied_as",
        ),
    ),
    sizes=("width",),
    figures={"profile": "profile", "pitch": "pitch"},
    is_cut=True,
)

PULLEY = Thing(
    "Pulley",
    "pulley",
    nouns=Words(
        en="pulley, idler, idler pulley, timing pulley, idler wheel, pully",
        de="Riemenscheibe, Zahnriemenscheibe, Zahnriemenrad, Zahnriemenräder, Riemenrad, Umlenkrolle, Spannrolle, "
        "Synchronscheibe, Pulley",
        fr="poulie, galet tendeur, galet de renvoi",
        it="puleggia, pulegge",
        es="polea",
    ),
    vague=Words(
        en="gear, sprocket, wheel",
        de="Zahnrad, Zahnscheibe, Ritzel, Rolle",
        fr="pignon, galet, engrenage",
        it="pignone, ingranaggio",
        es="piñón, engranaje",
    ),
    serves=(BELT,),
    spellings=(Spelling(r"(?:gt~(?P<pitch>[235])|(?P<pitch_>[235])gt)[ _-](?P<teeth>[1-8][0-9])~(?:teeth|tooth|t)"),),
    sizes=("bore",),
    advice="The belt calculator gives the teeth and the pitch diameter to ask for.",
)

THINGS = (PULLEY, BELT)  # The longer spelling is tried first.
