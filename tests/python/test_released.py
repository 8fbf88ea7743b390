"""The package against the record of what a script printed with release 1.1."""

import subprocess
import sys
import unittest
from pathlib import Path

SCRIPT = Path(__file__).parent.parent / "released" / "library" / "script_1_1.py"


class Released(unittest.TestCase):
    def test_the_script_prints_what_it_did(self):
        printed = subprocess.run([sys.executable, "-B", SCRIPT], stdout=subprocess.PIPE, text=True, check=True).stdout
        self.assertEqual(printed.splitlines(), SCRIPT.with_suffix(".txt").read_text().splitlines())
