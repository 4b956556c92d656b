import re
import subprocess
import sys

import pytest

from support import EXAMPLES


@pytest.fixture(scope="package")
def address():
    """A workbench started as a user would start it, with one pack of their own."""
    command = [sys.executable, "-m", "lrfd", "serve", "--port", "0", "--pack", str(EXAMPLES / "example-county")]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+", server.stdout.readline())[0]
        finally:
            server.terminate()
