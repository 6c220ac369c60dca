//! A project that never changes, with all that is needed to make it again elsewhere.

use std::collections::{BTreeMap, HashSet};
use std::ffi::OsString;
use std::path::{Path, PathBuf};

use pilewright_project::Error;
use pilewright_project::internal::Files;
use pyo3::prelude::*;

use crate::errors::released;
use crate::values::value_text;

/// Each input's path, and its value as in a file.
type Changes = Vec<(String, String)>;
/// The name, the text, the folder, the changes and the table files.
type Parts = (String, String, OsString, Changes, BTreeMap<String, Vec<u8>>);

#[pyclass(frozen, module = "pilewright._native")]
#[derive(Clone)]
pub struct Project {
    pub inner: pilewright_project::Project,
    #[pyo3(get)]
    pub name: String,
    folder: PathBuf,
    /// All of them, in order, since a later one may rest on an earlier.
    changes: Changes,
    files: Files,
}

impl Project {
    fn of(inner: pilewright_project::Project, name: String, folder: PathBuf, files: Files) -> Self {
        Self { inner: inner.with_files(files.clone()), name, folder, changes: Vec::new(), files }
    }

    fn files_in(folder: &Path) -> Files {
        Files::beside(&folder.join("project"))
    }

    fn with(mut self, changes: Changes) -> Result<Self, Error> {
        for (path, value) in changes {
            self.inner.set(&path, &value)?;
            self.changes.push((path, value));
        }
        Ok(self)
    }

    /// The last change of each path.
    pub fn standing_changes(&self) -> Changes {
        let mut seen = HashSet::new();
        let mut last: Changes =
            self.changes.iter().rev().filter(|(path, _)| seen.insert(path)).cloned().collect();
        last.reverse();
        last
    }

    /// Reads the table files that are not yet held. Their errors are reported when the project is run.
    fn with_tables(self) -> Self {
        self.inner.provenance();
        self
    }
}

#[pymethods]
impl Project {
    #[new]
    fn new(py: Python<'_>, parts: Parts) -> PyResult<Self> {
        let (name, text, folder, changes, tables) = parts;
        released(py, || {
            let (folder, is_fresh) = (PathBuf::from(folder), tables.is_empty());
            let files = Self::files_in(&folder)
                .carrying(tables.into_iter().map(|(name, bytes)| (name, bytes.into())).collect());
            let project = Self::of(pilewright_project::Project::parse(&name, &text)?, name, folder, files)
                .with(changes)?;
            Ok(if is_fresh { project.with_tables() } else { project })
        })
    }

    /// `folder` is that of `path`, in full, so that a change of the working folder does not matter.
    #[staticmethod]
    fn open(py: Python<'_>, path: PathBuf, folder: PathBuf) -> PyResult<Self> {
        released(py, || {
            let (inner, files) = (pilewright_project::Project::open(&path)?, Self::files_in(&folder));
            Ok(Self::of(inner, path.display().to_string(), folder, files.carrying(BTreeMap::new()))
                .with_tables())
        })
    }

    fn parts(&self) -> Parts {
        let tables = self.files.carried().into_iter().map(|(name, bytes)| (name, bytes.to_vec())).collect();
        (
            self.name.clone(),
            self.inner.text().into(),
            self.folder.clone().into(),
            self.changes.clone(),
            tables,
        )
    }

    fn changed(&self, py: Python<'_>, changes: Vec<(String, Bound<'_, PyAny>)>) -> PyResult<Self> {
        let written = |(path, value): (String, _)| value_text(&value, &path).map(|text| (path, text));
        let changes: Changes = changes.into_iter().map(written).collect::<PyResult<_>>()?;
        released(py, || {
            let may_name_file = changes.iter().any(|(_, value)| value.parse::<f64>().is_err());
            // A file that only the copy names must not join this project's own.
            let files = self.files.clone().carrying(self.files.carried());
            let own = self.clone();
            let project = Self { inner: own.inner.with_files(files.clone()), files, ..own }.with(changes)?;
            Ok(if may_name_file { project.with_tables() } else { project })
        })
    }

    /// The input at `path` in base units, as JSON.
    fn input(&self, py: Python<'_>, path: &str) -> PyResult<Option<String>> {
        released(py, || Ok(self.inner.model()?.input(path).map(ToString::to_string)))
    }

    /// The files that an output must not replace.
    fn sources(&self, py: Python<'_>) -> Vec<PathBuf> {
        let own = Path::new(&self.name).file_name().map(|name| self.folder.join(name));
        py.detach(|| self.inner.provenance().files.into_iter().chain(own).collect())
    }
}
