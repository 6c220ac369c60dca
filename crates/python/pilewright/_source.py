"""The project that results came from, in a form that can be pickled and run again."""

from __future__ import annotations

import json
import math
from collections.abc import Sequence
from functools import cached_property
from typing import Any

from . import _native
from ._errors import PilewrightError

PARTS = ("name", "text", "folder", "changes", "tables")


class Source:
    """It starts from a compiled project or from a pickle's state, and makes the other when that is needed."""

    def __init__(self, origin: _native.Project | dict[str, Any]) -> None:
        self._origin = origin

    @cached_property
    def native(self) -> _native.Project:
        if isinstance(self._origin, _native.Project):
            return self._origin
        name, text, folder, changes, tables = (self._origin[part] for part in PARTS)
        return _native.Project((name, text, folder, changes, tables))

    @cached_property
    def state(self) -> dict[str, Any]:
        """Plain values only. It is one object, so that a pickle of many results holds it once."""
        origin = self._origin
        return origin if isinstance(origin, dict) else dict(zip(PARTS, origin.parts(), strict=True))

    def run_again(self, only: list[str], earlier: Sequence[dict[str, Any]]) -> tuple[_native.Run, list[int]]:
        """A new run, and the place in it of each earlier result.

        A pickle holds a result's values, but figures and books are drawn from a run. They must not show other numbers.
        """
        run = _native.Run(self.native, only, None)
        fresh = {_subject(own): (place, own) for place, own in enumerate(map(json.loads, run.results()))}
        for values in earlier:
            if not _agree(values, fresh.get(_subject(values), (0, None))[1]):
                raise PilewrightError(
                    f"analysis `{values['analysis']}` now gives other values than those that were pickled, as it may"
                    " with another release or processor; run the project again, and use the new results"
                )
        return run, [fresh[_subject(values)][0] for values in earlier]


def _subject(values: dict[str, Any]) -> tuple[str, str | None, str | None]:
    return values["analysis"], values["pile"], values["borehole"]


def _agree(earlier: object, later: object) -> bool:
    """Whether `later` repeats `earlier` but for rounding. A later release may add keys, and reword warnings."""
    if isinstance(earlier, dict) and isinstance(later, dict):
        return all(key == "warnings" or _agree(value, later.get(key)) for key, value in earlier.items())
    if isinstance(earlier, list) and isinstance(later, list):
        return len(earlier) == len(later) and all(map(_agree, earlier, later))
    if isinstance(earlier, float) and isinstance(later, float):
        return math.isclose(earlier, later, rel_tol=1e-6, abs_tol=1e-6)
    return earlier == later
