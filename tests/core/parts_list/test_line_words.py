"""One line of a list or a mail: its kind, its quantity, its length, and the code among its words."""

import json
import random
from pathlib import Path

import pytest

from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.engine import calculate
from calc_core.loading import shipped_catalogue
from calc_core.parts_list.free_text import parted, read_lines
from calc_core.parts_list.items import look_up
from calc_core.parts_list.lines import Line

CATALOGUE = shipped_catalogue()
SAMPLES = json.loads((Path(__file__).parent / "samples/list-lines.json").read_text("utf-8"))
SHAFT = "Nook PowerTrax HG alloy shaft, diameter 20 mm, length 500 mm"


def read(text):
    (line,) = read_lines(text, CATALOGUE)
    return line, look_up(line.code, CATALOGUE)


def texts(table):
    return [text.strip() for row in table.strip().splitlines() for text in row.split(" | ")]


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda sample: sample["text"])
def test_the_samples(sample):
    line, item = read(sample["text"])
    assert item.kind in sample["kind"]
    assert line.quantity == str(sample["quantity"] or "")
    assert item.length == sample.get("length")
    if "part" in sample:
        assert item.part.designation == sample["part"]


# In each, the rows are English, German, French, Italian and Spanish, and then names of the trade.
KINDS = {
    "profile-rail": """
        linear rail | rail with block | Y rails | guide rail 15 mm | MGN12H linear rail | MGN9H carriage + rail 150mm
        Linearschienen | Profilschienenführung | Miniatur-Linearfuehrung | Schiene HGR20
        rail de guidage | rails lineaires | guidage linéaire
        guide lineari | rotaia MGN12 | guida prismatica
        guías lineales | riel MGN12 | guia lineal
        MGN12 | HGR 20 | MGN12H-400 | EGR15 | SHS25 | SSEB9-150 | 100mm Linear Rail012""",
    "block": """
        linear rail carriage | MGN12 carriage | runner block | block for HGR20 | HGH15CA linear guide block
        Führungswagen | Wagen für Linearschiene
        patin MGN12H | chariot de guidage
        pattini per guida lineare | carrello MGN12H
        patines HGH15CA | carro para guía lineal
        MGN12H | mgn-9c | HGW20CC | EGH15CA""",
    "bushing": """
        linear ball bearings | Bearing, linear, 8mm | igus bushing | bushing for 8 mm rod | SBR16UU block
        Linearkugellager | Kugelbuchsen | Linearlager 12 mm
        douilles a billes | roulements linéaires
        cuscinetti lineari | manicotto a sfere
        rodamientos lineales | casquillo lineal
        SCS8UU | LMH12UU | RJ4JP-01-08""",
    "shaft": """
        smooth rods | 8 mm rod | Rod, hardened | 5x60mm shaft | SBR16 rail | linear rail shaft 8mm
        Präzisionswelle | Edelstahlwelle 8x300 | Fuehrungsstangen
        tiges lisses | arbre rectifié Ø12
        barre lisce | aste 8x320
        varilla lisa | ejes de 8mm
        SBR16-500 | SBR20 x 1000""",
    "support": """
        shaft support SK8 | rod holder SK8 | ball screw support | lead screw bearing | support for a 12 mm shaft
        Wellenhalter | Festlager | Lagerbock KP08
        support d'arbre | palier fixe
        supporto per albero | supporto BK12
        soporte de eje | soporte para husillo
        KFL08 | BK12/BF12 | SHF12""",
    "ball-screw": """
        ball screw with nut | 1605 ball screw | ballscrews
        Kugelgewindetrieb | Kugelumlaufspindeln 16x5 | Spindel SFU1605
        vis a billes
        viti a ricircolo di sfere
        husillo de bolas | husillo SFU1204
        RM1605 | SFU1605-1000mm+BK12/BF12""",
    "lead-screw": """
        leadscrew | ACME threaded rod 1/2-10 | threaded rod T8 | T8 lead screw with brass nut
        Trapezgewindespindel | Spindel Tr12x3 | T8 Schraube
        vis trapézoïdale | tige filetée trapézoïdale
        vite trapezia | barra filettata T8
        husillo con tuerca | varilla trapezoidal
        Tr8x4 | TR8*8 | T8""",
    "nut": """
        nut for T8 | lead screw nut | ball nut | anti-backlash nut | SFU1605 nut | 1605 nut
        Spindelmutter | Mutter für Kugelgewindespindel
        écrou pour vis trapézoïdale | ecrou T8 laiton
        chiocciola T8 | madrevite
        tuerca para husillo | tuerca T8""",
    "belt": """
        timing belts | GT2 belt loop | Belt, T5 | XL belt
        Zahnriemen | Riemen GT2
        courroies crantées
        cinghie dentate
        correa dentada
        GT2-6mm | HTD 5M | 200-2GT-6""",
    "pulley": """
        timing pulleys | toothed idler | motor pulley | GT2 pulley 5mm shaft | GT2 20T
        Zahnriemenscheiben | Umlenkrolle
        poulie folle
        pulegge
        poleas dentadas | engranajes GT2""",
    "motor": """
        stepper motors | Motor, stepper | extruder motor | NEMA17 5mm shaft | NEMA17 with 300mm lead screw
        Schrittmotoren | Servomotor
        moteurs pas a pas | moteur axe X
        motori passo-passo
        motor paso a paso | motor eje Y
        Nema-23 | 17HS4401 | 42BYGHW811 | 57BYGH | 90ST-M02430""",
    "roller": """
        V-wheel | cam followers | Delrin wheel | track roller | lubricator for RKU 65
        Kurvenrolle | Laufrollen
        galet de guidage
        ruote V-slot
        rodillo guía
        KR22 | RKO 62 | SteelVGrooveWheel""",
    "rail": """
        V rail | gear rack | GU 35 MT guide rail
        Zahnstange
        crémaillère
        cremagliera
        cremallera""",
}
GOODS = """
    motor mount | holder for LM8UU | LM8UU holder | belt tensioner | stepper driver | motor cable | DIN rail | T-nut
    M3 nut | M5 threaded rod | PTFE tube | nylon bushing | SK6812 LED | M3x8 screw for MGN12 rail | screws for T8 nut
    flexible coupling | shaft collar | ball screw nut housing | SG90 servo motor | spindle motor 500W | linear encoder
    V-slot linear rail 20x40 | 2020 extrusion | linear rail riser | T8 Torx screwdriver | DC 12 V fan | pulley (printed)
    x-end-motor | Y_Axis_Mount_FK12 | y_idler.stl | support NEMA17 | Bracket, motor
    Halter für Linearschiene | Motorhalterung | Schrittmotorkabel | Riemenspanner | Hutschiene | Sechskantmuttern
    Aluprofil 20x20 Nut 6 | Wellenkupplung | Kugellager 608 | Schrittmotor-Treiber
    support moteur | tendeur de courroie | câble moteur | vis M3x10 | tige filetée M5 | roulement 608ZZ
    supporto motore | cavo motore | dado M5 | blocco motore
    soporte motor | tuerca M3 | varilla roscada M5 | acople motor | driver de motor
    M3x8 | 608ZZ | DIN 912 | LM317 | RS232 | TMC2209 | DC 12V | LM 317 | LM2596 | 6204-2RS | SHT20 | MK8
    Idler end | motor end B | 1.5 kW ATC spindle R24 | screws for 4 LM8UU | printed holder with 2 LM8UU
"""
PROSE = """
    Dear Sir, | Thanks, John | Tighten the belt | Insert the LM8UU into the carriage | We need to tighten the belt
    Call 0171 2345678 | 12 March 2026 | 12 Main Street | https://example.com/linear-rail | john@example.com | 12,50 €
    $4.99 | 2 weeks delivery | Total 45 | Page 1 of 2 | Linear Rails Ltd | Single | Excel | 3
    Room SL 10 | our ref. SK 12 | Order no. DC 20 | I am at gate FK 12 | Cardiff CF10 1AA | see page SC 8
    Mit freundlichen Grüßen | Hauptstraße 12 | Tel. +49 711 1234567 | 70173 Stuttgart | Der Motor ist zu laut
    Jens Vogt, Tel. 089 1234 56 | 089 1234 56 | Fax 112-08-24 | Stockport SK12 1AB | CF10 1AA Cardiff | PO 12345
    Bonjour, | Cordialement | 4 rue des Poulies | Buongiorno | Via Roma 12 | Un saludo | Calle Mayor 3
"""


