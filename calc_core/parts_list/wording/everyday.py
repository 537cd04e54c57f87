"""Words that belong to no technology. Those of a role are taken as written, with no plural."""

from calc_core.catalogue.words import Trait, Words

# What follows is not the item, but what it is for, or when or where.
FOR = Words(
    en="for, to, on, at, by, from, per, until, before, into, onto, between, fits, under, within, as, if",
    de="für, über, zum, zur, bis, am, auf, ans, im, bei, zu, vom, passend, nach, als, falls, wenn",
    fr="pour, sur, avant, dans, d'ici, sous, si",
    it="per, su, sul, entro, nel",
    es="para, antes, sobre",
)
# What follows comes with the item.
WITH = Words(
    en="with, w, incl, including, includes, plus",
    de="mit, inkl, inklusive, samt",
    fr="avec",
    it="con, completo di",
    es="con",
)
AND = Words(en="and", de="und, sowie", fr="et, ainsi que", it="e, ed", es="y")
OF = Words(en="of, in", de="von, aus", fr="de, du, d, en, à", it="di, da, del, della, in", es="de, del, en")
THE = Words(
    en="the, this, these, those, your, our, my, its, their",
    de="der, die, das, den, dem, diese, dieser, Ihre, Ihren, unsere, unser",
    fr="le, la, les, ce, cette, ces, votre, vos, notre, nos",
    it="il, lo, gli, questo, questa, vostro, nostro, nostra",
    es="el, los, las, este, esta, su, sus, nuestro, nuestra",
)
ONE = Words(en="a, an", de="ein, eine, einen", fr="un, une", it="un, uno, una", es="un, una")

