//! The analysis that a study repeats, and what one run of it gives.

use pilewright_engine::Wanted;
use pilewright_engine::findings::{Cause, Findings, Place, Rejected, Stop, Warning};
use serde::Serialize;
use serde_json::Value;

use super::refuse;
use crate::model::Model;
use crate::results::pick;
use crate::run::{Case, Job};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum RunStatus {
    Ok,
    Collapse,
    /// The inputs are impossible, or the analysis refuses them.
    NotPhysical,
    /// The solver gave up, or the result lacks an output.
    NoResult,
}

pub struct Trial {
    pub status: RunStatus,
    pub outputs: Vec<Option<f64>>,
    pub warnings: Vec<Warning>,
    /// Why it is not physical.
    pub reason: Option<String>,
}

pub struct Subject<'a> {
    pub job: Job<'a>,
    outputs: &'a [String],
    /// Every step of the outputs' paths, so that no other curve or profile is worked out.
    keys: Vec<String>,
    stop: Stop,
}

/// Whether the load case that `output` lies in has collapsed; for another output, whether any has.
fn collapses(result: &Value, output: &str) -> bool {
    let own = output.strip_prefix("cases.").and_then(|rest| rest.split('.').next()?.parse::<usize>().ok());
    let mut cases = result["cases"].as_array().into_iter().flatten().enumerate();
    cases.any(|(index, case)| own.is_none_or(|own| own == index) && case["status"] == "collapse")
}

impl<'a> Subject<'a> {
    /// One for each pile and borehole of the analysis `of`, each tried on the project as it stands.
    pub fn all(
        case: &Case<'a>,
        of: &str,
        outputs: &'a [String],
        place: Place,
    ) -> Result<Vec<Self>, Rejected> {
        let reject =
            |cause, mend: &str| case.findings.reject(place, Cause::Unreadable { cause, mend: mend.into() });
        let jobs = match case.model.analysis(of) {
            Some(analysis) if !analysis.repeats_another() => case.jobs_of(of),
            _ => Vec::new(),
        };
        if jobs.is_empty() {
            let mend = "name an analysis of this project that runs, and is not a study or a fit";
            return Err(reject(format!("`{of}` cannot be studied"), mend));
        }
        let keys: Vec<String> = outputs.iter().flat_map(|path| path.split('.')).map(str::to_owned).collect();
        let subject = |job| {
            let subject = Self { job, outputs, keys: keys.clone(), stop: case.findings.stop().clone() };
            let result = subject.run(case.model).0.map_err(|(_, reason)| {
                reject(
                    format!("`{of}` does not run as it stands: {}", reason.unwrap_or("no answer".into())),
                    "run it alone, and mend it first",
                )
            })?;
            let is_known = |path: &&String| match pick(&result, path) {
                Some(value) => value.is_number() || value.is_null(),
                None => collapses(&result, path),
            };
            match outputs.iter().find(|path| !is_known(path)) {
                Some(path) => Err(reject(
                    format!("`{of}` gives no number `{path}`"),
                    "--format csv lists every path of its result",
                )),
                None => Ok(subject),
            }
        };
        jobs.into_iter().map(subject).collect()
    }

    pub fn one(case: &Case<'a>, of: &str, outputs: &'a [String]) -> Result<Self, Rejected> {
        let mut all = Self::all(case, of, outputs, Place::Setting("of"))?;
        all.pop().filter(|_| all.is_empty()).ok_or_else(|| {
            refuse(
                &case.findings,
                "of",
                "this study takes one pile in one borehole",
                "name one of each in the analysis studied",
            )
        })
    }

    #[expect(clippy::type_complexity, reason = "it is taken apart at once")]
    fn run(&self, model: &Model) -> (Result<Value, (RunStatus, Option<String>)>, Vec<Warning>) {
        let (name, pile, borehole) = self.job;
        let case = Case {
            model,
            name,
            pile,
            borehole,
            findings: Findings::watched(None, self.stop.clone()),
            wanted: Wanted::Keys(&self.keys),
        };
        let outcome = model
            .analysis(name)
            .filter(|_| !self.stop.is_set())
            .and_then(|analysis| analysis.run(&case).ok());
        let gave_up = case.findings.gave_up();
        let (problems, warnings) = case.findings.into_parts();
        let result = match (outcome, problems.first()) {
            (_, Some(problem)) => {
                Err((RunStatus::NotPhysical, problem.cause.to_string().lines().next().map(str::to_owned)))
            }
            (Some(outcome), _) if !gave_up => {
                serde_json::to_value(outcome).map_err(|_| (RunStatus::NoResult, None))
            }
            _ => Err((RunStatus::NoResult, None)),
        };
        (result, warnings)
    }

    /// `model` is absent where its inputs were impossible.
    pub fn trial(&self, model: Option<&Model>) -> Trial {
        let impossible =
            || (Err((RunStatus::NotPhysical, Some("an input is impossible".into()))), Vec::new());
        let (result, warnings) = model.map_or_else(impossible, |model| self.run(model));
        match result {
            Err((status, reason)) => {
                Trial { status, outputs: vec![None; self.outputs.len()], warnings: Vec::new(), reason }
            }
            Ok(result) => {
                let outputs: Vec<Option<f64>> =
                    self.outputs.iter().map(|path| pick(&result, path)?.as_f64()).collect();
                let status = if self.outputs.iter().any(|path| collapses(&result, path)) {
                    RunStatus::Collapse
                } else if outputs.contains(&None) {
                    RunStatus::NoResult
                } else {
                    RunStatus::Ok
                };
                Trial { status, outputs, warnings, reason: None }
            }
        }
    }
}

/// Passes on the first warning of each kind that a study's runs give.
#[derive(Default)]
pub struct Heard(Vec<&'static str>);

impl Heard {
    pub fn pass_on(&mut self, findings: &Findings, warnings: Vec<Warning>) {
        let known = self.0.len();
        for warning in warnings {
            if !self.0[..known].contains(&warning.code()) {
                self.0.push(warning.code());
                findings.warn(warning);
            }
        }
    }
}
