"""What parts lists call ball bushings, their shafts and the shafts' supports."""

from calc_core.catalogue.words import Spelling, Thing, Trait, Words

_BORE = r"0?(?P<bore>[3-9]|[1-8][0-9])"

SHAFT = Thing(
    "Shaft",
    "shaft",
    families=("shaft",),
    nouns=Words(
        en="smooth rod, linear rail shaft, linear rail rod, linear rod, linear shaft, guide rod, guide shaft, "
        "precision shaft, hardened shaft, shafting, round rail, supported rail, supported shaft, optical axis, "
        "smooth bar, linear motion shaft, linear motion rod",
        de="Präzisionswelle, Linearwelle, Führungswelle, Führungsstange, Präzisionsstahlwelle, glatte Stange, "
        "Tragschiene mit Welle, unterstützte Welle, Rundführung, Gleitstange",
        fr="tige lisse, axe lisse, barre lisse, arbre de guidage, axe de guidage, arbre linéaire, tige de guidage, "
        "rail supporté, arbre supporté, barre de guidage",
        it="barra liscia, asta liscia, albero lineare, albero di guida, barra di guida, guida supportata, "
        "albero supportato, barra supportata, guida cilindrica",
        es="varilla lisa, barra lisa, eje lineal, eje liso, eje guía, eje de guía, barra guía, guía soportada, "
        "eje soportado, varilla guía",
    ),
    vague=Words(
        en="shaft, rod",
        de="Welle, Stange, Rundstahl, Silberstahl",
        fr="arbre, tige, axe, barre",
        it="albero, asta, barra",
        es="eje, varilla, barra",
    ),
    loose=Words(
        en="rail, linear rail, guide rail, linear guide, guide, linear guide rail",
        de="Schiene, Linearschiene, Linearführung, Tragschiene",
        fr="rail, rail linéaire, rail de guidage",
        it="guida, guida lineare",
        es="guía, guía lineal, riel, riel lineal",
    ),
    hints=Words(
        en="linear, smooth, hardened, ground, chrome, chromed, chrome plated, precision, cf53, h6, g6",
        de="linear, gehärtet, geschliffen, verchromt, hartverchromt, glatt, Präzision, Silberstahl",
        fr="linéaire, lisse, trempé, rectifié, rectifiée, chromé, chromée",
        it="lineare, liscio, liscia, temprato, temprata, rettificato, rettificata, cromato, cromata",
        es="lineal, liso, lisa, templado, templada, rectificado, rectificada, cromado, cromada, calibrada",
    ),
    spellings=(
        Spelling(
            r"[st]br~(?P<diameter>1[026]|[2-5][05])(?=[ ,;:x_-]{0,3}(?:l~=?~)?(?:[0-9]{3}|[0-9.,]+~c?m\b))",
            traits=("supported",),
        ),
        Spelling(r"[st]br~(?P<diameter>1[026]|[2-5][05])", traits=("supported",), is_weak=True),
        Spelling(r"p?sfj~(?P<diameter>[3-9]|[1-5][0-9])"),
    ),
    traits=(
        Trait(
            "supported",
            Words(
                en="supported", de="unterstützt", fr="supporté", it="supportato, supportata", es="soportado, soportada"
            ),
            "supported",
            is_special=True,
        ),
        Trait("hollow", Words(en="hollow", de="hohl", fr="creux", it="cavo", es="hueco"), "hollow"),
    ),
    sizes=("diameter",),
    figures={"diameter": "shaft_diameter"},
    is_cut=True,
    is_known_by_size=True,
)

_HOUSED = Words(
    en="housed, block, bearing block, pillow block, slide block, slider, carriage, slide unit, linear block, "
    "linear slide",
    de="Block, Lagerblock, Wagen, Schlitten, Linearschlitten, Linearwagen",
    fr="bloc, chariot, patin",
    it="blocco, carrello, pattino",
    es="bloque, carro, patín",
)

