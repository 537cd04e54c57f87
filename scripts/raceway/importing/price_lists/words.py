"""What price lists say, in English, German, French, Italian and Spanish. Case, accents and points do not matter."""

import re

from calc_core.parts_list.units import METRE_WORDS, PACK_WORDS, PIECE_WORDS
from calc_core.sheets.rows import unaccented

_WORD = re.compile(r"[^\W\d_]+|[0-9]+")


def folded(text: str) -> str:
    if text.isascii():
        return text.lower()
    return unaccented(text.casefold().replace("º", "°"))


def words_in(text: str) -> list[str]:
    return _WORD.findall(folded(text))


def bare(text: str) -> str:
    """Also the same for ä and ae."""
    return "".join(words_in(text)).replace("ae", "a").replace("oe", "o").replace("ue", "u")


def _ranked(*ranks: str) -> dict[str, int]:
    """Each name has the rank of its text, the likeliest first."""
    return {bare(name): rank for rank, names in enumerate(ranks) for name in names.split(",")}


def _set(names: str) -> frozenset[str]:
    return frozenset(_ranked(names.replace("|", ",")))


# Headings. Any column of the first two sorts may turn out to hold the codes.
CODE_NAMES = _ranked(
    """code, order code, ordering code, designation, part, Bestellcode, Bestellbezeichnung, Bestellschlüssel,
    Typenbezeichnung, code de commande, codice ordine, codice di ordinazione, código de pedido, sigla""",
    """manufacturer part number, manufacturer part no, manufacturer number, manufacturer code, mfr part no,
    mfr part number, mfg part no, mfg part number, mfr no, MPN, vendor item no, supplier part number, supplier code,
    vendor product code, Herstellernummer, Herstellernr, Herstellerartikelnummer, Herstellerteilenummer, Herst-Nr,
    Hersteller-Art-Nr, Herstellerartikelnr, Kred.-Artikelnr, référence fabricant, réf fabricant, réf fournisseur,
    référence fournisseur, référence constructeur, codice produttore, cod produttore, codice fornitore,
    referencia fabricante, ref fabricante, código fabricante, ref proveedor, referencia proveedor""",
    """product, model, type, Typ, Modell, Produkt, Matchcode, modèle, produit, modello, tipo, prodotto, modelo,
    producto, Bezeichnung, Bez, Artikelbezeichnung, Art-Bez, Artikelbez, Produktbezeichnung, Materialbezeichnung,
    Kurzbezeichnung, Benennung, désignation article, désign, designazione, denominazione, designación, denominación""",
    """description, descr, desc, name, item name, item description, product name, product description, display name,
    part description, part name, material description, short text, text, search description, search name,
    Beschreibung, Artikelbeschreibung, Artikelname, Artikeltext, Produktname, Kurztext, Materialkurztext, Langtext,
    MAKTX, Suchbegriff, Suchname, libellé, libellé article, lib, nom, nom du produit, intitulé, descrizione, descriz,
    descrizione articolo, nome, nome prodotto, descripción, descripción artículo, nombre, nombre del producto,
    concepto""",
)
STOCK_NAMES = _ranked(
    """stock number, stock no, stock code, sku, article number, article no, item number, item no, internal reference,
    default code, Lagernummer, Lagernr, interne Referenz, référence interne, réf interne, riferimento interno,
    codice interno, referencia interna, código interno""",
    """art no, art nr, article nr, article code, item code, item id, item nr, material number, material no, MATNR,
    Artikelnummer, Artikelnr, Art-Nummer, Artikelcode, Materialnummer, Materialnr, Mat-Nr, Sachnummer, Sachnr,
    Identnummer, Ident-Nr, code article, code art, n° article, n° d'article, numéro d'article, numéro article,
    no article, référence article, réf article, réf art, codice articolo, cod articolo, cod art, codice art,
    n° articolo, nr articolo, numero articolo, código artículo, código de artículo, cód artículo, n° de artículo,
    número de artículo, núm artículo""",
    """part number, part no, part nr, P/N, product code, product number, product no, product id, catalogue number,
    catalog number, cat no, order number, order no, reference, ref, Teilenummer, Teilenr, Produktnummer, Produktnr,
    Bestellnummer, Bestellnr, Best-Nr, Referenz, code produit, référence produit, codice, cod, codice prodotto,
    riferimento, rif, código, código producto, código de producto, referencia""",
    """item, article, art, material, Artikel, articolo, materiale, artículo, no, nr, n°, number, Nummer, numéro, núm,
    code""",
)
VAGUE = 3  # A stock number's rank whose column may as well count the rows, or name a steel.
PER_NAMES = _ranked(
    """per, price per, price unit, pricing unit, price basis, price base, price quantity, price qty, price per qty,
    price per quantity, PEINH, KPEIN, Preiseinheit, Preiseinh, Preisbasis, Preismenge, Preis pro, Preis per, Preis je,
    Preisfaktor, VK-Preiseinheit, Preiseinheit VK, PE, PEH, pro, je, par, prix par, prix pour, unité de prix,
    base de prix, base prix, prezzo per, unità di prezzo, unità prezzo, base prezzo, por, precio por,
    unidad de precio, unidad precio, base de precio, base precio, cantidad base, per quantity, per qty,
    base quantity, base qty, Basismenge, qté de base, quantité de base, quantità base, moltiplicatore"""
)
UNIT_NAMES = _ranked(
    "condition unit, price uom, pricing uom, KMEIN, Preismengeneinheit, PME",
    """sales unit, sales uom, selling unit, unit of sale, sales unit of measure, Verkaufseinheit, VK-Einheit, VK-ME,
    Verkaufsmengeneinheit, VME, unité de vente, unité vente, UV, unità di vendita, UM vendita, unidad de venta""",
    """unit, units, uom, uom id, unit of measure, unit of measure code, unit of measurement, UM, base unit, base uom,
    base unit of measure, BUn, MEINS, Einheit, Einh, Eh, Einheitencode, Mengeneinheit, Mengeneinh, ME, Maßeinheit,
    Basiseinheit, Basismengeneinheit, BME, unité, unité de mesure, unité de base, UdM, unità, unità di misura,
    unità misura, unidad, unidades, unidad de medida, unidad medida, unidad medida base, ud, uds, U""",
)
LEAD_TIME_NAMES = _ranked(
    """lead time, delivery, delivery time, delivery period, customer lead time, sale delay, Lieferzeit, Lieferfrist,
    Lieferdauer, LZ, délai, délai de livraison, délai livraison, livraison, consegna, tempo di consegna,
    tempi di consegna, tempo consegna, tempi consegna, termine di consegna, plazo, plazo de entrega, plazo entrega,
    tiempo de entrega, entrega""",
    """lead time calculation, planned delivery time, Planlieferzeit, Beschaffungszeit, Wiederbeschaffungszeit, WBZ,
    délai de réappro""",
)
CURRENCY_NAMES = _ranked(
    """currency, currency code, curr, crcy, ccy, WAERS, Währung, Währungscode, Währ, Währg, Whg, WKZ, devise, monnaie,
    valuta, divisa, moneda"""
)
PERIODS = _set(
    """day, days, week, weeks, working, business, Tag, Tage, Tagen, Werktage, Werktagen, Arbeitstage, Arbeitstagen,
    Woche, Wochen, jour, jours, ouvrés, semaine, semaines, giorno, giorni, gg, lavorativi, settimane, día, días,
    hábiles, laborables, semanas"""
)

