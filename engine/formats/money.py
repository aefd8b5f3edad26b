"""Currencies in tables."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import zip_longest

from ..text import tr
from .tables import Table

#: What may be typed beside a price.
CURRENCY_SIGNS = dict.fromkeys(
    ("€", "£", "$", "kr", "kr.", "eur", "gbp", "dkk", "chf", "usd", "sek", "nok", "pln", "czk"), 1.0
)
_CODES = {"€": "EUR", "EURO": "EUR", "EUROS": "EUR", "£": "GBP", "KR.": "KR"}
#: Signs that stand for several currencies.
_FAMILIES = {"$": r"\$|..D", "KR": "KR|..K"}


def currency_code(text: str) -> str:
    name = text.strip().upper()
    return _CODES.get(name, name)


def table_currencies(table: Table, price_column: str, signs: Sequence[str] = ()) -> list[str]:
    """Of each row: from the column 'currency', or else the sign beside its price or in `signs`."""
    currencies = []
    rows = zip_longest(table.texts("currency"), table.texts(price_column), signs, fillvalue="")
    for row, (stated, price, unit) in enumerate(rows):
        sign = re.search(r"[€£$]|[Ee]uros?|[A-Za-z]{3}|kr", f"{price} {unit}")
        named, typed = currency_code(stated), currency_code(sign[0]) if sign else ""
        if named and typed and not re.fullmatch(_FAMILIES.get(typed, re.escape(typed)), named):
            raise table.fault(
                row,
                tr("the price is in {typed}, but the column 'currency' says {named}. Correct one.")
                .format(typed=typed, named=named),
            )  # fmt: skip
        currencies.append(named or typed)
    return currencies
