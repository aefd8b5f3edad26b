"""Where the manual's pages are."""

from __future__ import annotations

from pathlib import Path

PLUGIN_FOLDER = Path(__file__).parents[1]


def manual_page(name: str = "README", folder: Path = PLUGIN_FOLDER) -> Path:
    """Only the zip has the pages as HTML."""
    rendered = folder / "help" / f"{name}.html"
    return rendered if rendered.exists() else folder / f"{name}.md"


def reference_url(algorithm: str) -> str:
    return manual_page(f"docs/reference/{algorithm}").resolve().as_uri()
