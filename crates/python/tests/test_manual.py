import re
import subprocess
import sys
from math import hypot, pi
from statistics import NormalDist

import pytest

import pilewright as pw


def test_the_code_of_the_manual_runs(manual, folder):
    code = "\n".join(re.findall(r"```python\n(.*?)```", manual, re.DOTALL))
    (folder / "manual.py").write_text(f"{code}    print(lost, probability)\n", encoding="utf-8")
    ran = subprocess.run([sys.executable, "manual.py"], check=False, capture_output=True, text=True, timeout=300)
    assert ran.returncode == 0 and (folder / "book.html").exists(), ran.stderr
    # The capacity is π(10·q1 + 18·q2 + qp/2), of independent normal inputs.
    exact = NormalDist(pi * (400 + 1080 + 600), pi * hypot(80, 162, 120)).cdf(5200)
    three_errors = 3 * (exact / 40_000) ** 0.5
    lost, probability = map(float, ran.stdout.splitlines()[-1].split())
    assert (lost, probability) == (0, pytest.approx(exact, abs=three_errors))


def test_the_manual_names_all_that_is_public(manual):
    members = [name for kind in (pw.Project, pw.Results, pw.Result) for name in vars(kind) if name[0] != "_"]
    interface = manual[manual.index("## Errors") :]
    assert [name for name in pw.__all__ + members if name.lower() not in interface.lower()] == []