# A sentence with one of these asks for something.
REQUEST = Words(
    en="do you have, do you stock, how much, need, needs, needed, require, requires, required, want, would like, "
    "d like, order, quote, quotation, offer, send, supply, deliver, ship, add, buy, purchase, take, get, price, "
    "prices, pricing, looking, rfq, enquiry, inquiry, wants, takes, cost, costs, reserve, do not forget, "
    "don't forget, call for, calls for, ask for, asks for, asked for, asking for",
    de="haben Sie, was kostet, was kosten, brauche, brauchen, benötige, benötigen, bestelle, bestellen, Bestellung, "
    "Angebot, anbieten, bieten, liefern, senden, schicken, möchte, möchten, hätte, hätten, Preis, Anfrage, suchen, "
    "suche, reservieren, fehlen, nicht vergessen, vergessen Sie nicht",
    fr="avez-vous, combien, besoin, faut, faudrait, voudrais, voudrions, souhaite, souhaitons, souhaiterions, "
    "commander, commande, commandons, devis, chiffrer, envoyer, livrer, fournir, prix, offre, réserver, manque, "
    "n'oubliez pas",
    it="avete, bisogno, serve, servono, servirebbero, occorre, occorrono, vorrei, vorremmo, ordinare, ordine, "
    "ordiniamo, preventivo, offerta, quotare, inviare, inviarci, spedire, prezzo, mancano, "
    "non dimenticate",
    es="tienen, necesito, necesitamos, quiero, queremos, quisiera, quisiéramos, pedir, pedido, presupuesto, cotizar, "
    "cotización, oferta, enviar, envíen, enviarnos, precio, hace falta, hacen falta, faltan, no olviden",
)
# Those that are also papers, and may have a number of their own.
PAPER = Words(
    en="order, quote, quotation, offer, rfq, enquiry, inquiry",
    de="Bestellung, Angebot, Anfrage",
    fr="commande, devis, offre",
    it="ordine, preventivo, offerta",
    es="pedido, presupuesto, cotización, oferta",
)
# Without a request, a line with one of these is prose.
PROSE = Words(
    en="i, we, you, they, it, he, she, is, are, was, were, be, been, has, have, had, will, would, should, can, could, "
    "must, may, do, does, did, that, which, when, how, what, why, there, then, see, use, using, make sure, thanks, "
    "thank, regards, dear, hello, hi, sincerely, me, us, install, attach, tighten, assemble",
    de="ich, wir, Sie, ist, sind, war, waren, wird, werden, hat, haben, kann, können, könnten, muss, soll, dass, "
    "danke, Dank, Grüße, Gruß, geehrte, geehrter, hallo, uns, mir, siehe",
    fr="je, j, nous, vous, est, sont, était, avons, avez, ai, pouvez, pourriez, que, qui, merci, bonjour, "
    "cordialement, salutations, voir, me",
    it="io, noi, sono, abbiamo, ho, potete, potreste, che, grazie, buongiorno, saluti, gentile, ci, mi, vedi",
    es="yo, nosotros, es, son, está, están, hemos, pueden, podrían, gracias, hola, saludos, estimado, estimados, ver",
)
# A line with one of these, and no name of a part, is an address or a signature.
LETTERHEAD = Words(
    en="street, road, lane, avenue, way, ltd, limited, inc, llc, corp, company, tel, phone, fax, box office, po box, "
    "room, suite, department, manager, engineer, invoice, subject, sent, total, subtotal",
    de="Straße, Str, Weg, GmbH, AG, KG, Telefon, Postfach, Abteilung, Rechnung, Betreff, Summe",
    fr="rue, boulevard, sarl, sas, cedex, téléphone, facture, objet",
    it="via, viale, piazza, srl, spa, telefono, fattura, oggetto, totale",
    es="calle, avenida, plaza, factura, asunto",
)
# With one of these, a code in the line may not be what is wanted.
DOUBT = Words(
    en="per axis, per machine, per side, per unit, per rail, per printer, not, no, non, never, don, doesn, didn, won, "
    "cannot, without, instead, rather, or, either, like, similar, equivalent, equiv, equal, alternative, "
    "alternatively, alt, compatible, clone, copy, style, generic, substitute, replace, replaces, replaced, replacing, "
    "successor, cancel, cancelled, canceled, delete, deleted, remove, removed, omit, ignore, except, obsolete, "
    "discontinued, was, were, formerly, previously, old, ordered, received, delivered, returned, return, already, "
    "wrong, broken, damaged, faulty, maybe, perhaps, possibly, optional, optionally, tbd, tbc, eg, e g, such as, "
    "modified, custom, special, but, than, larger, smaller, bigger, longer, shorter, up to, version, variant, only",
    de="pro Achse, je Achse, pro Maschine, je Maschine, pro Seite, je Seite, nicht, kein, keine, keinen, ohne, statt, "
    "anstatt, anstelle, oder, bzw, wie, ähnlich, gleichwertig, baugleich, vergleichbar, alternativ, kompatibel, "
    "Nachbau, Ersatz für, ersetzt, ersetzen, stornieren, storniert, Storno, streichen, gestrichen, entfällt, bisher, "
    "früher, bestellt, erhalten, geliefert, zurück, bereits, falsch, defekt, eventuell, evtl, ggf, vielleicht, z B, "
    "aber, Ausführung, Sonderausführung",
    fr="par axe, par machine, par côté, pas, ne, sans, au lieu, à la place, ou, comme, similaire, équivalent, "
    "équivalente, remplace, remplacer, annuler, annulé, annulez, supprimer, ancien, reçu, livré, retour, déjà, "
    "éventuellement, mais, sauf",
    it="per ogni, senza, invece, al posto, o, oppure, come, simile, equivalente, compatibile, sostituisce, "
    "sostituire, annullare, annullato, annulla, ricevuto, reso, già, forse, ma",
    es="por eje, por máquina, por lado, sin, en lugar, en vez, o, como, equivalente, sustituye, sustituir, reemplaza, "
    "cancelar, cancelado, anular, anulado, recibido, devolver, ya, quizás, pero",
)
# A quantity of these is not one of pieces.
PACK = Words(
    en="pack, packs, set, sets, kit, kits, lot, lots, bag, bags, pair, pairs, dozen",
    de="Satz, Sätze, Packung, Packungen, Paar, VE, VPE",
    fr="jeu, jeux, paquet, paquets, paire, paires",
    it="confezione, confezioni, coppia, coppie, paio",
    es="juego, juegos, paquete, paquetes, pares",
)
# They say that a word holds for every item of the line.
ALL = Words(
    en="all, both", de="alle, beide, jeweils", fr="tous, toutes", it="tutti, tutte, entrambi", es="todos, todas, ambos"
)
# Before another word, they make a quantity one of several: each axis takes two.
EACH = Words(
    en="each, every", de="jede, jeder, jedes, jeden, pro", fr="chaque", it="ogni, ciascun, ciascuna", es="cada"
)
POLITE = Words(
    en="no rush, no hurry, not urgent, please, pls, kindly, also, additionally, another, plus another, urgent, "
    "urgently, asap",
    de="nicht dringend, bitte, auch, noch, außerdem, zusätzlich, dringend, gern, gerne",
    fr="svp, s'il vous plaît, veuillez, aussi, également, encore",
    it="per favore, cortesemente, anche, inoltre, ancora, urgente",
    es="por favor, también, además, urgente",
)
AXIS = Words(
    en="axis, axes, x, y, z, xy",
    de="Achse, Achsen",
    fr="axe x, axe y, axe z",
    it="asse, assi",
    es="eje x, eje y, eje z",
)
# A number after one of these is no quantity.
NUMBERING = Words(
    en="item, ref, number, part no, pn, pos, position, line, page, step, week, project, job, drawing, rev, revision, "
    "station, hall, bay, bin, shelf, cell, plant, stage, phase, option, batch, row, figure, fig, module, mod, grade, "
    "po, rfq, class, monday, tuesday, wednesday, thursday, friday",
    de="Artikel, Nr, Art, Seite, KW, Woche, Projekt, Auftrag, Zeichnung, Anlage, Halle, Linie, Baugruppe, Modul, "
    "Regal, Fach, Raum, Werk",
    fr="réf, référence, semaine, projet, poste, ligne, repère",
    it="rif, settimana, progetto, commessa, riga, linea, macchina, modulo",
    es="semana, proyecto, línea, máquina, módulo",
)
# They change nothing about the part beside them.
NEUTRAL = Words(
    en="in stock, more, further, extra, new, spare, spares, today, tomorrow, next week, each, type, model, size, "
    "part, item, ref, code, number, part no, pn, series, standard, linear, motion, ball, left, right, front, rear, "
    "back, top, bottom, upper, lower, side, gantry, bed, extruder, machine, printer, door, table, head, steel, "
    "metric, genuine, original, timing, toothed, smooth, drive, fixed, end, approx, about, cut, here, following",
    de="auf Lager, Kugel, weitere, neu, neue, Ersatz, Reserve, je, Typ, Größe, Artikel, Nr, Art, links, rechts, "
    "vorne, hinten, oben, unten, Portal, Maschine, Tür, Stahl, ca",
    fr="bille, billes, rechange, taille, modèle, réf, référence, gauche, droite, acier, linéaire, linéaires, environ",
    it="sfera, sfere, ricambio, tipo, modello, taglia, sinistra, destra, acciaio, lineare, lineari, circa",
    es="bolas, repuesto, tipo, modelo, tamaño, izquierda, derecha, acero, lineal, lineales",
)
# Other makers than the catalogue's. Beside a code they make it a look-alike.
MAKERS = Words(
    en="igus, drylin, misumi, skf, ina, nsk, iko, bosch, rexroth, schaeffler, thomson, cpc, pmi, abba, nb, samick, "
    "ewellix, isel, openbuilds, moons, wantai, cna, robotdigg, aliexpress, china, chinese, noname",
)
# A rod or a rail of one of these is no guide.
MATERIAL = Words(
    en="aluminium, aluminum, alu, brass, copper, carbon, glass, fiberglass, fibreglass, wood, wooden, dowel, acrylic, "
    "plastic, nylon, ptfe, drawer, curtain, welding, threaded",
    de="Aluminium, Messing, Kupfer, Carbon, CFK, Glas, Holz, Kunststoff",
    fr="laiton, cuivre, carbone, verre, bois, plastique",
    it="alluminio, ottone, rame, carbonio, vetro, legno, plastica",
    es="aluminio, latón, cobre, carbono, vidrio, madera, plástico",
)
ROLES = {
    "MATERIAL": MATERIAL,
    "FOR": FOR,
    "WITH": WITH,
    "AND": AND,
    "OF": OF,
    "THE": THE,
    "ONE": ONE,
    "REQUEST": REQUEST,
    "PAPER": PAPER,
    "EACH": EACH,
    "PROSE": PROSE,
    "LETTERHEAD": LETTERHEAD,
    "DOUBT": DOUBT,
    "PACK": PACK,
    "ALL": ALL,
    "POLITE": POLITE,
    "AXIS": AXIS,
    "NUMBERING": NUMBERING,
    "NEUTRAL": NEUTRAL,
    "MAKERS": MAKERS,
}

