"""What parts lists call profile rails and their blocks."""

from calc_core.catalogue.words import Spelling, Thing, Trait, Words

_SIZE = r"(?P<size>15|20|25|30|35|45|55|65|85)"
_SMALL = r"0?(?P<size>[3579]|12|15)"

RAIL = Thing(
    "Profile rail",
    "profile-rail",
    families=("profile-rail", "block"),
    nouns=Words(
        en="linear rail, linear guide, linear guideway, guideway, guide rail, profile rail, profiled rail, "
        "linear guide rail, linear slide, lm guide, miniature rail, linear motion guide, linear way, linear slide rail",
        de="Linearschiene, Linearführung, Profilschiene, Profilschienenführung, Führungsschiene, Schienenführung, "
        "Kugelschienenführung, Kugelumlaufführung, Miniaturführung, lineare Führung",
        fr="rail linéaire, rail de guidage, guidage linéaire, guide linéaire, rail prismatique, rail à billes, "
        "glissière linéaire, rail profilé, guidage à billes",
        it="guida lineare, rotaia lineare, guida prismatica, binario lineare, guida a ricircolo, rotaia di guida, "
        "guida profilata, binario di guida",
        es="guía lineal, riel lineal, raíl lineal, carril lineal, riel guía, riel de guía, carril guía, "
        "guía prismática",
    ),
    vague=Words(
        en="rail, guide",
        de="Schiene, Führung",
        fr="rail, guide, guidage, glissière",
        it="guida, rotaia, binario",
        es="guía, riel, raíl, carril",
    ),
    loose=Words(en="slide, track"),
    hints=Words(en="linear, hiwin, thk, miniature, mgn", de="linear", fr="linéaire", it="lineare", es="lineal"),
    spellings=(
        Spelling(rf"(?P<S>mg[nw])~r?~{_SMALL}r?(?!~[ch]\b)", "{S}r?{size}[a-z]", is_series=True),
        Spelling(rf"(?P<S>[he]g)r~{_SIZE}(?:~(?P<F>[rtu]))?", "{S}r{size}{F}[rtu]?", is_series=True),
        Spelling(rf"(?P<S>[he]g){_SIZE}", "{S}[rhwl]{size}[a-z]+", is_series=True),
        Spelling(rf"(?P<S>shs|hsr|ssr){_SIZE}", "{S}{size}[a-z]*", is_series=True),
        Spelling(
            r"(?:mgr|rgr|wer|cgr|srs|rsr|lwl|ss?el?2?bw?[zlnv]{0,2}|mr(?=[0-9]+m))~(?P<size>[5-9]|[1-6][0-9])(?:m[nl]?)?"
        ),
    ),
    sizes=("size",),
    is_cut=True,
    is_known_by_size=True,
)

BLOCK = Thing(
    "Block for a profile rail",
    "block",
    families=("block",),
    nouns=Words(
        en="guide block, runner block, rail block, rail carriage, linear carriage, linear block, guide carriage, "
        "lm block",
        de="Führungswagen, Linearwagen, Kugelwagen, Linearschlitten, Flanschwagen, Blockwagen",
        fr="patin à billes, chariot de guidage, chariot linéaire, patin linéaire, patin de guidage",
        it="pattino lineare, carrello lineare, pattino a ricircolo, carrello a ricircolo",
        es="patín lineal, carro lineal, patín de bolas",
    ),
    vague=Words(
        en="block, carriage, slider, cart, car, truck, bearing block, slide block, sliding block, carriage block",
        de="Wagen, Laufwagen, Schlitten, Block, Gleitblock",
        fr="patin, chariot, bloc",
        it="pattino, carrello, cursore, blocco",
        es="patín, carro, bloque, deslizador",
    ),
    loose=Words(en="bearing, linear bearing, linear bearing block", de="Lager, Linearlager"),
    hints=Words(en="linear, hiwin, mgn, drylin", de="linear", fr="linéaire", it="lineare", es="lineal"),
    serves=(RAIL,),
    spellings=(
        Spelling(rf"(?P<S>mg[nw])~{_SMALL}~(?P<B>[ch])", "{S}{size}{B}", is_series=True),
        Spelling(rf"(?P<S>[he]g[hwl])~{_SIZE}(?:~(?P<B>[chs][abc]))?", "{S}{size}{B}(?:[a-z]{{2}})?", is_series=True),
        Spelling(rf"(?:[qr][hge][hw]|we[hw]|tr[hs]|bg[xc][hs])~{_SIZE}(?:~[chsfvb][abcnl])?"),
    ),
    traits=(
        Trait(
            "flanged",
            Words(en="flange, flanged", de="Flansch", fr="bride", it="flangiato", es="brida"),
            "flange",
            "shape",
        ),
        Trait("long", Words(en="long", de="lang", fr="long", it="lungo", es="largo"), r"\blong"),
    ),
    sizes=("size",),
    with_length=RAIL,
)

THINGS = (RAIL, BLOCK)
