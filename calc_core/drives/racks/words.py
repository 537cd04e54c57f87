"""What parts lists call racks and their pinions. A list has no kind for either, so they count as what is most alike."""

from calc_core.catalogue.words import Thing, Words

_HINTS = Words(en="module, mod, helical", de="Modul", fr="module", it="modulo", es="módulo")

RACK = Thing(
    "Rack",
    "rail",
    nouns=Words(
        en="gear rack, toothed rack, rack and pinion",
        de="Zahnstange",
        fr="crémaillère",
        it="cremagliera",
        es="cremallera",
    ),
    vague=Words(en="rack"),
    hints=_HINTS,
    is_cut=True,
)

PINION = Thing(
    "Pinion for a rack",
    "pulley",
    vague=Words(en="pinion", de="Ritzel", fr="pignon", it="pignone", es="piñón"),
    hints=_HINTS,
    serves=(RACK,),
)

THINGS = (RACK, PINION)
