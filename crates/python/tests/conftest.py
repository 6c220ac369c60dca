import shutil
from pathlib import Path

import pytest

import pilewright as pw

REPOSITORY = Path(__file__).resolve().parents[3]


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty working folder, but for a copy of the examples."""
    shutil.copytree(REPOSITORY / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def example(folder):
    return lambda name: pw.Project.open(f"examples/{name}.toml")


@pytest.fixture
def inputs():
    """A pile whose capacity is π·d·L·qsik + π·d²/4·qpk."""
    return {
        "boreholes": {"BH1": {"layers": [{"thickness": 30, "qsik": 50, "qpk": 1500}]}},
        "piles": {"P1": {"segments": [{"length": 20, "diameter": "600 mm"}]}},
        "analyses": {"capacity": {"type": "capacity", "method": "jgj94"}},
    }


@pytest.fixture
def manual():
    return (REPOSITORY / "docs" / "python.md").read_text(encoding="utf-8")
