//! Reads Pilewright project files and runs their analyses.
//!
//! ```
//! use pilewright_project::Project;
//!
//! let mut project = Project::parse("site.toml", r#"
//!     format = 1
//!     boreholes.BH1.layers = [{ thickness = 30, qsik = 50, qpk = 1500 }]
//!     piles.P1.segments = [{ length = 20, diameter = "600 mm" }]
//!     analyses.capacity = { type = "capacity", method = "jgj94" }
//! "#)?;
//! project.set("piles.P1.segments.0.length", "25 m")?;
//! let results = project.run()?;
//! let ultimate = results.iter().next().and_then(|result| result.number("ultimate_kN"));
//! // π·0.6·25·50 + π·0.3²·1500
//! assert_eq!(ultimate.map(f64::round), Some(2780.0));
//! # Ok::<(), pilewright_project::Error>(())
//! ```
//!
//! Inputs and results are reached by the dotted paths of the project file and of the JSON output,
//! which stay valid in every release.

mod analysis;
mod diagnostic;
mod edit;
mod import;
mod limits;
mod model;
mod note;
mod outline;
mod probe;
mod project;
mod provenance;
mod results;
mod rewrite;
mod run;
mod schema;
mod text;
mod units;

pub use diagnostic::{Diagnostic, Error};
pub use note::Warning;
pub use project::Project;
pub use results::{AnalysisResult, Results};
pub use run::Options;

/// The JSON Schema of the project file, for editors and forms.
pub fn schema() -> &'static serde_json::Value {
    schema::json()
}

/// What Pilewright's own crates share. **Not part of the offered interface.**
#[doc(hidden)]
pub mod internal {
    pub use crate::analysis::fit::{Estimate, Fit};
    pub use crate::analysis::{Analysis, Outcome, study};
    pub use crate::edit::{Action, Edit, edited};
    pub use crate::import::{ColumnUse, Decimal, Files, Glance, Pasted, Preview, Reference, Remark, Topic};
    pub use crate::model::Model;
    pub use crate::note::Note;
    pub use crate::outline::Outline;
    pub use crate::provenance::Provenance;
    pub use crate::results::{is_finite, pick};
    pub use crate::run::{Headings, Job, Observer, Progress, RowSink};
    pub use crate::schema::{Field, Quantity, Rule, reference_rule, rule};
    pub use crate::text::encoding::decode;
}