# The forms that any part may have. A technology adds its own.
TRAITS = (
    Trait(
        "stainless",
        Words(
            en="stainless, inox, rustproof, corrosion resistant",
            de="Edelstahl, rostfrei, nichtrostend, Niro",
            fr="inoxydable",
            it="inossidabile",
            es="inoxidable",
        ),
        "stainless",
    ),
    Trait(
        "sealed",
        Words(en="sealed, seals", de="abgedichtet, gedichtet", fr="étanche", it="a tenuta", es="sellado, estanco"),
        r"\bseal",
    ),
    Trait("Viton", Words(en="viton, fkm, high temperature", de="Hochtemperatur", fr="haute température"), "viton"),
    Trait("nickel-plated", Words(en="nickel", de="vernickelt", fr="nickelé", it="nichelato", es="niquelado"), "nickel"),
    Trait(
        "plastic",
        Words(en="plastic, polymer, nylon", de="Kunststoff", fr="plastique, polymère", it="plastica", es="plástico"),
        "plastic",
    ),
    Trait("brass", Words(en="brass", de="Messing", fr="laiton", it="ottone", es="latón"), "brass"),
    Trait("aluminium", Words(en="aluminium, aluminum, alu", it="alluminio", es="aluminio"), "alumin"),
    Trait(
        "black",
        Words(en="black", de="schwarz, brüniert", fr="noir, noire", it="nero, nera", es="negro, negra"),
        "black",
    ),
    Trait("short", Words(en="short", de="kurz", fr="court, courte", it="corto, corta", es="corto"), r"\bshort"),
    Trait(
        "adjustable", Words(en="adjustable", de="einstellbar", fr="réglable", it="regolabile", es="ajustable"), "adjust"
    ),
    Trait(
        "preloaded",
        Words(en="preload, preloaded", de="Vorspannung, vorgespannt", fr="précharge", it="precarico"),
        "(?!)",
    ),
)