@pytest.mark.parametrize(("kind", "text"), [(kind, text) for kind, table in KINDS.items() for text in texts(table)])
def test_the_kind_of_a_line(kind, text):
    line, item = read(text)
    assert (item.kind, line.quantity) == (kind, "")
    assert read(f"7 pcs {text}") == (line._replace(quantity="7"), item)


@pytest.mark.parametrize("text", texts(GOODS))
def test_other_goods_are_no_fault(text):
    line, item = read(text)
    assert (line, item.status, item.kind, item.is_goods) == (Line(text, ""), "other", "other", True)
    assert not item.remarks


@pytest.mark.parametrize("text", texts(PROSE))
def test_prose_has_no_kind_and_no_quantity(text):
    line, item = read(text)
    assert (line, item.status, item.is_goods, item.is_unknown_code) == (Line(text, ""), "other", False, False)


@pytest.mark.parametrize(
    "text",
    texts("""
        4 x RKU 65 | 4×RKU 65 | 4 RKU 65 | 4 pcs RKU 65 | - 4 off RKU 65 | RKU 65,4 | RKU 65; 4 | RKU 65 x4 | RKU 65 4
        RKU 65 - qty: 4 | RKU 65 (4 pcs) | RKU 65 (4) | > 4 x RKU 65 | RKU 65 4x | x4 RKU 65 | RKU 65 (x4) | 4 of RKU 65
        Item 2: 4 x RKU 65 | four RKU 65 | two pairs of RKU 65 | RKU 65 – 4 Stk. | vier Stück RKU 65 | quatre RKU 65
        RKU 65, Qté 4 | n. 4 RKU 65 | RKU 65 4 pz | quattro RKU 65 | RKU 65, 4 uds | cuatro RKU 65 | 4 x RKU 65.
        nr. 4 RKU 65 | N°4 RKU 65 | 4-off RKU 65 | 4 u. RKU 65 | RKU 65, four of them | RKU 65, four | RKU 65 je 4 Stück
    """),
)
def test_ways_to_say_four(text):
    assert read_lines(text, CATALOGUE) == [Line("RKU 65", "4")]


