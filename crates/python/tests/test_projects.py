import json
import subprocess
from math import pi
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import pilewright as pw

LENGTH = "piles.P1.segments.0.length"


def ultimate(project):
    return project.run().one()["ultimate_kN"]


def test_a_change_makes_a_copy(inputs):
    project = pw.Project(inputs)
    inputs["piles"].clear()
    longer = project.with_inputs({LENGTH: np.int32(25), "piles.P1.segments.0.diameter": "800 mm"})
    assert ultimate(longer) == pytest.approx(pi * 0.8 * 25 * 50 + pi * 0.16 * 1500)
    assert ultimate(project) == pytest.approx(pi * 0.6 * 20 * 50 + pi * 0.09 * 1500)
    assert longer.input("piles.P1.segments.0.diameter") == pytest.approx(0.8)
    assert project.input("boreholes.BH1.water_unit_weight") == 9.81
    with pytest.raises(KeyError, match="no input"):
        project.input("piles.P2")


def test_numpy_pandas_and_odd_names_are_inputs(inputs):
    layers = pd.DataFrame({"thickness": [10, 20], "qsik": [30.0, 70.0], "qpk": 1500}).to_dict("records")
    layers[1] |= {"qsik": np.array([60, 100]), "name": 'say "②"\nagain', "su": None}
    inputs["boreholes"] = {"孔 1.2": {"layers": tuple(layers)}}
    inputs["piles"] = {7: {"segments": [{"length": np.float32(20), "diameter": np.array(0.6)}]}}
    inputs["analyses"]["capacity"] |= {"pile": np.str_("7")}
    project = pw.Project(inputs).with_inputs({"piles.7.grouting": {"tip": np.False_}})
    assert ultimate(project) == pytest.approx(pi * 0.6 * (10 * 30 + 10 * 70) + pi * 0.09 * 1500)
    assert project.input('boreholes."孔 1.2".layers.1.name') == 'say "②"\nagain'


def test_a_file_gives_what_the_command_gives(example):
    command = ["pilewright", "run", "examples/import-gbk-csv.toml", "--format", "json"]
    printed = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
    assert [result.to_dict() for result in example("import-gbk-csv").run()] == printed["results"]


def test_tables_are_named_from_the_folder(inputs, folder):
    (folder / "examples/log.csv").write_text("thickness,qsik,qpk\n30,40,1000\n")
    inputs["boreholes"]["BH1"]["layers"] = Path("log.csv")
    assert ultimate(pw.Project(inputs, folder="examples")) == pytest.approx(pi * 0.6 * 20 * 40 + pi * 0.09 * 1000)
    with pytest.raises(pw.InputError, match="cannot read"):
        pw.Project(inputs).run()


def test_an_error_carries_every_diagnostic(inputs, example):
    with pytest.raises(pw.InputError, match="did you mean") as caught:
        example("errors/error-misspelt-key").run()
    assert (caught.value.diagnostics[0].file, caught.value.diagnostics[0].line) == (
        "examples/errors/error-misspelt-key.toml",
        5,
    )
    inputs["boreholes"]["BH1"]["layers"][0]["qsik"] = np.nan
    with pytest.raises(ValueError) as caught:
        pw.Project(inputs).with_inputs({"piles.P1.segments.0.diameter": 600}).run()
    faults = {fault.path: fault for fault in caught.value.diagnostics}
    assert "not a finite number" in faults["boreholes.BH1.layers.0.qsik"].message
    assert '"600 mm"' in faults["piles.P1.segments.0.diameter"].help


class Millimetres(np.ndarray):
    """Like the arrays of the unit libraries."""

    units = "mm"


def holding_itself():
    items = []
    items.append(items)
    return items


@pytest.mark.parametrize("value", [None, {1, 2}, b"20", 2j, np.array(20).view(Millimetres), holding_itself()])
def test_a_value_that_is_no_input_is_named(inputs, value):
    with pytest.raises((TypeError, ValueError), match=LENGTH):
        pw.Project(inputs).with_inputs({LENGTH: value})


@pytest.mark.parametrize(
    ("mistake", "kind", "words"),
    [
        (lambda project: project.run("capacty"), pw.InputError, "did you mean `capacity`"),
        (lambda project: project.run([]), ValueError, "names no analysis"),
        (lambda project: project.run(jobs=0), ValueError, "from 1 to"),
        (lambda project: project.with_inputs({"piles.P2.end": "open"}), pw.InputError, "has no `P2`"),
        (lambda project: project.with_inputs({LENGTH: 10**400}), OverflowError, "too large"),
        (lambda project: project.run().one()["ultimate"], KeyError, "did you mean `ultimate_kN`"),
        (lambda project: project.run().one()["layers.3.qsik"], KeyError, "list of 1"),
        (lambda project: project.run().one().table("profile"), KeyError, "layers"),
        (lambda project: project.run().one().figures(lang="fr"), ValueError, '"en" or "zh"'),
        (lambda project: pw.Project("site.toml"), TypeError, "Project.open"),
        (lambda project: pw.Project.open("no-such-file.toml"), pw.InputError, "cannot read"),
    ],
)
def test_a_mistake_says_how_to_mend_it(inputs, mistake, kind, words):
    with pytest.raises(kind, match=words):
        mistake(pw.Project(inputs))
