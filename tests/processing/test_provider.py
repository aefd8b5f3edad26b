import subprocess
import sys

from qgis.core import QgsApplication

from heatmain.processing import compat
from support import ROOT

WITHOUT_PACKAGES = """
import importlib.util, sys
for name in ("numpy", "scipy", "pandas", "shapely", "geopandas", "networkx", "matplotlib", "pulp"):
    sys.modules[name] = None
from qgis.core import QgsApplication
spec = importlib.util.spec_from_file_location("heatmain", sys.argv[1])
sys.modules["heatmain"] = package = importlib.util.module_from_spec(spec)
spec.loader.exec_module(package)
application = QgsApplication([], False)
plugin = package.classFactory(None)
plugin.initProcessing()
provider = application.processingRegistry().providerById("heatmain")
print(len(provider.algorithms()), provider.warningMessage(), provider.algorithms()[0].canExecute())
plugin.unload()
"""


def algorithms():
    provider = QgsApplication.processingRegistry().providerById("heatmain")
    return provider.algorithms() if provider else []


def test_unload_and_reload(plugin):
    before = [algorithm.id() for algorithm in algorithms()]
    plugin.unload()
    assert not algorithms()
    plugin.initGui()
    assert [algorithm.id() for algorithm in algorithms()] == before
    assert "heatmain:designnetwork" in before


def test_the_provider_loads_without_the_packages_and_says_how_to_get_them(plugin, tmp_path):
    command = [sys.executable, "-c", WITHOUT_PACKAGES, ROOT / "__init__.py"]
    output = subprocess.run(
        command, cwd=tmp_path, capture_output=True, text=True, check=True
    ).stdout
    assert output.startswith(f"{len(algorithms())} Heatmain needs")
    assert "pulp highspy" in output
    assert "(False, " in output


def test_every_parameter_has_help_and_a_default_and_dialogs_stay_short(plugin):
    for algorithm in filter(lambda own: own.groupId() != "models", algorithms()):
        inputs = [p for p in algorithm.parameterDefinitions() if not p.isDestination()]
        assert len([p for p in inputs if not p.flags() & compat.ADVANCED]) <= 11
        for parameter in inputs:
            assert parameter.help(), parameter.name()
            if parameter.type() != "source" and parameter.name() != "WEATHER":
                assert parameter.checkValueIsAcceptable(parameter.defaultValue()), parameter.name()