@pytest.mark.parametrize(
    ("text", "code", "quantity"),
    [
        ("2. RKU 65", "RKU 65", ""),
        ("Pos. 3 RKU 65", "RKU 65", ""),
        ("RKU 66   4", "RKU 66", "4"),
        ("RKU 66, 3", "RKU 66", "3"),
        ("4 QQQ 12", "QQQ 12", "4"),
        ("RKO 62", "RKO 62", ""),
        ("GU 35 MT 960", "GU 35 MT 960", ""),
        ("GU 35 MT 960 SB 2", "GU 35 MT 960 SB", "2"),
        ("FS 62 MT 2000", "FS 62 MT 2000", ""),
        ("T4 FR 22", "T4 FR 22", ""),
        ("4 LBB 12", "LBB 12", "4"),
        ("25 AT10 / 1500, 4", "25 AT10 / 1500", "4"),
        ("HGH20CAZ0C; 250", "HGH20CAZ0C", "250"),
        ("4 x FLIFTSN30GW,length1000mm", "FLIFTSN30GW,length1000mm", "4"),
        ("2 XLEC12", "XLEC12", "2"),
        (SHAFT, SHAFT, ""),
        (f"3 x {SHAFT}", SHAFT, "3"),
        ("HG alloy shaft 20 x 500", "HG alloy shaft 20 x 500", ""),
        ("1,000 x RKU 65", "RKU 65", "1,000"),
        ("half a dozen LM8UU", "LM8UU", "6"),
        ("a pair of linear rails", "linear rails", "2"),
        ("zwölf Linearlager", "Linearlager", "12"),
        ("tres poleas", "poleas", "3"),
        ("20 M6 washers", "M6 washers", "20"),
        ("4 T-nuts", "T-nuts", "4"),
        ("4 V wheels", "V wheels", "4"),
        ("2 Z motors", "Z motors", "2"),
        ("4 x 608ZZ", "608ZZ", "4"),
        ("4 x 2020 extrusion", "2020 extrusion", "4"),
        ("4 x 8x300mm rod", "8x300mm rod", "4"),
        ("3 x 400mm MGN12 rail", "400mm MGN12 rail", "3"),
        ("rod 8x300 x 2", "rod 8x300", "2"),
        ("M3x8 x 10", "M3x8", "10"),
        ("NEMA 17 x 4", "NEMA 17", "4"),
        ("MGN12H 4", "MGN12H", "4"),
        ("2 x MGN12H (400 mm)", "MGN12H (400 mm)", "2"),
        ("two hundred LM8UU", "LM8UU", "200"),
        ("trecento LM8UU", "LM8UU", "300"),
        ("KRU 65 x4", "KRU 65", "4"),
        ("6 MNG12H", "MNG12H", "6"),
        ("MGN12H rail 2x400mm", "MGN12H rail 400mm", "2"),
        ("Linear rod 8mm 3x 400mm", "Linear rod 8mm 400mm", "3"),
        ("GT2 belt 2 x 1.5 m", "GT2 belt 1.5 m", "2"),
        ("Wellen 10 mm (6 × 280 mm)", "Wellen 10 mm (280 mm)", "6"),
        ("2 smooth rods 8 x 345 mm", "smooth rods 8 x 345 mm", "2"),
        ("20 x 5mm spacer", "5mm spacer", "20"),
    ],
)
def test_the_quantity_and_the_rest(text, code, quantity):
    assert read_lines(text, CATALOGUE) == [Line(code, quantity)]


