//! The compiled part of the Python package. **It is internal**: `pilewright/` holds the interface.

mod errors;
mod project;
mod run;
mod values;

use pyo3::prelude::*;

#[pymodule]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add("VERSION", env!("CARGO_PKG_VERSION"))?;
    module.add_class::<project::Project>()?;
    module.add_class::<run::Run>()?;
    module.add_function(wrap_pyfunction!(values::project_text, module)?)
}
