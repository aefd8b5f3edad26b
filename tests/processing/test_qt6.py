"""The source keeps to the names that QGIS 3 on Qt 5 and QGIS 4 on Qt 6 have in common."""

import ast
import importlib
from enum import Enum

import pytest

from support import ROOT

#: Gone in Qt 6, or of another meaning there.
CHANGED = {
    "NULL", "QVariant", "QMetaType", "QRegExp", "QRegExpValidator", "QDesktopWidget", "QTextCodec",
    "qApp", "exec_", "print_", "resources_rc",
}  # fmt: skip


def imports(tree):
    """Each import's module, the name taken from it, and what that is called here."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from ((alias.name, None, None) for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield from (
                (node.module, alias.name, alias.asname or alias.name) for alias in node.names
            )


def resolve(node, classes):
    """What a dotted name that starts at a class of QGIS or Qt stands for, or None."""
    if isinstance(node, ast.Attribute):
        return getattr(resolve(node.value, classes), node.attr, None)
    return classes.get(node.id) if isinstance(node, ast.Name) else None


def is_unscoped(owner, name):
    value = getattr(owner, name)
    is_member = isinstance(value, (Enum, int)) and type(value) not in (int, bool)
    return is_member and (type(value) is not owner or getattr(value, "name", name) != name)


def faults(source):
    tree, classes, found = ast.parse(source), {}, set()
    for module, name, alias in imports(tree):
        if module.split(".")[0] in ("PyQt5", "PyQt6", "sip") or module == "qgis.PyQt.Qt":
            found.add(module)
        elif name in CHANGED:
            found.add(name)
        elif module.startswith("qgis.") and name and name.startswith("Q"):
            classes[alias] = getattr(importlib.import_module(module), name)
    for node in ast.walk(tree):
        if isinstance(node, ast.Attribute):
            owner = resolve(node.value, classes)
            if node.attr in CHANGED or (
                isinstance(owner, type)
                and (not hasattr(owner, node.attr) or is_unscoped(owner, node.attr))
            ):
                found.add(ast.unparse(node))
    return found


def test_only_compat_has_names_that_differ():
    folders = ("plugin", "processing", "scripts")
    files = {file for folder in folders for file in (ROOT / folder).rglob("*.py")}
    files.remove(ROOT / "processing" / "compat.py")
    found = {str(file.relative_to(ROOT)): faults(file.read_text("utf-8")) for file in files}
    assert {file: names for file, names in found.items() if names} == {}


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("from PyQt5.QtCore import Qt", {"PyQt5.QtCore"}),
        ("from qgis.core import NULL", {"NULL"}),
        ("dialog.exec_()", {"dialog.exec_"}),
        ("from qgis.PyQt.QtCore import Qt; Qt.AlignLeft", {"Qt.AlignLeft"}),
        ("from qgis.PyQt.QtCore import Qt; Qt.AlignmentFlag.AlignLeft", set()),
        ("from qgis.core import Qgis; Qgis.Warning", {"Qgis.Warning"}),
        ("from qgis.core import Qgis; Qgis.MessageLevel.Warning, Qgis.QGIS_VERSION_INT", set()),
        ("from qgis.core import QgsWkbTypes as Types; Types.Point", {"Types.Point"}),
        ("from qgis.core import Qgis; Qgis.NoSuchEnum.Member", {"Qgis.NoSuchEnum"}),
    ],
)
def test_the_check_tells_old_names_from_lasting_ones(source, expected):
    assert faults(source) == expected
