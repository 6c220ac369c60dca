//! Analyses that run another one many times, with its inputs varied.

pub mod design;
mod form;
mod grid;
mod random;
pub mod reliability;
mod subject;
pub mod sweep;

use std::fmt;

use pilewright_engine::findings::{Cause, Findings, Place, Rejected};
use rayon::prelude::*;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
pub use subject::RunStatus;

use super::variant::Input;
use crate::model::Model;
use crate::text::Path;

/// Runs between reports of progress. It bounds the memory too.
const BATCH: usize = 4096;

// A value whose unit is known only once its path has been followed.
#[derive(Debug, Clone, Deserialize, JsonSchema)]
#[schemars(extend("type" = ["string", "number"]))]
#[serde(transparent)]
pub struct Amount(String);

impl Amount {
    fn of(&self, input: &Input) -> Result<f64, Cause> {
        let reading = input.quantity.read_text(&input.path.to_string(), &self.0).into_result();
        reading.map_err(|complaint| Cause::Unreadable { cause: complaint.message, mend: complaint.help })
    }
}

/// An input's path and the unit of its values in the result.
#[derive(Debug, Clone, Serialize)]
pub struct Varied {
    pub path: String,
    pub unit: String,
}

impl From<&Input> for Varied {
    fn from(input: &Input) -> Self {
        Self { path: input.path.to_string(), unit: input.quantity.unit_name.clone() }
    }
}

impl fmt::Display for Varied {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if self.unit.is_empty() {
            out.write_str(&self.path)
        } else {
            write!(out, "{} ({})", self.path, self.unit)
        }
    }
}

fn single_input(model: &Model, path: &str) -> Result<Input, Cause> {
    let input =
        Input::find(model, Path::parse(path)).ok_or_else(|| Cause::NoSuchInput { path: path.into() })?;
    if input.values.len() > 1 {
        return Err(Cause::Unreadable {
            cause: format!("`{path}` has a top and a bottom value"),
            mend: format!("vary `{path}.0` and `{path}.1`"),
        });
    }
    Ok(input)
}

fn refuse(findings: &Findings, key: &'static str, rule: &'static str, mend: &'static str) -> Rejected {
    findings.reject(Place::Setting(key), Cause::Rule { rule, mend })
}

/// Runs on every core, and hands the results over in order, so that the number of cores changes nothing.
fn in_batches<Out: Send>(
    findings: &Findings,
    count: usize,
    run: impl Fn(usize) -> Out + Sync + Send,
    mut take: impl FnMut(Out),
) -> Result<(), Rejected> {
    let stop = findings.stop();
    for start in (0..count).step_by(BATCH) {
        let end = count.min(start + BATCH);
        let batch: Option<Vec<Out>> =
            (start..end).into_par_iter().map(|index| (!stop.is_set()).then(|| run(index))).collect();
        findings.unless_stopped()?;
        batch.into_iter().flatten().for_each(&mut take);
        findings.progress(end as f64 / count as f64);
    }
    Ok(())
}
