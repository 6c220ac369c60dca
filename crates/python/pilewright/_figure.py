"""A drawing of a result."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Figure:
    """A figure, which a notebook shows. `svg` is the text of an SVG file."""

    caption: str
    svg: str = field(repr=False)

    def _repr_svg_(self) -> str:
        return self.svg