# Words in the heading of a price. German ones are also found joined to “Preis”.
PRICE = _set(
    """price, prices, Preis, Preise, VK, VKP, UVP, prix, PU, PV, PUHT, PVHT, tarif, prezzo, prezzi, listino, precio,
    precios, PVP, tarifa, RRP, MSRP, NETPR"""
)
SELLING = _set("sales, sale, selling, sell, VK, VKP, Verkauf, Verkaufs, vente, PV, PVHT, vendita, venta")
USUAL = _set(
    """unit, each, net, nett, netto, neto, list, Liste, Listen, listino, lista, catalogue, Katalog, base, Basis, Grund,
    Einzel, Stück, Meter, unitaire, unitario, U, HT, excl, exkl, ex, zzgl, ohne, hors, esclusa, escl, sin, senza,
    VAT, tax, MwSt, USt, TVA, IVA, LCY, MW, in, en, de, di, du, new, neu, neuer, nouveau, nuovo, nuevo,
    current, aktuell, aktueller"""
)
COST = _set(
    """cost, costs, purchase, purchasing, purch, buy, buying, vendor, supplier, moving, valuation, EK, EKP, Einkauf,
    Einkaufs, Einstand, Einstands, Kosten, Selbstkosten, Bewertungs, Lieferanten, Beschaffungs, gleitender, GLD, coût,
    achat, PA, PAHT, revient, PMP, fournisseur, costo, acquisto, acq, fornitore, coste, compra, proveedor"""
)
COST_ALONE = _set("cost, costs, EK, EKP, Einkauf, Kosten, Selbstkosten, coût, PAHT, achat, costo, acquisto, coste")
VALUATION = _set("standard price, Standardpreis")  # What SAP and Odoo call the cost.
GROSS = _set(
    "gross, incl, inc, including, brutto, inkl, TTC, brut, ivato, lordo, inclusa, bruto, incluido, con, with, mit"
)
OLD = _set("old, previous, last, former, alt, alter, bisher, Vorjahr, letzter, ancien, vecchio, precedente, anterior")
TIER = _set("from, ab, Staffel, min, partir, dès, da, desde")
NOT_A_PRICE = _set(
    """total, Gesamt, Summe, totale, group, Gruppe, groupe, gruppo, grupo, date, Datum, data, fecha, valid, gültig,
    discount, Rabatt, remise, sconto, descuento, dto, margin, Marge, margine, margen, profit, change, Änderung,
    includes, code, type, id, Kennzeichen, Art, method, calculation, Berechnung, difference, Differenz, Preisliste"""
)
DATED = _set("valid, gültig, Preisliste")
AMOUNT = _set("amount, rate, condition amount, KBETR, Betrag, Konditionsbetrag, montant, importo, importe")
SCALES = _set(
    "cent, cents, ct, cts, centimes, centesimi, céntimos, pence, p, Rappen, Rp, k, TEUR, kEUR, Tsd, thousands"
)

