//! Python's values as the text of a project, so that errors can show where they are.

use std::path::PathBuf;

use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyByteArray, PyBytes, PyFloat, PyInt, PyMapping, PySequence, PyString};
use toml::{Table, Value};

/// Far deeper than any input; a list that holds itself stops here.
const DEEPEST: usize = 30;

fn child(path: &str, step: impl std::fmt::Display) -> String {
    if path.is_empty() { step.to_string() } else { format!("{path}.{step}") }
}

/// A key whose value is `None` is left out.
fn table(mapping: &Bound<'_, PyMapping>, path: &str, depth: usize) -> PyResult<Table> {
    let mut table = Table::new();
    for item in mapping.items()? {
        let (key, inner): (Bound<PyAny>, Bound<PyAny>) = item.extract()?;
        // Boreholes and piles are often numbered.
        let key = key.str()?.to_string();
        let path = child(path, &key);
        if !inner.is_none() && table.insert(key, convert(&inner, &path, depth + 1)?).is_some() {
            return Err(PyValueError::new_err(format!("`{path}` is given twice")));
        }
    }
    Ok(table)
}

fn convert(value: &Bound<'_, PyAny>, path: &str, depth: usize) -> PyResult<Value> {
    if depth > DEEPEST {
        return Err(PyValueError::new_err(format!("`{path}` is nested deeper than any input")));
    }
    let is_bytes = value.is_instance_of::<PyBytes>() || value.is_instance_of::<PyByteArray>();
    if value.is_instance_of::<PyBool>() {
        Ok(Value::Boolean(value.extract()?))
    } else if value.is_instance_of::<PyInt>() {
        value.extract().map(Value::Integer).or_else(|_| value.extract().map(Value::Float))
    } else if value.is_instance_of::<PyFloat>() {
        Ok(Value::Float(value.extract()?))
    } else if value.is_instance_of::<PyString>() {
        Ok(Value::String(value.extract()?))
    } else if let Ok(mapping) = value.cast::<PyMapping>() {
        table(mapping, path, depth).map(Value::Table)
    } else if value.hasattr("tolist")? && !value.hasattr("units")? && !value.hasattr("unit")? {
        // NumPy's scalars and arrays, and a pandas series. A quantity would lose its unit this way.
        convert(&value.call_method0("tolist")?, path, depth + 1)
    } else if value.hasattr("__fspath__")? {
        Ok(Value::String(value.extract::<PathBuf>()?.display().to_string()))
    } else if value.cast::<PySequence>().is_ok() && !is_bytes {
        let item = |(index, item): (usize, PyResult<_>)| convert(&item?, &child(path, index), depth + 1);
        value.try_iter()?.enumerate().map(item).collect::<PyResult<_>>().map(Value::Array)
    } else {
        let kind = value.get_type().name()?;
        let mend = "give a number, text such as \"800 mm\", True or False, a list or a dict";
        Err(PyTypeError::new_err(format!("`{path}` cannot be a {kind}; {mend}")))
    }
}

/// The value of `path`, as it would be written in a file.
pub fn value_text(value: &Bound<'_, PyAny>, path: &str) -> PyResult<String> {
    Ok(convert(value, path, 0)?.to_string())
}

#[pyfunction]
pub fn project_text(inputs: &Bound<'_, PyMapping>) -> PyResult<String> {
    toml::to_string(&table(inputs, "", 0)?).map_err(|error| PyValueError::new_err(error.to_string()))
}
