"""What parts lists call ball screws, their nuts and their end supports."""

from calc_core.catalogue.words import Spelling, Thing, Words

_SIZE = r"0?(?P<diameter>0[468]|1[02456]|2[05]|32|[458]0|63)(?P<lead>0[124568]|1[026]|2[05]|32|[45]0)"

SCREW = Thing(
    "Ball screw",
    "ball-screw",
    families=("ball-screw", "ball-screw-shaft"),
    nouns=Words(
        en="ball screw, ballscrew, ball screw shaft, ball lead screw, ball screw spindle, ball spindle",
        de="Kugelgewindetrieb, Kugelgewindespindel, Kugelumlaufspindel, Kugelspindel, Kugelrollspindel, KGT, KUS",
        fr="vis à billes, vis à bille",
        it="vite a ricircolo, vite a ricircolo di sfere, vite a sfere",
        es="husillo de bolas, husillo a bolas, tornillo de bolas",
    ),
    loose=Words(
        en="screw, spindle, lead screw, leadscrew, shaft, screw shaft",
        de="Spindel, Gewindespindel",
        fr="vis",
        it="vite",
        es="husillo, tornillo",
    ),
    spellings=(
        Spelling(
            rf"(?P<S>sf[nu]?[uaeiksyv]|[df][fs]u|rm)r?~{_SIZE}(?:(?:-|~t)(?P<T>[2-6])\b)?",
            "sfn?u0?{diameter}{lead}{T}[0-9]?",
        ),
        Spelling(_SIZE, is_weak=True),
    ),
    sizes=("diameter", "lead"),
    is_cut=True,
)

NUT = Thing(
    "Ball nut",
    "nut",
    families=("ball-screw",),
    nouns=Words(
        en="ball nut, ballnut",
        de="Kugelgewindemutter, Kugelumlaufmutter, Kugelmutter",
        fr="écrou à billes",
        it="chiocciola a ricircolo, chiocciola a sfere",
        es="tuerca de bolas",
    ),
    vague=Words(
        en="nut, flange nut",
        de="Mutter, Spindelmutter, Flanschmutter",
        fr="écrou",
        it="chiocciola, madrevite, dado",
        es="tuerca",
    ),
    serves=(SCREW,),
    spellings=(Spelling(f"(?!20[24]0|4040){_SIZE}", is_weak=True),),  # Those are nuts for an extrusion.
    sizes=("diameter", "lead"),
)

SUPPORT = Thing(
    "End support for a screw",
    "support",
    families=("screw-support",),
    nouns=Words(
        en="support unit, fixed end support, floating end support, screw support, screw end support",
        de="Festlager, Loslager, Festlagereinheit, Loslagereinheit, Spindellager, Spindellagerung",
        fr="palier fixe, palier libre, palier de vis",
        it="supporto vite, supporto per vite",
        es="soporte de husillo, soporte para husillo, soporte husillo",
    ),
    vague=Words(
        en="support, end support, bearing, bearing block, end bearing, support bearing, pillow block, "
        "pillow block bearing, support block, pillow bearing",
        de="Lagerbock, Lagerböcke, Lagereinheit, Stehlager, Flanschlager, Lagerblock",
        fr="support, palier",
        it="supporto",
        es="soporte, chumacera",
    ),
    loose=Words(
        en="block, mount, holder, flange bearing, ball bearing, bracket, housing",
        de="Lager, Kugellager",
        fr="roulement",
        it="cuscinetto",
        es="rodamiento, cojinete",
    ),
    serves=(SCREW,),
    spellings=(
        Spelling(
            r"(?P<S>[bef])k(?:~[0-9]{1,2})?/[bef]f~(?P<bore>0?[68]|1[0257]|[234][05])",
            "{S}[kf]0?{bore}(?:hiwin)?",
            True,
        ),
        Spelling(r"(?P<S>[bef][kf])[_-]?(?P<bore>0?[568]|1[0257]|[234][05])", "{S}0?{bore}(?:hiwin)?", is_series=True),
    ),
    sizes=("bore",),
)

THINGS = (SCREW, NUT, SUPPORT)
