"""Real servers on loopback. Starting one takes seconds, so the tests share them."""

import shutil

import pytest

from benchmarks.server import running_server
from tests.server.support import KEY, ORIGIN, PRICES
from tests.support import EXAMPLES


@pytest.fixture(scope="session")
def server():
    """As it starts without flags."""
    with running_server("--workers", 2) as started:
        yield started


@pytest.fixture(scope="session")
def shop_files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("private")
    (folder / "prices.csv").write_text(PRICES, encoding="utf-8")
    shutil.copy(EXAMPLES / "house-rules.yaml", folder)
    shutil.copytree(EXAMPLES / "own-catalog", folder / "own-catalog")
    return folder


@pytest.fixture(scope="session")
def shop(shop_files):
    """With a key, an allowed origin, and files of its own."""
    files = {"--prices": "prices.csv", "--rules": "house-rules.yaml", "--catalog": "own-catalog"}
    flags = [word for flag, name in files.items() for word in (flag, shop_files / name)]
    with (
        (shop_files / "log").open("a", encoding="utf-8") as log,
        running_server(*flags, "--workers", 1, "--allow-origin", ORIGIN, api_key=KEY, log=log) as started,
    ):
        yield started