@pytest.mark.parametrize(
    "text",
    texts("""
        625 ZZ ball bearing | 608 bearing | 30x30 corner bracket | 20 x 20 extrusion | 2020 extrusion | 8 mm rod
        12 V fan | 1605 ball screw | 42 stepper | 20 tooth pulley | 3 m GT2 belt | 8 x 300 mm smooth rod | 8*300 rod
        rod 8 x 300 | M3 x 8 | Tr8 x 4 | GT2 x 6 | MGN12H 400 | SBR16 500 | SBR16-500 | SBR16 x 1000 | CF12-2
        4-6 LM8UU | 4 to 6 RKU 65 | rail with 2 x MGN12H | holder for 2 pcs LM8UU
        LM8UU (pack of 12 pcs) | RKU 65 -> RKU 75 | 2 300 mm smooth rods | We received 4 RKU 65
        Linear rail - 2 carriages | NEMA 17 units | 10 St. James Street | ein paar Linearlager | Par exemple un moteur
        Nr. 4 RKU 65 | Ordine n. 12 RKU 65 | Station 4 RKU 65 | For conveyor 2 RKU 65 | Machine 7 MGN12H | HIWIN 20 rail
        between 4 and 6 LM8UU | two hundred and fifty LM8UU | two metres of GT2 belt | RKU 65 @ 12 each | 40 x 10mm fan
        8mm rod 8x300mm | GT2 belt 6 x 2 m | T8 lead screw 2x300mm | rod 8 mm (2x 350 mm, 2x 400 mm) | 50 AK5 / 450
        servo 80ST with brake | Aluprofil 20x20
    """),
)
def test_a_number_that_may_be_something_else_is_no_quantity(text):
    assert read_lines(text, CATALOGUE) == [Line(text, "")]