BUSHING = Thing(
    "Linear bushing",
    "bushing",
    families=("bushing",),
    nouns=Words(
        en="linear bearing, linear ball bearing, linear bushing, ball bushing, linear bush, linear motion bearing, "
        "linear bearing block, linear pillow block, linear motion ball bearing, ball bush",
        de="Linearlager, Linearkugellager, Kugelbuchse, Kugelbüchse, Linearbuchse, Lineargleitlager, Kugelhülse, "
        "Linearlagereinheit, Kugelumlaufbuchse",
        fr="douille à billes, roulement linéaire, palier linéaire, douille linéaire, roulement à billes linéaire",
        it="cuscinetto lineare, manicotto a sfere, manicotto a ricircolo, boccola lineare, manicotto lineare, "
        "cuscinetto a sfere lineare",
        es="rodamiento lineal, cojinete lineal, casquillo lineal, casquillo de bolas, balero lineal, buje lineal",
    ),
    vague=Words(
        en="bushing, bush, bearing, ball bearing, plain bearing, sleeve bearing",
        de="Buchse, Lager, Gleitlager, Kugellager",
        fr="douille, palier, roulement, bague, roulement à billes",
        it="boccola, manicotto, cuscinetto, bronzina, cuscinetto a sfere",
        es="casquillo, buje, rodamiento, cojinete, balero",
    ),
    loose=_HOUSED._replace(en=f"{_HOUSED.en}, flange bearing", de=f"{_HOUSED.de}, Flanschlager"),
    hints=Words(en="linear, drylin, igus", de="linear", fr="linéaire", it="lineare", es="lineal"),
    spellings=(
        Spelling(rf"lm~(?P<F>[efk])?~{_BORE}~(?P<L>l)?~uu", "lm{F}{bore}{L}", is_series=True),
        Spelling(rf"(?:lmh|lm[fkh][pc]|lme[fk])~{_BORE}~l~uu", traits=("flanged", "long", "sealed")),
        Spelling(rf"(?:lmh|lm[fkh][pc]|lme[fk])~{_BORE}~uu", traits=("flanged", "sealed")),
        Spelling(rf"kb~{_BORE}~(?:uu|ww)", traits=("sealed",)),
        Spelling(r"lmb~[0-9]{1,2}~l?~uu"),  # Its size is in sixteenths of an inch.
        Spelling(
            rf"(?:sc[sev]|sma)~{_BORE}(?:~uu)?|sc~(?P<bore_>[68]|[1-5][0-9])~vuu", "sc{bore}uu", traits=("housed",)
        ),
        Spelling(rf"sc[se]?~{_BORE}~l~uu", "sl{bore}uu", traits=("housed", "long")),
        Spelling(rf"sc~{_BORE}~uu", "sc{bore}uu", is_series=True),
        Spelling(rf"(?P<S>[st]br)~{_BORE}~l?uu", "{S}{bore}uu", traits=("open",)),
        Spelling(rf"rj[4z]?[jmu][pm]?~0[0-3]~{_BORE}"),
        Spelling(r"kh~(?P<bore>0[68]|[1-5][0-9])[2-7][0-9](?:~pp)?"),
    ),
    traits=(
        Trait("long", Words(en="long, extended", de="lang", fr="long, longue", it="lungo", es="largo"), r"\blong"),
        Trait(
            "flanged",
            Words(
                en="flange, flanged",
                de="Flansch, Flanschlager",
                fr="bride, collerette",
                it="flangia, flangiato",
                es="brida",
            ),
            "flange",
            "fixing",
            is_special=True,
        ),
        Trait(
            "open",
            Words(en="open", de="offen", fr="ouvert, ouverte", it="aperto", es="abierto"),
            r"\bopen",
            "form",
            is_special=True,
        ),
        Trait(
            "closed",
            Words(en="closed", de="geschlossen", fr="fermé, fermée", it="chiuso", es="cerrado"),
            "closed",
            "form",
        ),
        Trait("housed", _HOUSED, "housed|block", "fixing"),
        Trait(
            "plain",
            Words(
                en="plain bearing, sleeve bearing, graphite, sintered", de="Gleitlager, Lineargleitlager", it="bronzina"
            ),
            "plain|sliding",
        ),
    ),
    sizes=("bore",),
    serves=(SHAFT,),
    is_sized_by_served=True,
)

SUPPORT = Thing(
    "Shaft support",
    "support",
    families=("support",),
    nouns=Words(
        en="shaft support, shaft end support, shaft support block",
        de="Wellenhalter, Wellenbock, Wellenböcke, Wellenunterstützung, Wellenhalterung, Wellenträger",
        fr="support d'arbre, support d'axe",
        it="supporto albero, supporto per albero",
        es="soporte de eje, soporte para eje, soporte eje",
    ),
    vague=Words(en="support, end support", de="Bock", fr="support", it="supporto", es="soporte"),
    loose=Words(
        en="holder, mount, bracket, clamp, block, support block, flange",
        de="Halter, Halterung, Flansch",
        fr="bride, fixation",
        it="staffa",
        es="abrazadera",
    ),
    serves=(SHAFT,),
    spellings=(Spelling(r"(?P<S>sk|shf)-?0?(?P<bore>[68]|1[0236]|[2-6][05])", "{S}{bore}", is_series=True),),
    traits=(Trait("flanged", Words(en="flange, flanged", de="Flansch", fr="bride", es="brida"), "flange"),),
    sizes=("bore",),
    figures={"bore": "shaft_diameter"},
    is_sized_by_served=True,
)

SLIDE = Thing(
    "Slide on round shafts",
    "bushing",
    families=("slide",),
    nouns=Words(en="slide system"),
    sizes=("diameter",),
)

THINGS = (SHAFT, BUSHING, SUPPORT, SLIDE)