# The word beside a figure that says what it measures.
LABELS = {
    "length": Words(
        en="length, long, len, lg, overall length, total length, cut to",
        de="Länge, lang, Gesamtlänge",
        fr="longueur, long",
        it="lunghezza, lungo, lunga, lung",
        es="longitud, largo, larga",
    ),
    "diameter": Words(en="diameter, dia, diam, od", de="Durchmesser, Dm", fr="diamètre", it="diametro", es="diámetro"),
    "bore": Words(
        en="bore, id, inner diameter, hole",
        de="Bohrung, Innendurchmesser",
        fr="alésage",
        it="foro",
        es="agujero, orificio, diámetro interior",
    ),
    "width": Words(en="width, wide", de="Breite, breit", fr="largeur, large", it="larghezza", es="ancho, anchura"),
    "lead": Words(en="lead", de="Steigung", es="avance"),
    "pitch": Words(en="pitch", de="Teilung", fr="pas", it="passo", es="paso"),
    "size": Words(en="size", de="Größe, Baugröße", fr="taille", it="taglia", es="tamaño"),
    "travel": Words(en="travel, stroke", de="Hub, Verfahrweg", fr="course", it="corsa", es="carrera, recorrido"),
}

# Millimetres in each. The rest of this file is patterns or lists in lower case, without accents.
LENGTH_UNITS = {
    r"mm|millimet(?:er|re|ro|ri)s?|milimetros?": 1.0,
    r"cm|[cz]entimet(?:er|re|ro|ri)s?": 10.0,
    r"m|mtrs?|mts?|lfm|met(?:er|re|ro|ri)[sn]?": 1000.0,
    r"\"|''|inch(?:es)?|in(?! [a-z]{4})|zoll|pouces?|pollici|pulgadas?": 25.4,
    r"ft|foot|feet": 304.8,
}
TEETH = r"t(?![ -](?:nut|slot))|(?<=[0-9])z|teeth|tooth|zahnen?|zaehnen?|dents?|denti|dientes?"
# A number before one of these is neither a size nor a quantity.
OTHER_UNITS = (
    r"v|vdc|vac|volts?|a(?! [a-z]{3})|amps?|ma|mah|hz|k?ohms?|k|[unp]f|rpm|k?g|lbs?|k?n|ml|awg|deg|degrees?|grad|°c?|%|"
    r"mm2|gb|oz[ .-]?in|kg[ .]?cm|way|pin|polig|core|phases?|starts?|gangig|axis|wire|steps?|"
    r"days?|weeks?|months?|years?|tagen?|wochen?|jours?|semaines?|giorni|settimane|dias|semanas|"
    r"[€$£]|eur|euros?|usd|gbp|chf|st|nd|rd|th"
)
PIECES = (
    r"pcs?|pces?|pieces?|off|ea|each|units?|nos|no(?=\.)|stk|stuc?k|stueck|stck|st|mal|"
    r"unites?|pz|pezz[io]|unita|uds?|unidad(?:es)?|piezas?|pzas?|"
    r"(?:of (?:them|these|those)|davon)(?=[.!]?$|,| please| bitte)|of each|de chaque|ciascuno|de cada(?: uno)?|cada uno"
)
# A quantity with one of these holds for each item of its line.
EACH_AFTER = r"each|de chaque|chacun|ciascuno|cadauno|de cada|cada uno"
EACH_BEFORE = r"je|jeweils"
QUANTITY = r"qty|quantity|menge|anzahl|stuckzahl|qte|quantite|qta|q\.ta|quantita|cantidad|cant"
PAIRS = r"pairs?|paare?|paires?|paio|paia|coppi[ae]|par(?= de )|pares"
HALF = r"(?:half(?: a)?|halbe[nrs]|demi|mezz[ao]|medi[ao])"
METRES = r"met(?:er|re|ro|ri)[sn]?"
AND_A_HALF = r"(?:and a half|et demi|e mezzo|y medio)"
DOZENS = r"dozens?|dutzend|douzaines?|dozzin[ae]|docenas?"