@pytest.mark.parametrize(
    ("text", "kind", "status"),
    [
        ("Please reserve 4 RKU 65", "roller", "pass"),
        ("The gantry takes 4 RKU 65.", "roller", "pass"),
        ("Nos hacen falta 4 RKU 65.", "roller", "pass"),
        ("What would 4 LM8UU cost?", "bushing", "pass"),
        ("Vi prego di inviare n. 4 RKU 65", "roller", "pass"),
        ("Our customer wants 4 MGN12H carriages.", "block", "choose"),
        ("Regards, and do not forget the 4 MGN12 rails", "profile-rail", "choose"),
        # The verb is not known, or the count is one of several.
        ("Le portique utilise 4 RKU 65.", "roller", "choose"),
        ("Der Kunde verbaut vier MGN15H.", "block", "choose"),
        ("I think 4 MGN12 rails will do.", "profile-rail", "choose"),
        ("We fitted four linear bearings", "bushing", "choose"),
        ("Each axis needs 4 RKU 65.", "roller", "choose"),
        ("4 x RKU 65 for every door", "roller", "choose"),
    ],
)
def test_a_count_in_a_sentence(text, kind, status):
    line, item = read(text)
    assert (line.quantity, item.kind, item.status) == ("4", kind, status)


@pytest.mark.parametrize(
    "text", ["Bracket with 2 LM8UU", "Insert the 4 LM8UU into the carriage", "pay for the 4 LM8UU"]
)
def test_a_counted_designation_is_never_other(text):
    line, item = read(text)
    assert (line, item.kind, item.status) == (Line(text, ""), "bushing", "choose")


@pytest.mark.parametrize(
    ("text", "length"),
    [
        *(
            (f"MGN12 rail {each}", 400)
            for each in ("400", "400mm", "L=400", "L400", "40 cm", "0,4 m", "x 400", "(400 mm)")
        ),
        *((text, 400) for text in ("400mm MGN12H", "MGN12H400", "MGN12-400", "Führungsschiene, Länge: 400 mm")),
        *((text, 1500) for text in ("HGR20 1.500 mm", "HGR20 1 500 mm", "courroie GT2 1,5 m", "cinghia 1.5 metri")),
        *((text, 300) for text in ("rod 8 300mm", "shaft Φ8 300mm", "8*300 rod", "rod for the X axis 300 mm")),
        *(
            (f"GT2 belt, {each}", 1500)
            for each in ("1m50", "one and a half metres", "un mètre et demi", "metro y medio")
        ),
        *((f"GT2 belt, {each}", 500) for each in ("half a metre", "ein halber Meter", "mezzo metro", "medio metro")),
        ("zwei Meter Zahnriemen", 2000),
        ("2 barre rettificate diam. 10 L 500", 500),
        ("smooth rod 6 x 14 mm", 14),
        ("GT2 belt by the metre", None),
        ("rail with block 400 mm", 400),
        ("ball screw 16x5x500", 500),
        ("smooth rod 8mm x 30mm", 30),
        ('1/2" shaft 24"', 24 * 25.4),
        ("3/8-8 acme screw 3 ft", 36 * 25.4),
        ("GU 35 MT 960 SB", 960),
        ("rod 8mm 300mm, 350mm", None),
        ("belt for the 300 mm bed", None),
        ("linear rail, 300 mm travel", None),
        ("linear rail 2040", None),
        ("NEMA17 with 300mm lead screw", None),
        ("linear bearing 8x15x24", None),
        ("2 300 mm smooth rods", None),
    ],
)
def test_the_length(text, length):
    assert read(text)[1].length == (length and pytest.approx(length))


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("LM10UU linear ball bearing", ("LM10UU", "", "linear ball bearing")),
        ("2 x Long bushing LM10LUU", ("LM10LUU", "2", "Long bushing")),
        ("LM8UU 8x15x24", ("LM8UU", "", "8x15x24")),
        ("RKU 65 NX stainless", ("RKU 65 NX", "", "stainless")),
        ("THK LM 8", ("LM 8", "", "THK")),
        ("Kugelbuchsen LM 12 UU, 8 Stück", ("LM 12 UU", "8", "Kugelbuchsen")),
        ("douilles a billes LM8UU x 12", ("LM8UU", "12", "douilles a billes")),
        ("4 x LUBU 65 for RKU 65", ("LUBU 65", "4", "for RKU 65")),
        ("PK 52 C: 6 pieces, urgent", ("PK 52 C", "6", "urgent")),
        ("2 RKU 65 (4)", ("RKU 65", "2", "4")),
        ("4 x RKU 65 (Tür, links)", ("RKU 65", "4", "Tür, links")),
        ("10 x RKU 66 (größer)", ("RKU 66", "10", "größer")),
        (f"{SHAFT} for the Z axis", (SHAFT, "", "for the Z axis")),
        (f"{SHAFT}: 4 pcs, urgent", (SHAFT, "4", "urgent")),
        ("25 AT10 / 1500 (hall 2)", ("25 AT10 / 1500", "", "hall 2")),
        ("LM8UU X axis", ("LM8UU", "", "X axis")),
        ("And two more LUBU 65, please", ("LUBU 65", "2", "And more please")),
        ("Do you have 4 RKU 65 in stock?", ("RKU 65", "4", "Do you have … in stock?")),
        ("RKU 65 each", ("RKU 65", "", "each")),
        ("Could you quote 4 RKU 65?", ("RKU 65", "4", "Could you quote")),
        ("Bitte um Angebot für 4 RKU 65", ("RKU 65", "4", "Bitte um Angebot für")),
        ("Il nous faut deux RKU 65", ("RKU 65", "2", "Il nous faut")),
        ("Ci servono quattro RKU 65", ("RKU 65", "4", "Ci servono")),
        ("Necesitamos seis FKU 75", ("FKU 75", "6", "Necesitamos")),
        ("GU 35 MT, length 1240 mm", ("GU 35 MT 1240", "", "")),
        ("2 x guide rail GU 35 MT SB, 1,5 m", ("GU 35 MT 1500 SB", "2", "guide rail")),
    ],
)
def test_the_words_round_a_code_are_its_note(text, line):
    assert read_lines(text, CATALOGUE) == [Line(*line)]


