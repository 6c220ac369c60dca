"""A result's lists of rows as columns of NumPy arrays."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

Table = dict[str, NDArray[Any]]
Row = dict[str, Any]


def _is_rows(value: object) -> bool:
    return isinstance(value, list) and all(isinstance(item, dict) for item in value)


def single_values(value: object, path: str = "") -> Iterator[tuple[str, Any]]:
    """Every value by its dotted path, but for those in lists of rows."""
    if path == "warning_codes" and isinstance(value, list):
        yield path, " ".join(value)
    elif not isinstance(value, dict | list):
        yield path, value
    elif not _is_rows(value):
        for step, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from single_values(inner, f"{path}.{step}" if path else str(step))


def gather(value: Any, steps: Sequence[str], lead: Row, key: str = "") -> list[Row] | None:
    """The rows at `steps`, if that is a table. A list on the way that no number picks from gives all its items."""
    if not steps:
        return [lead | dict(single_values(row)) for row in value] if _is_rows(value) else None
    step, rest = steps[0], steps[1:]
    if isinstance(value, dict):
        return gather(value.get(step), rest, lead, step)
    if not isinstance(value, list):
        return None
    if step.isdecimal():
        return gather(value[int(step)], rest, lead) if int(step) < len(value) else None
    parts = [gather(item, steps, lead | {f"{key}_index": index}) for index, item in enumerate(value)]
    return None if all(part is None for part in parts) else [row for part in parts for row in part or []]


def names(value: object, path: str = "") -> Iterator[str]:
    """The paths that `gather` takes, less their numbers."""
    for key, inner in value.items() if isinstance(value, dict) else ():
        has_rows = bool(inner) and _is_rows(inner)
        if has_rows:
            yield path + key
        yield from names(inner[0] if has_rows else inner, f"{path}{key}.")


def _array(cells: list[Any]) -> NDArray[Any]:
    """Numbers with gaps are floats, with NaN in the gaps, as pandas has them."""
    kinds = set(map(type, cells))
    if kinds in ({bool}, {int}):
        return np.array(cells)
    return np.array(cells, dtype=float if kinds <= {int, float, type(None)} else object)


def columns(rows: Sequence[Row], headings: dict[str, str] | None = None) -> Table:
    keys = dict.fromkeys(key for row in rows for key in row)
    # A part such as `check` is null in the rows that lack it, and has columns of its own.
    parts = {key.rpartition(".")[0] for key in keys}
    return {(headings or {}).get(key, key): _array([row.get(key) for row in rows]) for key in keys if key not in parts}
