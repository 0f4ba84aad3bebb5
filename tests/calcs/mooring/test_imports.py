"""NumPy is slow to load, so only the analysis of a moored ship may import it."""

import subprocess
import sys


def test_the_conditions_load_no_numpy_and_the_analysis_does():
    # Our own imports are what is tested: pint would load NumPy if it could, so the command line prevents that too.
    program = """
import sys
sys.modules["numpy"] = sys.modules["scipy"] = None
import calcreport.calcs.mooring.report.conditions
print("conditions")
import calcreport.calcs.mooring.procedure
"""
    run = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=False)
    assert run.stdout.split() == ["conditions"]
    assert "import of numpy halted" in run.stderr