@pytest.mark.parametrize(
    "text",
    texts("""
        not RKU 65 | cancel 4 x RKU 65 | 4 x RKU 75 instead of RKU 65 | like LM8UU | LM8UU or equivalent
        RKU 65 / RKU 75 | RKU 65, two spare
        4 x LM8UU (or similar) | LM8UU or LM8LUU | RKU 65 -> RKU 75 | 4 x RKU 65 - cancelled | The RKU 65 was fine
        Do not send 4 RKU 65 and 2 RKU 55 | 4 RKU 65 and 2 RKU 55, all stainless | Last time we ordered 4 RKU 65
        LM8UU long | LM8UU open | LM8UU flange bearing | LM8UU pillow block | LM8UU Gleitlager | LM8 sealed | LM8UU igus
        HIWIN LM8UU | LM8UU with housing | LM8UU (holder) | LM8UU rod | SK12 shaft | RKU 65 rail | FK 52 waterproof
        RKU 65 stainless | RKU 65 (stainless) | RKU 65 with Viton seals | RKU 65, eccentric | SGM7J-04A motor with brake
        LM8UU 12 mm | LM8UU (45mm) | LM8UU for 10 mm rod | MGN12HZ0C 400 mm | HGR20R900C rail, 1000 mm | SBR16 rail
        1 x LM8UU 12pcs | 2 sets of LM8UU | 4 x RKU 65 per axis | 4 x RKU 65 (+2 spare) | 4 m of GU 35 MT SB
        RKU 65 oder gleichwertig | statt RKU 65 | RKU 65 aus Edelstahl | LM8UU ou équivalent | LM8UU (lot de 12)
        RKU 65 inox | LM8UU o simile | LM8UU lungo | en lugar de RKU 65 | LM8UU largo | T5 belt 16 mm wide 2 m
    """),
)
def test_a_code_in_doubt_is_never_valid(text):
    line, item = read(text)
    assert (item.status, line.note) == ("choose", "")
    assert parted(line.code, CATALOGUE) == Line(line.code, "")


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        ("4 x RKU 65, 2 x RKU 55", [("RKU 65", "4"), ("RKU 55", "2")]),
        ("RKU 65 x4; RKU 55 x2", [("RKU 65", "4"), ("RKU 55", "2")]),
        ("Could you send 4 RKU 65, 2 LUBU 65 and one SAG 35?", [("RKU 65", "4"), ("LUBU 65", "2"), ("SAG 35", "1")]),
        ("Wir benötigen vier RKU 65 und zwei LUBU 65.", [("RKU 65", "4"), ("LUBU 65", "2")]),
        ("two HGR20 rails, 1200 mm, and four HGH20CA", [("HGR20 rails, 1200 mm", "2"), ("HGH20CA", "4")]),
        ("Screws, washers and 4 LM8UU", [("Screws, washers", ""), ("LM8UU", "4")]),
        ("RKU 65 and LUBU 65, 4 each", [("RKU 65", "4"), ("LUBU 65", "4")]),
        ("RKU 65 und LUBU 65, je 4", [("RKU 65", "4"), ("LUBU 65", "4")]),
        ("4 each of MGN12H and MGN9H", [("MGN12H", "4"), ("MGN9H", "4")]),
        ("4 x RKU 65 at 12 EUR each, LUBU 65", [("RKU 65", "4"), ("LUBU 65", "")]),
        ("Je voudrais 4 RKU 65 et LUBU 65", [("RKU 65", "4"), ("LUBU 65", "")]),
        ("2 x MGN12 rail with 2 blocks and 8 screws", [("MGN12 rail with 2 blocks and 8 screws", "2")]),
        ("2 x GT2 pulley, 20 teeth, 5 mm bore", [("GT2 pulley, 20 teeth, 5 mm bore", "2")]),
    ],
)
def test_several_items_in_a_line(text, lines):
    assert [line[:2] for line in read_lines(text, CATALOGUE)] == lines


