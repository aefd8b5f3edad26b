from heatmain.plugin.menu import manual


def test_the_manual_is_the_rendered_one_where_there_is_one(tmp_path):
    assert manual(tmp_path) == tmp_path / "README.md"
    (tmp_path / "help").mkdir()
    (tmp_path / "help" / "README.html").touch()
    assert manual(tmp_path) == tmp_path / "help" / "README.html"
