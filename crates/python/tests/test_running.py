import multiprocessing
import subprocess
import sys
from math import pi

import pilewright as pw

# The signal comes from a Python thread, which can send it only if the run has released the GIL.
INTERRUPTED = """
import os, signal, threading, time
import pilewright as pw

signal.signal(signal.SIGINT, signal.default_int_handler)
project = pw.Project.open("examples/study-sweep-and-reliability.toml")

def threads():
    return len(os.listdir("/proc/self/task"))

def interrupt():
    while threads() < idle + 3:
        time.sleep(0.01)
    os.kill(os.getpid(), signal.SIGINT)

idle = threads()
threading.Thread(target=interrupt).start()
try:
    project.with_inputs({"analyses.risk.samples": 100_000_000}).run("risk", jobs=2)
except KeyboardInterrupt:
    while threads() > idle:
        time.sleep(0.01)
    print(len(project.run("length").one()["rows"]))
"""


def test_ctrl_c_ends_a_run_and_its_threads_and_the_next_run_works(folder):
    assert subprocess.check_output([sys.executable, "-c", INTERRUPTED], timeout=60) == b"5\n"


def test_a_seed_gives_one_result_at_any_number_of_jobs(example):
    project = example("study-sweep-and-reliability").with_inputs({"analyses.risk.samples": 2000})
    assert project.run("risk", jobs=1).one().to_dict() == project.run("risk", jobs=3).one().to_dict()


def test_a_forked_process_runs_after_its_parent_has(inputs):
    project = pw.Project(inputs)
    project.run()
    with multiprocessing.get_context("fork").Pool(1) as pool:
        results = pool.apply_async(project.run).get(timeout=60)
    assert abs(results.one()["shaft_kN"] - pi * 600) < 1e-9


def test_the_stubs_match_the_compiled_module(folder):
    assert subprocess.call([sys.executable, "-m", "mypy.stubtest", "pilewright._native"]) == 0
