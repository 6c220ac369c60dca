"""Studies as whole processes: a sweep beside OpenSeesPy, two cores beside one, and memory beside the samples."""

import csv
import io
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial

import harness
import openseespy.opensees as ops
from lateral import sand

PROGRAM = os.environ.get("PILEWRIGHT", str(harness.RELEASE / "pilewright"))
POINTS = 10_000
PEER_EVERY = 50
ROUNDS = 5

# A process's peak memory starts from its parent's, so a small one stands between.
PEAK = """import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"""


def command(example: str, only: str, jobs: int, *changes: str) -> list[str]:
    project = str(harness.REPOSITORY / "examples" / f"{example}.toml")
    return [PROGRAM, "run", project, "--only", only, "--jobs", str(jobs), *(f"--set={change}" for change in changes)]


def sweep(points: int, jobs: int) -> list[str]:
    angles = f"'boreholes.api-sand.layers.0.phi' = {{ from = 30, to = 40, steps = {points} }}"
    study = f"{{ type = 'sweep', of = 'api-sand', outputs = ['cases.0.head_deflection_mm'], vary.{angles} }}"
    changes = ["analyses.api-sand.loads=[{ shear = 500 }]", f"analyses.sweep={study}"]
    return [*command("lateral-steel-tube", "sweep", jobs, *changes), "--format", "csv", "--table", "rows"]


def sampling(samples: int, jobs: int) -> list[str]:
    return command("study-sweep-and-reliability", "risk", jobs, f"analyses.risk.samples={samples}")


def run(arguments: list[str]) -> str:
    """What it prints. That goes to a file, so that no reader takes a core."""
    with tempfile.TemporaryFile("w+", encoding="utf-8") as out:
        subprocess.run(arguments, stdout=out, check=True)
        out.seek(0)
        return out.read()


def in_turns(*works: Callable[[], object]) -> list[float]:
    """The median time of each. They take turns, so that other work on the machine falls on all alike."""

    def once(work: Callable[[], object]) -> float:
        start = time.perf_counter()
        work()
        return time.perf_counter() - start

    rounds = [[once(work) for work in works] for _ in range(ROUNDS)]
    return [statistics.median(times) for times in zip(*rounds, strict=True)]


def beside_the_peer() -> None:
    """The peer runs a sample of the same angles on its cheapest accurate mesh, and its start is not counted."""
    size = harness.coarsest(sand, [*range(20, 200, 5), 800], 0.002)
    rows = list(csv.DictReader(io.StringIO(run(sweep(POINTS, 1)))))
    points = {float(row["inputs.0"]): float(row["outputs.0"]) for row in rows[::PEER_EVERY]}
    gap = max(abs(sand(size, angle) / deflection - 1) for angle, deflection in points.items())
    theirs, ours = in_turns(lambda: [sand(size, angle) for angle in points], partial(run, sweep(POINTS, 1)))
    theirs, ours = theirs / len(points), ours / len(rows)
    print(
        f"sweep of {len(rows)} points, each: OpenSeesPy {1e3 * theirs:.3f} ms, Pilewright {1e3 * ours:.4f} ms | "
        f"{theirs / ours:.0f} times, with answers within {gap:.2%}"
    )


def on_two_cores() -> None:
    for name, study in [("sweep", partial(sweep, 100_000)), ("sampling", partial(sampling, 1_000_000))]:
        one, two = in_turns(partial(run, study(1)), partial(run, study(2)))
        print(f"{name}: one core {one:.2f} s, two {two:.2f} s | {one / two:.2f} times")


def memory() -> None:
    def megabytes(arguments: list[str]) -> float:
        return int(run([sys.executable, "-IS", "-c", PEAK, *arguments])) / 1024

    with tempfile.TemporaryDirectory() as folder:
        for name, rows in [("memory", []), ("memory with --rows", ["--rows", f"{folder}/rows.csv"])]:
            few, many = (megabytes(sampling(samples, 2) + rows) for samples in (100_000, 1_000_000))
            print(f"{name}: 100,000 samples {few:.1f} MB, a million {many:.1f} MB | {many / few:.2f} times")


if __name__ == "__main__":
    ops.logFile(os.devnull, "-noEcho")
    beside_the_peer()
    on_two_cores()
    memory()
