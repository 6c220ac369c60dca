"""Results as a notebook shows them."""

import base64
from collections.abc import Iterable, Sequence
from html import escape

from ._figure import Figure

MOST_ROWS = 60


def table(headings: Sequence[str], rows: Sequence[Sequence[object]]) -> str:
    def cell(value: object) -> str:
        return "" if value is None else f"{value:.6g}" if isinstance(value, float) else str(value)

    def line(tag: str, cells: Iterable[object]) -> str:
        return "<tr>" + "".join(f"<{tag}>{escape(cell(value))}</{tag}>" for value in cells) + "</tr>"

    body = "".join(line("td", row) for row in rows[:MOST_ROWS])
    more = paragraph(f"The first {MOST_ROWS} of {len(rows)} rows are shown.") if len(rows) > MOST_ROWS else ""
    return f"<table><thead>{line('th', headings)}</thead><tbody>{body}</tbody></table>{more}"


def paragraph(text: str) -> str:
    return f"<p>{escape(text)}</p>"


def picture(figure: Figure) -> str:
    """As an image of its own, which the page's styles cannot reach, on white for dark themes."""
    address, caption = base64.b64encode(figure.svg.encode()).decode(), escape(figure.caption)
    image = f'<img src="data:image/svg+xml;base64,{address}" alt="{caption}" style="background:white">'
    return f"<figure>{image}<figcaption>{caption}</figcaption></figure>"
