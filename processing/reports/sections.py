"""Sections that every report has."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...engine.run import Run
from ..text import tr
from . import page

Assumptions = tuple[str, Sequence[tuple[str, str]]]


def issue_section(run: Run) -> Iterator[str]:
    yield page.heading(tr("Issues"))
    if not run.issues:
        yield page.paragraph(tr("Nothing was left out, repaired or over a limit."))
        return
    first = {issue.code: issue for issue in reversed(run.issues)}
    rows = [[code, f"{count:,}", first[code].message] for code, count in run.issue_counts().items()]
    yield page.table([tr("Issue"), tr("Count"), tr("The first of them")], rows, (1,))


def setting_tables(assumptions: Sequence[Assumptions]) -> Iterator[str]:
    for title, values in assumptions:
        yield page.heading(title, 3)
        yield page.table([], values, (1,))
