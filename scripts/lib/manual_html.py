"""The README and docs/ as web pages that work offline. Usage: manual_html.py FOLDER"""

from __future__ import annotations

import re
import shutil
import sys
from html import escape
from pathlib import Path

from markdown import markdown

ROOT = Path(__file__).resolve().parents[2]
STYLE = """
body { font: 16px/1.5 system-ui, sans-serif; color: #222; max-width: 62rem; margin: 1.5rem auto; padding: 0 1rem; }
h2 { border-bottom: 2px solid #c0392b; margin-top: 2rem; } img { max-width: 100%; } a { color: #2467a8; }
table { border-collapse: collapse; font-size: .9rem; } code, pre { background: #f4f2ee; }
th, td { padding: .25rem .6rem; border-bottom: 1px solid #ddd; text-align: left; vertical-align: top; }
pre { padding: .6rem; overflow-x: auto; }
"""


def page(source: Path) -> str:
    text = source.read_text(encoding="utf-8")
    body = markdown(text, extensions=["tables", "fenced_code", "toc"])
    body = re.sub(r'(href="[^":]*)\.md(?=[#"])', r"\1.html", body)
    home = "../" * (len(source.relative_to(ROOT).parts) - 1) + "README.html"
    return (
        f'<!DOCTYPE html>\n<html lang="en">\n<meta charset="utf-8">\n'
        f"<title>{escape(text.splitlines()[0][2:])}</title>\n"
        f'<style>{STYLE}</style>\n<nav><a href="{home}">Heatmain manual</a></nav>\n{body}\n</html>\n'
    )


def write(folder: Path) -> None:
    for source in [
        ROOT / "README.md",
        ROOT / "LICENSE",
        *filter(Path.is_file, (ROOT / "docs").rglob("*")),
    ]:
        target = folder / source.relative_to(ROOT)
        target.parent.mkdir(parents=True, exist_ok=True)
        if source.suffix == ".md":
            target.with_suffix(".html").write_text(page(source), encoding="utf-8")
        else:
            shutil.copyfile(source, target)


if __name__ == "__main__":
    write(Path(sys.argv[1]))
