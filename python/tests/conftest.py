from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def root() -> Path:
    """The checkout, for its examples."""
    return Path(__file__).resolve().parents[2]
