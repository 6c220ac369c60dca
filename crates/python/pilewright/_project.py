"""A project: its inputs, and running it."""

from __future__ import annotations

import json
import operator
import os
import warnings
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from . import _native
from ._errors import ResultWarning
from ._result import Result
from ._results import Results
from ._source import Source

MOST_JOBS = 1024


class Project:
    """The ground, the piles and the analyses. It never changes, and holds the table files that it reads.

    `inputs` has the keys of a project file, and may hold NumPy's numbers and arrays. Files are named from `folder`.
    The values are checked when the project is run.
    """

    def __init__(self, inputs: Mapping[str, Any], *, folder: str | os.PathLike[str] = ".") -> None:
        if not isinstance(inputs, Mapping):
            raise TypeError("Project() takes a dict; read a file with Project.open(path)")
        text = _native.project_text({"format": 1, **inputs})
        self._source = Source(_native.Project(("(dict)", text, str(Path(folder).absolute()), [], {})))

    @classmethod
    def _of(cls, native: _native.Project) -> Project:
        project = cls.__new__(cls)
        project._source = Source(native)
        return project

    @classmethod
    def open(cls, path: str | os.PathLike[str]) -> Project:
        """Reads a project file, and the table files that it names."""
        return cls._of(_native.Project.open(path, Path(path).absolute().parent))

    def with_inputs(self, changes: Mapping[str, Any]) -> Project:
        """A copy with inputs changed or added, by path: `{"piles.P1.segments.0.diameter": "800 mm"}`."""
        return self._of(self._source.native.changed(list(changes.items())))

    def input(self, path: str) -> Any:
        """The input at `path` as it is understood: in base units, with files read and defaults filled in."""
        text = self._source.native.input(path)
        if text is None:
            raise KeyError(f"the project has no input `{path}`")
        return json.loads(text)

    def run(self, only: str | Iterable[str] | None = None, *, jobs: int | None = None) -> Results:
        """Runs the analyses named in `only`, or all, on `jobs` cores, or all.

        Other threads go on meanwhile, and Ctrl-C stops it. Each kind of warning of an analysis is issued once.
        """
        names = [] if only is None else [only] if isinstance(only, str) else list(only)
        if only is not None and not names:
            raise ValueError("`only` names no analysis; leave it out to run all")
        if jobs is not None and not 1 <= operator.index(jobs) <= MOST_JOBS:
            raise ValueError(f"`jobs` is from 1 to {MOST_JOBS}, not {jobs}")
        results = Results._of(self._source, names, _native.Run(self._source.native, names, jobs))
        for warning in _first_of_each_kind(results):
            warnings.warn(warning, stacklevel=2)
        return results

    def __repr__(self) -> str:
        return f"<pilewright.Project {self._source.native.name}>"

    def __getstate__(self) -> dict[str, Any]:
        return self._source.state

    def __setstate__(self, state: dict[str, Any]) -> None:
        self._source = Source(state)


def _first_of_each_kind(results: Iterable[Result]) -> Iterable[ResultWarning]:
    """A script that reads only numbers would otherwise never meet them; a site may have thousands."""
    kinds: dict[tuple[str, str], list[str]] = {}
    for result in results:
        for warning in result.warnings:
            kinds.setdefault((result.analysis, warning.code), []).append(f"{result._label}: {warning}")
    for (_, code), (first, *others) in kinds.items():
        yield ResultWarning(f"{first} (and {len(others)} more of this kind)" if others else first, code)
