"""A price with what may stand around it, such as a currency."""

import re
from functools import lru_cache

from calc_core.quantities.display import quoted
from calc_core.quantities.typed_numbers import UnreadableError

_SIGNS = {
    "EUR": "€ EURO EUROS",
    "USD": "$ US$",
    "GBP": "£",
    "CHF": "FR SFR",
    "CAD": "$ C$ CA$",
    "AUD": "$ A$ AU$",
    "NZD": "$ NZ$",
    "SGD": "$ S$",
    "HKD": "$ HK$",
    "MXN": "$ MX$",
    "BRL": "R$",
    "JPY": "¥ ￥ 円",
    "CNY": "¥ ￥ 元 RMB",
    "INR": "₹ RS",
    "KRW": "₩",
    "SEK": "KR",
    "NOK": "KR",
    "DKK": "KR",
    "PLN": "ZŁ",
    "CZK": "KČ",
    "HUF": "FT",
    "TRY": "₺ TL",
    "ZAR": "R",
}
_NAMED = re.compile(rf"[$€£¥₹]|\b(?:{'|'.join(_SIGNS)}|(?i:euros?))\b")
_BEFORE = re.compile(r"[^0-9+−–-]*?(?=[-+−–]|[0-9]|(?<![^\W\d])[.,][0-9])")
_DASH = re.compile(r"(?<=[0-9])[.,][-–—]+")


def _codes(sign: str) -> set[str]:
    sign = sign.upper().strip(". ")
    return {code for code, signs in _SIGNS.items() if sign in (code, *signs.split())} or {sign}


def is_same_currency(one: str, other: str) -> bool:
    return bool(_codes(one) & _codes(other))


@lru_cache(maxsize=256)
def check_currency(sign: str, currency: str) -> None:
    if sign and not is_same_currency(sign, currency):
        if not _codes(sign) & _SIGNS.keys() and not re.fullmatch("[A-Z]{3}", sign):
            raise UnreadableError(f"{quoted(sign)} is no part of a price in {currency}.")
        raise UnreadableError(f"{quoted(sign)} is not the edition's currency, {currency}. Prices are not converted.")


def currencies_in(title: str) -> list[str]:
    return _NAMED.findall(title)


def parted(text: str) -> tuple[str, str]:
    """What stands before the number, and the rest without the dash of “12,–”."""
    match = _BEFORE.match(text)
    start = match.end() if match else 0
    return text[:start].strip(), _DASH.sub("", text[start:])
