"""Results as a notebook shows them."""

import base64
import math
from collections.abc import Iterable, Sequence
from html import escape

from ._figure import Figure
from ._tables import Table

MOST_ROWS = 60


def table(headings: Sequence[str], rows: Sequence[Sequence[object]]) -> str:
    def cell(value: object) -> str:
        return "" if value is None else f"{value:.6g}" if isinstance(value, float) else str(value)

    def line(tag: str, cells: Iterable[object]) -> str:
        return "<tr>" + "".join(f"<{tag}>{escape(cell(value))}</{tag}>" for value in cells) + "</tr>"

    body = "".join(line("td", row) for row in rows[:MOST_ROWS])
    more = paragraph(f"The first {MOST_ROWS} of {len(rows)} rows are shown.") if len(rows) > MOST_ROWS else ""
    return f"<table><thead>{line('th', headings)}</thead><tbody>{body}</tbody></table>{more}"


def columns(arrays: Table) -> str:
    """Without its empty columns, and with gaps for NaN."""
    cells = {key: [None if is_gap(value) else value for value in column.tolist()] for key, column in arrays.items()}
    cells = {key: column for key, column in cells.items() if any(value not in (None, "") for value in column)}
    return table(list(cells), list(zip(*cells.values(), strict=True)))


def is_gap(value: object) -> bool:
    return isinstance(value, float) and math.isnan(value)


def paragraph(text: str) -> str:
    return f"<p>{escape(text)}</p>"


def picture(figure: Figure) -> str:
    """As an image of its own, which the page's styles cannot reach, on white for dark themes."""
    address, caption = base64.b64encode(figure.svg.encode()).decode(), escape(figure.caption)
    image = f'<img src="data:image/svg+xml;base64,{address}" alt="{caption}" style="background:white">'
    return f"<figure>{image}<figcaption>{caption}</figcaption></figure>"
