"""Design and check pile foundations.

Inputs and results are reached by the dotted paths of the project file and of the JSON output.
A bare number is in m, kN, kPa or degrees, and a result's key ends in its unit.
"""

from ._errors import Diagnostic, InputError, NoAnswerError, PilewrightError, ResultWarning
from ._figure import Figure
from ._native import VERSION as _VERSION
from ._project import Project
from ._result import Result
from ._results import Results

__version__: str = _VERSION

__all__ = [
    "Diagnostic",
    "Figure",
    "InputError",
    "NoAnswerError",
    "PilewrightError",
    "Project",
    "Result",
    "ResultWarning",
    "Results",
]

# A pickle names its classes by their module, and only this one is public.
for _name in __all__:
    globals()[_name].__module__ = __name__
