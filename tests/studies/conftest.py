import pytest

from lrfd.studies.batch import forget_recordings


@pytest.fixture(autouse=True)
def no_earlier_recordings():
    forget_recordings()
