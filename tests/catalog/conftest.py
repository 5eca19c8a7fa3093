import shutil

import pytest

from tests.support import EXAMPLES


@pytest.fixture
def own(tmp_path):
    """Makes a copy of the example catalog, with one (old, new) replacement in its manifest or its table."""

    def make(manifest=None, table=None):
        folder = shutil.copytree(EXAMPLES / "own-catalog", tmp_path / "own")
        for name, change in (("manifest.yaml", manifest), ("nuts.csv", table)):
            if change:
                text = (folder / name).read_text(encoding="utf-8")
                assert change[0] in text
                (folder / name).write_text(text.replace(*change), encoding="utf-8")
        return folder

    return make
