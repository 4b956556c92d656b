import pytest

import lrfd
from support import EXAMPLES


@pytest.fixture(scope="session")
def footing():
    return lrfd.check(EXAMPLES / "pier-footing.yaml", "scdot-2019")


@pytest.fixture(scope="session")
def pile():
    return lrfd.check(EXAMPLES / "pile-uplift.yaml")


@pytest.fixture(scope="session", params=sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def each_example(request):
    return lrfd.check(request.param)
