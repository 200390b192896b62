import pytest

from altroutes.algorithms.graph import compiled, window
from altroutes.algorithms.kshortest import repairs


@pytest.fixture(params=["usual", "cramped", "no SciPy"])
def engine(request, monkeypatch):
    """Runs a test three times. "Cramped" makes a tiny network meet what otherwise only a large one
    does: windows that are too small, and repairs that are put off."""
    if request.param == "cramped":
        monkeypatch.setattr(window, "BLOCK_BITS", 0)
        monkeypatch.setattr(window, "FIRST_BLOCKS", 1)
        monkeypatch.setattr(window, "GROWTH", 2)
        monkeypatch.setattr(window, "LARGEST_SHARE", 1)
        monkeypatch.setattr(repairs, "FIRST_STEPS", 1)
        monkeypatch.setattr(repairs, "TREE_STEPS", 0)
    if request.param == "no SciPy":
        monkeypatch.setattr(compiled, "AVAILABLE", False)
    return request.param
