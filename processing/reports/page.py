"""The frame and building blocks of every report. All text is escaped here."""

from __future__ import annotations

import base64
import io
from collections.abc import Iterable, Sequence
from html import escape

from matplotlib.figure import Figure

_STYLE = """
body { font: 15px/1.45 system-ui, sans-serif; color: #222; max-width: 54rem; margin: 2rem auto;
       padding: 0 1rem; }
h1 { font-size: 1.7rem; margin-bottom: .2rem; }
h2 { font-size: 1.2rem; border-bottom: 2px solid #c0392b; margin-top: 2rem; break-after: avoid; }
h3 { font-size: 1rem; margin-bottom: .2rem; break-after: avoid; }
img { width: 100%; break-inside: avoid; }
table { border-collapse: collapse; width: 100%; font-size: .9rem; }
th, td { padding: .2rem .5rem; border-bottom: 1px solid #ddd; text-align: left;
         vertical-align: top; overflow-wrap: break-word; }
tr { break-inside: avoid; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
.figures { display: grid; grid-template-columns: repeat(4, 1fr); gap: .5rem; margin: 1rem 0; }
.figures div { background: #f4f2ee; padding: .5rem .7rem; font-size: .82rem; }
.figures b { display: block; font-size: 1.15rem; }
.warning { background: #fff4cc; border-left: 4px solid #e0a800; padding: .4rem .7rem; }
@page { size: A4; margin: 16mm; }
@media print { body { font-size: 10pt; margin: 0; } }
"""


def page(title: str, blocks: Iterable[str]) -> str:
    return (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escape(title)}</title>\n<style>{_STYLE}</style>\n</head>\n<body>\n"
        f"<h1>{escape(title)}</h1>\n" + "\n".join(blocks) + "\n</body>\n</html>\n"
    )


def heading(text: str, level: int = 2) -> str:
    return f"<h{level}>{escape(text)}</h{level}>"


def paragraph(text: str) -> str:
    return f"<p>{escape(text)}</p>"


def warning(text: str) -> str:
    return f'<p class="warning">{escape(text)}</p>'


def bullets(items: Iterable[str]) -> str:
    return "<ul>" + "".join(f"<li>{escape(item)}</li>" for item in items) + "</ul>"


def key_figures(figures: Iterable[tuple[str, str]]) -> str:
    cells = (f"<div>{escape(label)}<b>{escape(value)}</b></div>" for label, value in figures)
    return f'<div class="figures">{"".join(cells)}</div>'


def table(header: Sequence[str], rows: Iterable[Sequence[str]], numbers: Sequence[int] = ()) -> str:
    """`numbers` are the columns to align right."""

    def row(cells: Sequence[str], tag: str) -> str:
        opening = [
            f'<{tag} class="number">' if i in numbers else f"<{tag}>" for i in range(len(cells))
        ]
        return "<tr>" + "".join(f"{o}{escape(c)}</{tag}>" for o, c in zip(opening, cells)) + "</tr>"

    head = f"<thead>{row(header, 'th')}</thead>" if header else ""
    return f"<table>{head}" + "\n".join(row(cells, "td") for cells in rows) + "</table>"


def picture(figure: Figure, description: str) -> str:
    data = io.BytesIO()
    figure.savefig(data, format="png", dpi=170, metadata={"Software": None})
    encoded = base64.b64encode(data.getvalue()).decode()
    return f'<img alt="{escape(description)}" src="data:image/png;base64,{encoded}">'
