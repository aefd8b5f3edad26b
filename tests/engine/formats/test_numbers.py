import math

import pytest

from heatmain.engine.formats.numbers import decimal_mark, field_flags, parse_number
from support.drawing import features, layer


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("12,5", 12.5), (" 1.5 ", 1.5), ("1.234,5", 1234.5), ("1,234.5", 1234.5), ("0,125", 0.125),
        ("1 234", 1234), ("1'234.5", 1234.5), ("1.234.567", 1_234_567), ("−3", -3), ("1E3", 1000),
        (".5", 0.5), ("12.13 m", 12.13), ("3km", 3000), (7, 7), ("(1.6)", -1.6), ("1,6-", -1.6),
    ],
)  # fmt: skip
def test_numbers_as_people_type_them(text, number):
    assert parse_number(text, units={"m": 1, "km": 1000}) == pytest.approx(number)


@pytest.mark.parametrize("blank", [None, "", " ", "NULL", "n/a", math.nan])
def test_blanks(blank):
    assert math.isnan(parse_number(blank))


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("EG", "not a number"), ("3-4", "not a number"), ("1.2.3", "not a number"),
        ("2;3", "not a number"), (math.inf, "not a number"), ("1e999", "not a number"),
        ("5 ft", "unexpected unit 'ft'"), ("1.234", "decimals or a thousands separator"),
    ],
)  # fmt: skip
def test_what_cannot_be_read_says_why(text, reason):
    with pytest.raises(ValueError, match=reason):
        parse_number(text)


def test_a_columns_other_values_settle_an_ambiguous_one():
    assert parse_number("1.234", decimal_mark(["1.234", "12,5"])) == 1234
    assert parse_number("1.234", decimal_mark(["1.234", "12.5"])) == 1.234
    assert decimal_mark(["12,5", "1.5"]) is None


def test_flags(run):
    marked = layer("l", [(0, 0)] * 6, flag=[1, "Yes", True, None, "no", "maybe"])
    assert field_flags(marked, "flag", run).tolist() == [True] * 3 + [False] * 3
    assert features(run, "unusable_value") == [6]
