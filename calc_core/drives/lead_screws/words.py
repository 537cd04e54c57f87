"""What parts lists call lead screws and their nuts."""

from calc_core.catalogue.words import Spelling, Thing, Trait, Words

_LEAD = r"(?:~[x*-]~(?P<lead>(?:1[0246]|[1-9])(?:[.,]5)?)(?![0-9])(?:~mm)?(?:~\(?p~(?P<pitch>[1-7])\)?)?)?"
_LEFT = Trait(
    "left-hand",
    Words(
        en="left hand, left handed, lh",
        de="Linksgewinde, linksgängig",
        fr="pas à gauche, filetage à gauche",
        it="sinistrorsa, filetto sinistro",
        es="rosca izquierda",
    ),
    "left-hand",
)

SCREW = Thing(
    "Lead screw",
    "lead-screw",
    families=("lead-screw",),
    nouns=Words(
        en="lead screw, leadscrew, trapezoidal screw, acme screw, acme rod, trapezoidal rod, power screw",
        de="Trapezgewindespindel, Trapezspindel, Gewindespindel, Trapezgewindestange, Leitspindel, "
        "Trapezgewindetrieb, Steilgewindespindel",
        fr="vis trapézoïdale, vis mère, tige trapézoïdale, tige filetée trapézoïdale",
        it="vite trapezia, vite trapezoidale, barra trapezia, barra trapezoidale, barra filettata trapezoidale",
        es="husillo, husillo trapezoidal, varilla trapezoidal, tornillo trapezoidal, tornillo de avance, "
        "tornillo de potencia",
    ),
    vague=Words(
        en="screw, threaded rod, spindle, rod, screw rod",
        de="Spindel, Gewindestange",
        fr="vis, tige filetée, vis sans fin",
        it="vite, barra filettata, vite senza fine",
        es="varilla roscada, tornillo",
    ),
    loose=Words(en="shaft, screw shaft", de="Schraube"),
    hints=Words(
        en="trapezoidal, acme, trapezoid",
        de="Trapez, Trapezgewinde",
        fr="trapézoïdal, trapézoïdale",
        it="trapezoidale, trapezia, trapezio",
        es="trapezoidal, trapecial",
    ),
    spellings=(
        Spelling(rf"tr~(?P<diameter>[5689]|[1-6][024568]){_LEAD}d?"),
        Spelling(rf"t-?(?P<diameter>8|12){_LEAD}"),
        Spelling(rf"t(?P<diameter>5|6|10|16){_LEAD}", is_weak=True),
    ),
    traits=(_LEFT,),
    sizes=("diameter", "lead"),
    is_cut=True,
)

NUT = Thing(
    "Nut for a lead screw",
    "nut",
    families=("lead-nut",),
    nouns=Words(
        en="lead nut, leadnut, anti backlash nut, antibacklash nut, acme nut, trapezoidal nut, trapezoid nut, "
        "anti backlash nut block, lead screw block, acme nut block",
        de="Trapezgewindemutter, Trapezmutter, Spindelmutter",
        fr="écrou trapézoïdal, écrou anti jeu",
        it="chiocciola, madrevite",
        es="tuerca trapezoidal, tuerca antiholgura, tuerca anti retroceso",
    ),
    vague=Words(en="nut, nut block, flange nut", de="Mutter, Flanschmutter", fr="écrou, noix", it="dado", es="tuerca"),
    hints=Words(
        en="trapezoidal, acme, anti backlash, antibacklash, backlash, pom, delrin",
        de="Trapez, Trapezgewinde, spielfrei, Rotguss",
        fr="trapézoïdal",
        it="trapezoidale",
        es="trapezoidal",
    ),
    serves=(SCREW,),
    traits=(
        _LEFT,
        Trait("flanged", Words(en="flange, flanged", de="Flansch", fr="bride", it="flangiata", es="brida"), "flange"),
        Trait("bronze", Words(en="bronze", de="Bronze", fr="bronze", it="bronzo", es="bronce"), "bronze", "metal"),
    ),
    sizes=("diameter", "lead"),
    is_sized_by_served=True,
)

SUPPORT = Thing(
    "Bearing block for a lead screw",
    "support",
    vague=Words(
        en="support, end support, bearing, bearing block, pillow block, pillow block bearing, flange bearing",
        de="Lager, Lagerbock, Stehlager, Flanschlager",
        fr="support, palier",
        it="supporto",
        es="soporte, chumacera",
    ),
    loose=Words(
        en="block, mount, holder, bracket, housing, ball bearing, pillow bearing",
        de="Kugellager",
        fr="roulement",
        it="cuscinetto",
        es="rodamiento, cojinete",
    ),
    serves=(SCREW,),
    spellings=(Spelling(r"(?:kp|kfl)~(?:0(?P<bore>8)|00[0-6])"),),
)

THINGS = (SCREW, NUT, SUPPORT)