# Words in the heading of a column that is not read.
PACK_SIZE = _set(
    """Inhalt, Packungsinhalt, Packungsgröße, Packungsmenge, Verpackungsmenge, content, contents, packaging, packing,
    contenu, conditionnement, colisage, contenuto, imballo, contenido, embalaje"""
)
HOW_MANY = _set(
    """qty, quantity, factor, multiplier, base, basis, Menge, Anzahl, Faktor, Multiplikator, qté, quantité,
    facteur, qtà, quantità, fattore, cantidad, cant, multiplicador"""
)
OF_THE_GOODS = _set(
    """weight, mass, volume, length, dimension, dimensions, min, minimum, MOQ, order, stock, hand, available, Gewicht,
    Gewichts, Gewichtseinheit, Länge, Längeneinheit, Volumeneinheit, Abmessung, Bestand, Lager, GEWEI, MEABM, poids,
    longueur, mini, peso, lunghezza, minima, giacenza, longitud"""
)

# Words in a cell.
PER = _set("per, pro, je, par, pour, le, les, al, a, ogni, por, cada, x, for, für, au")
PIECE = _set(f"""{PIECE_WORDS}, Einheit, Einheiten, Einheit(en), un, num, cad, cadauno, unità, unidad(es), und""")
METRE = _set(
    f"""{METRE_WORDS}, meter, meters, m, lm, linear metre, running metre, lfd Meter, laufender Meter, mètre linéaire,
    metro lineare, metro lineal"""
)
PACK = _set(
    f"""{PACK_WORDS}, pk, packet, package, carton, case, lot, bundle, VE, Pck, Paket, Packungs, Gebinde, Verpackung,
    Verpackungs, Verpackungseinheit, colis, jeu, conf, pacco, lotto, busta, coppia, lote, juego, envase"""
)
OTHER_MEASURES = _set("kg, kilo, kilogram, lb, foot, feet, inch, yard, pied, dozen, Dutzend, douzaine, docena")
COUNTS = {"hundred": 100, "hundert": 100, "cento": 100, "cent": 100, "c": 100, "cien": 100, "ciento": 100}
COUNTS |= {"thousand": 1000, "tausend": 1000, "mille": 1000, "mil": 1000, "millar": 1000}
ON_REQUEST = _set(
    """on request, upon request, price on request, by request, on application, price on application, POA, POR, call,
    ask, enquire, inquire, auf Anfrage, Preis auf Anfrage, a.A., a. Anfr., auf Anfr., a. Anfrage, Anfrage, Tagespreis,
    sur demande, prix sur demande, sur devis, nous consulter, consulter, N.C., su richiesta, a richiesta,
    prezzo su richiesta, prezzo a richiesta, a consultar, consultar, consultar precio, bajo pedido, bajo consulta,
    bajo demanda, a petición, precio a consultar"""
)
TOTAL = _set(
    """total, totals, subtotal, grand, sum, Summe, Gesamt, Gesamtsumme, Zwischensumme, Endsumme, Übertrag, Ergebnis,
    Gesamtergebnis, sous, totaux, totale, totali, subtotale, somma, suma"""
)
