"""Exceptions and warnings. Each passes all its arguments to its base, so that it pickles."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Diagnostic:
    """One error in the input: what is wrong, how to mend it, and where it is."""

    message: str
    help: str
    path: str | None
    file: str | None
    line: int | None


class PilewrightError(Exception):
    """The base of Pilewright's exceptions."""

    def __str__(self) -> str:
        return str(self.args[0]) if self.args else ""


class InputError(PilewrightError, ValueError):
    """The input is at fault. `diagnostics` has every error that was found."""

    def __init__(self, message: str, diagnostics: Iterable[Diagnostic]) -> None:
        self.diagnostics = tuple(diagnostics)
        super().__init__(message, self.diagnostics)


class NoAnswerError(PilewrightError):
    """The input was accepted, but `analysis` reached no answer."""

    def __init__(self, message: str, analysis: str) -> None:
        self.analysis = analysis
        super().__init__(message, analysis)


class ResultWarning(UserWarning):
    """What the signer of a result should know. Match it by `code`, since `message` may be reworded."""

    def __init__(self, message: str, code: str) -> None:
        self.message = message
        self.code = code
        super().__init__(message, code)

    def __str__(self) -> str:
        return self.message
