//! A project's errors as the package's exceptions.

use pilewright_project::{Diagnostic, Error};
use pyo3::prelude::*;

pub fn exception(py: Python<'_>, error: &Error) -> PyErr {
    let make = || {
        let classes = py.import("pilewright._errors")?;
        let diagnostic = |own: &Diagnostic| {
            classes
                .call_method1("Diagnostic", (own.message(), own.help(), own.path(), own.file(), own.line()))
        };
        match error {
            Error::Input(diagnostics) => {
                let diagnostics: Vec<_> = diagnostics.iter().map(diagnostic).collect::<PyResult<_>>()?;
                classes.call_method1("InputError", (error.to_string(), diagnostics))
            }
            Error::NoAnswer { analysis, .. } => {
                classes.call_method1("NoAnswerError", (error.to_string(), analysis))
            }
            _ => classes.call_method1("PilewrightError", (error.to_string(),)),
        }
    };
    make().map_or_else(|failure| failure, PyErr::from_value)
}

/// Does a project's work while other Python threads run.
pub fn released<Out: Send>(
    py: Python<'_>,
    work: impl FnOnce() -> Result<Out, Error> + Send,
) -> PyResult<Out> {
    py.detach(work).map_err(|error| exception(py, &error))
}