_UP_TO_TWENTY = Words(
    en="one, two, three, four, five, six, seven, eight, nine, ten, eleven, twelve, thirteen, fourteen, fifteen, "
    "sixteen, seventeen, eighteen, nineteen, twenty",
    de="eins, zwei, drei, vier, funf, sechs, sieben, acht, neun, zehn, elf, zwolf, dreizehn, vierzehn, funfzehn, "
    "sechzehn, siebzehn, achtzehn, neunzehn, zwanzig",
    fr="un, deux, trois, quatre, cinq, six, sept, huit, neuf, dix, onze, douze, treize, quatorze, quinze, seize, "
    "dix-sept, dix-huit, dix-neuf, vingt",
    it="uno, due, tre, quattro, cinque, sei, sette, otto, nove, dieci, undici, dodici, tredici, quattordici, "
    "quindici, sedici, diciassette, diciotto, diciannove, venti",
    es="uno, dos, tres, cuatro, cinco, seis, siete, ocho, nueve, diez, once, doce, trece, catorce, quince, dieciseis, "
    "diecisiete, dieciocho, diecinueve, veinte",
)
_OTHER_NUMBERS = {
    5: "fuenf",
    12: "zwoelf",
    24: "twenty-four vierundzwanzig vingt-quatre ventiquattro veinticuatro",
    25: "twenty-five funfundzwanzig vingt-cinq venticinque veinticinco",
    30: "thirty dreisig dreissig trente trenta treinta",
    40: "forty vierzig quarante quaranta cuarenta",
    50: "fifty funfzig cinquante cinquanta cincuenta",
    60: "sixty sechzig soixante sessanta sesenta",
    70: "seventy siebzig settanta setenta",
    80: "eighty achtzig quatre-vingts ottanta ochenta",
    90: "ninety neunzig novanta noventa",
    100: "hundred hundert einhundert cent cento cien",
    200: "doscientos doscientas",
    300: "trescientos trescientas",
    400: "cuatrocientos cuatrocientas",
    500: "quinientos quinientas",
    1000: "thousand tausend mille mil",
}
NUMBERS = {
    **{word: value for words in _UP_TO_TWENTY for value, word in enumerate(words.split(", "), 1)},
    **{word: value for value, words in _OTHER_NUMBERS.items() for word in words.split()},
    **{
        word + hundred: 100 * value
        for words, hundred in zip(_UP_TO_TWENTY, (" hundred", "hundert", " cents", "cento"), strict=False)
        for value, word in enumerate(words.split(", ")[:9], 1)
    },
    "a hundred": 100,
}
NO_NUMBERS = ("due", "once", "sept", "un")  # These are everyday words too.
