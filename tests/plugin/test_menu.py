from heatmain.processing.manual import manual_page


def test_the_manual_is_the_rendered_one_where_there_is_one(tmp_path):
    assert manual_page(folder=tmp_path) == tmp_path / "README.md"
    (tmp_path / "help").mkdir()
    (tmp_path / "help" / "README.html").touch()
    assert manual_page(folder=tmp_path) == tmp_path / "help" / "README.html"