@pytest.mark.parametrize("text", ["4 x LM8UU", "LM8UU 4", "LM8UU, 45", "LM8UU 12 pcs"])
def test_a_cell_beside_a_quantity_gives_up_no_number(text):
    assert parted(text, CATALOGUE) == Line(text, "")
    assert look_up(text, CATALOGUE).status != "pass"


def test_a_slip_makes_no_code_valid():
    chance, parts = random.Random(13), list(CATALOGUE.parts())
    for part in chance.choices(parts, k=1500):
        code = grammar_of(part).write(grammar_of(part).usual_values(part))
        at, slip = (
            chance.randrange(len(code) + 1),
            chance.choice([*"ABDEOPWXYZ019", " A", " X", " ET", "-1-A", "+W", ", W2"]),
        )
        text = code[:at] + slip + code[at + chance.randrange(2) :]
        if calculate({"calculator": "order-code", "inputs": {"code": text}})["status"] == "invalid":
            assert look_up(parted(text, CATALOGUE).code, CATALOGUE).status != "pass", text


def test_text_that_is_too_long_is_kept_and_is_a_fault():
    text = "RKU 65 " + "NX" * 200
    assert read_lines(text, CATALOGUE) == [parted(text, CATALOGUE)] == [Line(text, "")]
    item = look_up(text, CATALOGUE)
    assert item.status == "invalid"
    assert "at most 300 characters" in item.remarks[0]


def test_any_text_is_read_and_what_is_offered_is_valid():
    chance = random.Random(13)
    words = " ".join((*KINDS.values(), GOODS, PROSE, *(each["text"] for each in SAMPLES))).split()
    words += [*' ,;:()[]x*-/.+&?"ø×İßﬁ²½４\t\ud800_=#0', "1" * 30, "1/0", "1e9", "9" * 200] * 8
    for _ in range(3000):
        text = "".join(chance.choice(words) + chance.choice(("", " ", " ")) for _ in range(chance.randint(0, 8)))
        for line in (parted(text, CATALOGUE), *read_lines(text, CATALOGUE)):
            item = look_up(line.code, CATALOGUE)
            for offered in (look_up(each.code, CATALOGUE) for each in item.suggestions if each.code):
                assert offered.status == "pass", text
                assert item.length is None or offered.length == pytest.approx(item.length), text
