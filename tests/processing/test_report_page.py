import base64
import io

import pandas as pd
from matplotlib.image import imread

from heatmain.processing.reports import charts, labels, page


def test_a_long_legend_widens_its_picture_instead_of_being_cut():
    def pixels(label):
        html = page.picture(charts.stacked_bars(pd.DataFrame({label: [1]}, ["a"]), "m"), "")
        return imread(io.BytesIO(base64.b64decode(html.split("base64,")[1][:-2])))

    short, long = pixels("Pumps"), pixels("Pumpen, mit Ersatzinvestitionen über die Nutzungsdauer")
    assert long.shape[1] > short.shape[1]
    assert (long[:, -2:, :3] == 1).all()


def test_figures_keep_three_digits():
    figures = [labels.rounded(value) for value in (0, 0.5, 99.94, 99.96, 1234.5678)]
    assert figures == ["0", "0.500", "99.9", "100", "1,235"]
