import pickle
import shutil
from math import pi

import pytest
from dask.distributed import Client, LocalCluster

import pilewright as pw


def copied(value):
    return pickle.loads(pickle.dumps(value))


def test_a_project_carries_its_tables_and_its_changes(example, folder):
    (folder / "examples/log.csv").write_text("thickness,qsik_precast,qpk_precast\n90,40,1000\n")
    project = example("import-gbk-csv").with_inputs({"boreholes.Q2XZ76.layers.1.qsik_precast": 61})
    other = example("import-gbk-csv").with_inputs({"boreholes.Q2XZ76.layers": "log.csv"})
    expected, saved = project.run().one().to_dict(), pickle.dumps([project, other])
    shutil.rmtree("examples")
    restored, other = pickle.loads(saved)
    assert restored.run().one().to_dict() == expected == project.run().one().to_dict()
    assert restored.input("boreholes.Q2XZ76.layers.1.qsik_precast") == 61
    assert other.input("boreholes.Q2XZ76.layers.0.thickness") == 90
    assert b"pilewright._" not in saved


def test_results_still_give_their_figures_and_their_book(example, folder):
    results = example("load-test-and-fit").run(["axial", "test"])
    results.write_book("before.html")
    shutil.rmtree("examples")
    restored = copied(results)
    assert [result.to_dict() for result in restored] == [result.to_dict() for result in results]
    assert "<img" not in restored.one("axial")._repr_html_()
    assert copied(results.one("axial")).figures() == results.one("axial").figures() != {}
    restored.write_book("after.html")
    assert (folder / "after.html").read_bytes() == (folder / "before.html").read_bytes()


def test_no_book_shows_other_numbers_than_its_results(inputs, folder):
    # As if another release had made the pickle.
    saved = pickle.dumps(pw.Project(inputs).run()).replace(b"qsik = 50", b"qsik = 51")
    with pytest.raises(pw.PilewrightError, match="other values"):
        pickle.loads(saved).write_book("book.html")
    assert not (folder / "book.html").exists()


def test_errors_and_warnings_keep_their_fields(example):
    with pytest.raises(pw.InputError) as caught:
        example("errors/error-diameter-in-mm").run()
    error = copied(caught.value)
    assert (type(error), str(error), error.diagnostics) == (pw.InputError, str(caught.value), caught.value.diagnostics)
    assert copied(pw.NoAnswerError("no answer", "wind")).analysis == "wind"
    assert copied(pw.ResultWarning("mind", "no-effect")).code == "no-effect"


def test_a_cluster_runs_a_project_whose_files_are_gone(inputs, folder):
    (folder / "log.csv").write_text("thickness,qsik,qpk\n30,40,1000\n")
    inputs["boreholes"]["BH1"]["layers"] = "log.csv"
    project = pw.Project(inputs)
    (folder / "log.csv").unlink()
    variants = [project.with_inputs({"piles.P1.segments.0.length": length}) for length in (10, 20, 40)]
    with LocalCluster(n_workers=1, host="127.0.0.1", dashboard_address=None) as cluster, Client(cluster) as client:
        *runs, too_long = client.map(pw.Project.run, variants, jobs=1)
        assert [run.result().one()["shaft_kN"] for run in runs] == pytest.approx([pi * 240, pi * 480])
        with pytest.raises(pw.InputError) as caught:
            too_long.result()
    assert caught.value.diagnostics[0].path == "piles.P1.segments.0.length"
