"""The command on a terminal. It is tested here because Python has pseudo-terminals built in."""

import contextlib
import os
import pty
import re
import select
import signal
import subprocess
import termios

import pandas as pd


def interrupted(arguments, pattern):
    """What the terminal shows, when Ctrl-C comes once `pattern` has been shown."""
    screen, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 100))
    command = ["pilewright", "run", *arguments]
    with subprocess.Popen(command, stdout=terminal, stderr=terminal, env=os.environ | {"TERM": "xterm"}) as child:
        os.close(terminal)
        shown = b""
        try:
            while not re.search(pattern, shown):
                assert select.select([screen], [], [], 60)[0], shown
                shown += os.read(screen, 1 << 16)
        finally:
            child.send_signal(signal.SIGINT)
        # Reading fails once the command has closed the terminal.
        with contextlib.suppress(OSError):
            while more := os.read(screen, 1 << 16):
                shown += more
    os.close(screen)
    assert child.returncode == 130
    return shown.decode()


def test_a_bar_counts_the_runs_and_ctrl_c_saves_a_finished_sweep(folder):
    (folder / "length-rows.csv").write_text("older")
    arguments = ["examples/study-sweep-and-reliability.toml", "--set", "analyses.risk.samples=5000000"]
    shown = interrupted(arguments, rb"(?s)results +\[=+> *\] 2/3.*risk +\[.*\] [1-9][\d,]*/5,000,000 runs")
    assert "`length`: 5, kept in length-rows-2.csv" in shown
    assert pd.read_csv("length-rows-2.csv")["piles.P1.segments.0.length (m)"].tolist() == [20, 22, 24, 26, 28]
    assert (folder / "length-rows.csv").read_text() == "older"


def test_slow_runs_show_one_by_one_and_are_saved_unasked(folder):
    loads = "vary.'analyses.elastic.loads.0' = { from = 1, to = 900, steps = 900 }"
    sweep = f"analyses.slow={{ type = 'sweep', of = 'elastic', outputs = ['curve.1.load_kN'], {loads} }}"
    shown = interrupted(["examples/continuum-elastic.toml", "--only", "slow", "--set", sweep], rb" [1-9]\d*/900 runs")
    rows = pd.read_csv("slow-rows.csv")
    assert 0 < len(rows) < 900 and f"`slow`: {len(rows)}, kept in slow-rows.csv" in shown
    assert (rows["curve.1.load_kN"] == rows["run"] + 1).all()
