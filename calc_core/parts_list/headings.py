"""What a column's heading says that it holds, in English, German, French, Italian or Spanish."""

import re
from functools import lru_cache
from typing import Literal, NamedTuple

from calc_core.quantities.units import LENGTH
from calc_core.sheets.rows import unaccented

# A ``count`` may be something else than the quantity, a ``sum`` is mostly money, and a ``figure`` is another number.
Role = Literal[
    "", "code", "name", "detail", "note", "total", "quantity", "ordered", "count", "unit", "length", "position",
    "level", "parent", "option", "maker", "money", "sum", "figure", "aside",
]  # fmt: skip

PARTS: tuple[Role, ...] = ("code", "name", "detail")
QUANTITIES: tuple[Role, ...] = ("total", "quantity", "ordered", "count")  # The likeliest first.

# Whole headings, without spaces, accents or punctuation.
_WHOLE: dict[Role, str] = {
    "code": "ordercode orderingcode code partnumber partno partnr partcode pn mpn designation productcode itemcode "
    "articlenumber articleno sku stocknumber reference ref bestellcode bestellbezeichnung bestellnummer bestellnr "
    "artikelnummer artikelnr artnr teilenummer teilenr sachnummer materialnummer codice codicearticolo sigla codigo "
    "referencia",
    "name": "what was hardware element elemento cosa quoi objet",
    "detail": "material materiel materiale werkstoff",
    "total": "gesamtmenge gesamtanzahl gesamtstuckzahl totalneeded totalrequired totalcount totalpcs",
    "quantity": "qty qta qte howmany",
    "ordered": "bestellmenge toorder tobuy",
    "count": "amount number num count pieces pcs pc units needed required req used off q stuck stk st zahl bedarf "
    "nombre nb nbr nbre numero pezzi pz piezas unidades uds",
    "unit": "unit uom um unitofmeasure unitofmeasurement einheit me mengeneinheit unite unita unitadimisura unidad ud",
    "length": "l len lg",
    "position": "# pos position posnr posno itemno itemnumber itemnr no nr n id index line lineno sno slno lfdnr rep "
    "repere posizione posicion rif riga ligne linea partida marca zeile seq balloon findno srno page bin week",
    "level": "level lvl bomlevel ebene stufe niveau livello nivel",
    "parent": "parent parentitem parentpart parentassembly usedin ubergeordnet",
    "option": "option options suffix optionen zusatz suffixe opzione opcion",
    "maker": "maker manufacturer make brand mfr hersteller fabrikat fabricant marque produttore fabricante",
    "money": "subtotal each",
    "sum": "total sum summe gesamt totale",
    "figure": "spare spares spareqty sparequantity qtyspare",
    "aside": "family check findings meaning kind status",
}
# Words that decide a heading which holds them. The first role that has one wins.
_WORDS: dict[Role, str] = {
    "money": "price prices cost costs eur euro usd gbp chf preis einzelpreis gesamtpreis stuckpreis kosten betrag prix "
    "cout montant prezzo costo importo precio coste importe",
    "figure": "pack packs package pkg packaging lot moq min minimum stock available delivered received hand vpe "
    "bestand lagerbestand geliefert paquet colis confezione paquete mass weight gewicht poids peso",
    "quantity": "quantity quantities qty qnty qnt quant menge anzahl anz stuckzahl quantite quantites qte quantita "
    "qta cantidad cant ctd aantal antal",
    "length": "length lengths lange laenge zuschnitt longueur lunghezza longitud largo",
    "note": "note notes comment comments remark remarks use usage purpose function bemerkung bemerkungen anmerkung "
    "anmerkungen kommentar notiz hinweis verwendung remarque remarques commentaire commentaires nota notas commenti "
    "comentario comentarios observaciones",
    "detail": "spec specs specification specifications size sizes dimension dimensions details detail value variant "
    "type typ model modell grosse groesse abmessung abmessungen masse ausfuhrung taille modele caracteristiques "
    "dimensioni misura misure tipo modello medida medidas tamano dimensiones modelo",
    "name": "description desc name bezeichnung benennung beschreibung artikelbezeichnung libelle nom descrizione nome "
    "denominazione descripcion denominacion",
    "aside": "link links url source sources shop store supplier vendor seller maker manufacturer brand category group "
    "section assembly image picture photo file stl drawing date time alternative alternatives lieferant hersteller "
    "quelle bezugsquelle kategorie baugruppe bild datum lieferzeit lien fournisseur fabricant categorie fornitore "
    "produttore categoria enlace proveedor fabricante",
}
_GOODS = (
    "part parts item items article product component components artikel teil teile bauteil komponente produkt piece "
    "composant composants produit articolo componente componenti prodotto pezzo parte pieza articulo producto"
)
_MEASURES = "bore diameter dia width height thickness rev revision year durchmesser breite diametre largeur diametro"
_NUMBERED = "number no nr num code numero"
_TOTALS = "total totale gesamt overall extended ext"
_ORDERED = "order ordered buy purchase commande commander ordinare pedido"

_ROLE_OF = {name: role for role, names in _WHOLE.items() for name in names.split()}
_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_WORD = re.compile(r"[^\W_]+|#")
_LONGEST, _MOST_WORDS = 60, 6


class Heading(NamedTuple):
    role: Role = ""
    unit: str = ""  # Of length, as in “Length (mm)” or “Qty [m]”.
    is_whole: bool = False  # It says nothing else.


def words_of(text: str) -> list[str]:
    """In small letters, without accents."""
    return _WORD.findall(unaccented(text.casefold().replace("º", "").replace("°", "")))


@lru_cache(maxsize=4096)
def heading_of(text: str) -> Heading:
    words = words_of(_BRACKETED.sub(" ", text)) if len(text) <= _LONGEST else []
    if not 0 < len(words) <= _MOST_WORDS or words[0][0].isdigit():
        return Heading()
    units = [*_BRACKETED.findall(text), *words[1:][-1:]]
    unit = next((each for each in units if LENGTH.find(each.removeprefix("in "))), "").removeprefix("in ")
    if unit == words[-1]:
        words = words[: -2 if words[-2:-1] in (["in"], ["en"]) and len(words) > 2 else -1] or words
    role = _ROLE_OF.get("".join(words))
    if not role and len(words) == 1 and words[0] != "in" and LENGTH.find(words[0]):
        return Heading("length", words[0], is_whole=True)
    if role not in (*PARTS, "quantity") and (set(text) & set("€$£") or _has(words_of(text), _WORDS["money"])):
        return Heading("money")
    if role:
        return Heading(role, unit, is_whole=True)
    role = _by_words(words) or ("figure" if unit else "")
    return Heading(role, unit, is_whole=len(words) == 1)


def _has(words: list[str], known: str) -> bool:
    return not set(words).isdisjoint(known.split())


def _by_words(words: list[str]) -> Role:
    if _has(words, _GOODS) and _has(words[1:], _NUMBERED):
        return "code"
    role = next((role for role, known in _WORDS.items() if _has(words, known)), None)
    if role == "quantity":
        return "total" if _has(words, _TOTALS) else "ordered" if _has(words, _ORDERED) else role
    if role == "length" and (_has(words, _TOTALS) or "gesamtlange" in words):
        return "figure"
    if role == "name" and _has(words, _WORDS["aside"]):
        return "aside"
    if role:
        return role
    if _has(words, "amount number count needed required nombre numero #"):
        return "count"
    if words[-1] in ("no", "nr") and not _has(words, _GOODS):
        return "position"
    return "name" if _has(words, _GOODS) else "figure" if _has(words, _MEASURES) else ""
