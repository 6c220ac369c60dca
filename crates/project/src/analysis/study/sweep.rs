//! An analysis's outputs over ranges of its inputs.

use pilewright_engine::findings::{Rejected, Warning};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::grid::{Combine, Grid, Variation};
use super::subject::{Heard, RunStatus, Subject};
use super::{Varied, in_batches};
use crate::run::Case;

#[derive(Debug, Clone, Deserialize, JsonSchema)]
pub struct Settings {
    /// The analysis to repeat, of one pile in one borehole.
    #[schemars(extend("x-names" = "analyses"))]
    of: String,
    #[serde(flatten)]
    variation: Variation,
    /// Paths of numbers in that analysis's result.
    #[schemars(length(min = 1, max = 100))]
    outputs: Vec<String>,
}

#[derive(Debug, Clone, Serialize)]
pub struct Row {
    pub inputs: Vec<f64>,
    pub outputs: Vec<Option<f64>>,
    pub status: RunStatus,
    pub reason: Option<String>,
    /// The codes of this run's warnings.
    pub warning_codes: Vec<&'static str>,
}

#[derive(Debug, Clone, Serialize)]
pub struct Sweep {
    pub of: String,
    pub inputs: Vec<Varied>,
    pub outputs: Vec<String>,
    pub in_step: bool,
    pub rows: Vec<Row>,
}

pub fn sweep<'a>(case: &Case<'a>, settings: &'a Settings) -> Result<Sweep, Rejected> {
    let (grid, model) = (Grid::new(case, &settings.variation)?, case.model);
    let subject = Subject::one(case, &settings.of, &settings.outputs)?;
    let (mut rows, mut heard) = (Vec::<Row>::with_capacity(grid.count), Heard::default());
    let run = |index| {
        let (inputs, changed) = grid.point(model, index);
        (inputs, subject.trial(changed.as_ref()))
    };
    in_batches(&case.findings, grid.count, run, |(inputs, trial)| {
        let warning_codes = trial.warnings.iter().map(Warning::code).collect();
        heard.pass_on(&case.findings, trial.warnings);
        rows.push(Row {
            inputs,
            outputs: trial.outputs,
            status: trial.status,
            reason: trial.reason,
            warning_codes,
        });
    })?;
    let count =
        rows.iter().filter(|row| matches!(row.status, RunStatus::NotPhysical | RunStatus::NoResult)).count();
    if count > 0 {
        case.findings.warn(Warning::RunsWithoutResult { count, of: rows.len() });
    }
    if rows.len() > 1 && rows.iter().all(|row| row.status == RunStatus::Ok && row.outputs == rows[0].outputs)
    {
        case.findings.warn(Warning::NoEffect);
    }
    Ok(Sweep {
        of: settings.of.clone(),
        inputs: grid.inputs(),
        outputs: settings.outputs.clone(),
        in_step: grid.combine == Combine::InStep,
        rows,
    })
}
