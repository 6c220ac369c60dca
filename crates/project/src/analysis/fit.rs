//! Adjusts inputs until an axial or a lateral analysis meets its measurements.

use std::sync::atomic::{AtomicUsize, Ordering};

use pilewright_engine::findings::{Cause, Findings, Place, Rejected, Warning};
use pilewright_engine::load_test::measured::{Comparison, ForceComparison};
use pilewright_engine::numerics::least_squares::{Minimum, solve_normal};
use rayon::prelude::*;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::input::{Amount, Input};
use super::subject::Repeat;
use super::variant::Variant;
use super::{Names, Outcome};
use crate::model::Model;
use crate::run::{Case, Job, Progress};

/// Searches besides that from the project's own values, since a misfit can have several minima.
const FURTHER_STARTS: u32 = 5;
/// Two parameters whose errors are this closely tied cannot be told apart.
const INSEPARABLE: f64 = 0.98;

#[derive(Debug, Clone, Deserialize, JsonSchema)]
pub struct Parameter {
    /// The input's path, or a list of paths that take one value.
    path: Names,
    /// Its least value, in the input's own kind of unit.
    min: Amount,
    /// Its greatest value.
    max: Amount,
    /// Whether the parameter is a factor on the inputs' present values. The bounds are then on that factor.
    #[schemars(extend("default" = false))]
    factor: bool,
}

#[derive(Debug, Clone, Deserialize, JsonSchema)]
pub struct Settings {
    /// The axial or lateral analysis to fit, which has the `measured` points.
    #[schemars(extend("x-names" = "analyses"))]
    pub of: String,
    /// What to adjust.
    #[schemars(length(min = 1, max = 30))]
    parameters: Vec<Parameter>,
}

#[derive(Debug, Clone, Serialize)]
pub struct Estimate {
    pub paths: Vec<String>,
    pub factor: bool,
    /// That of the values here: the input's base unit, or none for a factor.
    pub unit: String,
    pub initial: f64,
    pub value: f64,
    /// Absent where the data cannot give one.
    pub standard_error: Option<f64>,
    pub at_bound: bool,
}

/// An input's new value, in its base unit; both ends where it changes through a layer.
#[derive(Debug, Clone, Serialize)]
pub struct Fitted {
    pub path: String,
    pub values: Vec<f64>,
    pub unit: String,
}

#[derive(Debug, Clone, Serialize)]
pub struct Fit {
    pub of: String,
    pub points: usize,
    /// The root mean square of the misses, each over the largest measured value of its kind.
    pub misfit: f64,
    pub initial_misfit: f64,
    pub identifiable: bool,
    pub parameters: Vec<Estimate>,
    pub correlations: Vec<Vec<f64>>,
    pub fitted: Vec<Fitted>,
    pub measured: Vec<Comparison>,
    pub measured_forces: Vec<ForceComparison>,
}

/// A parameter as a place from 0 to 1 between its bounds, even in the logarithm where they are positive.
struct Axis {
    inputs: Vec<Input>,
    bounds: [f64; 2],
    factor: bool,
}

impl Axis {
    fn new(model: &Model, job: Job, parameter: &Parameter) -> Result<Self, Cause> {
        let paths = match &parameter.path {
            Names::One(path) => std::slice::from_ref(path),
            Names::Several(paths) => paths,
        };
        let find = |path: &String| {
            let input = Input::find(model, &[job], path)?.continuous()?;
            if input.values.is_empty() {
                return Err(Cause::NoSuchInput { path: path.clone() });
            }
            Ok(input)
        };
        let inputs: Vec<Input> = paths.iter().map(find).collect::<Result<_, _>>()?;
        if !parameter.factor
            && inputs.iter().any(|input| input.values.len() > 1 || input.unit() != inputs[0].unit())
        {
            return Err(Cause::Rule {
                rule: "one value cannot stand for a [top, bottom], or for inputs of different units",
                mend: "set `factor = true`",
            });
        }
        let bound = |amount: &Amount| match parameter.factor {
            true => amount.plain().ok_or(Cause::Rule {
                rule: "a factor's bounds are plain numbers",
                mend: "leave the unit out",
            }),
            false => amount.of(&inputs[0]),
        };
        let bounds = [bound(&parameter.min)?, bound(&parameter.max)?];
        if bounds[0] >= bounds[1] {
            return Err(Cause::Rule { rule: "`min` is not below `max`", mend: "give a range" });
        }
        Ok(Self { inputs, bounds, factor: parameter.factor })
    }

    fn value(&self, place: f64) -> f64 {
        let [low, high] = self.bounds;
        if low > 0.0 { low * (high / low).powf(place) } else { low + (high - low) * place }.clamp(low, high)
    }

    fn initial(&self) -> f64 {
        if self.factor { 1.0 } else { self.inputs[0].values[0] }
    }

    fn start(&self) -> f64 {
        let ([low, high], value) = (self.bounds, self.initial().clamp(self.bounds[0], self.bounds[1]));
        if low > 0.0 { (value / low).ln() / (high / low).ln() } else { (value - low) / (high - low) }
    }

    fn changes(&self, place: f64) -> impl Iterator<Item = (&Input, Vec<f64>)> {
        let value = self.value(place);
        self.inputs.iter().map(move |input| {
            (input, input.values.iter().map(|own| if self.factor { own * value } else { value }).collect())
        })
    }
}

type Measurements = (Vec<Comparison>, Vec<ForceComparison>);

fn measurements(outcome: Outcome) -> Option<Measurements> {
    match outcome {
        Outcome::Axial(axial) => Some((axial.measured, axial.measured_forces)),
        Outcome::Lateral(lateral) => Some((lateral.measured, Vec::new())),
        _ => None,
    }
}

/// An axial curve is compared in load at each settlement, which stays sharp on a plunge; a lateral one in deflection.
fn misses((curve, forces): &Measurements, axial: bool) -> Vec<f64> {
    let largest =
        |size: fn(&Comparison) -> f64| curve.iter().map(|point| size(point).abs()).fold(1e-9, f64::max);
    let (load, movement) = (
        forces.iter().map(|row| row.load_kN).fold(largest(|point| point.load_kN), f64::max),
        largest(|point| point.movement_mm),
    );
    // A pile that has failed carries nothing, and has moved far.
    let of_curve = curve.iter().map(|point| match axial {
        true => (point.computed_kN.unwrap_or(0.0) - point.load_kN) / load,
        false => point
            .computed_mm
            .map_or(10.0, |computed| ((computed - point.movement_mm) / movement).clamp(-10.0, 10.0)),
    });
    of_curve.chain(forces.iter().map(|row| (row.computed_kN.unwrap_or(0.0) - row.force_kN) / load)).collect()
}

/// The standard errors of the places, and their correlations, from the misfit's slopes at its minimum.
fn uncertainty(best: &Minimum, slopes: &[Vec<f64>]) -> (Vec<Option<f64>>, Vec<Vec<f64>>) {
    let count = slopes.len();
    let scale =
        slopes.iter().map(|column| column.iter().map(|slope| slope * slope).sum()).fold(1e-300, f64::max);
    let unit = |row: usize| (0..count).map(|column| f64::from(row == column)).collect::<Vec<f64>>();
    // The slight ridge turns a combination that the data cannot see into a huge error, and not a failure.
    let inverse: Vec<Vec<f64>> = (0..count)
        .map(|row| solve_normal(slopes, |_, _| 1e-12 * scale, unit(row)).unwrap_or_else(|| unit(row)))
        .collect();
    let variance = best
        .residuals
        .len()
        .checked_sub(count)
        .filter(|&spare| spare > 0)
        .map(|spare| best.cost() / spare as f64);
    let errors = (0..count).map(|row| {
        variance
            .filter(|_| inverse[row][row] * scale < 1e9)
            .map(|variance| (variance * inverse[row][row]).sqrt())
    });
    let correlation = |row: usize, column: usize| {
        (inverse[row][column] / (inverse[row][row] * inverse[column][column]).sqrt()).clamp(-1.0, 1.0)
    };
    (
        errors.collect(),
        (0..count).map(|row| (0..count).map(|column| correlation(row, column)).collect()).collect(),
    )
}

fn judge(
    findings: &Findings,
    estimates: &[Estimate],
    errors: &[Option<f64>],
    correlations: &[Vec<f64>],
) -> bool {
    let mut identifiable = true;
    for (index, estimate) in estimates.iter().enumerate() {
        let partner = (0..index).find(|&other| correlations[index][other].abs() > INSEPARABLE);
        // Two standard errors either way would span most of the bounds, or reach zero.
        let vague = errors[index].is_none_or(|error| error > 0.2)
            || estimate.standard_error.is_some_and(|error| error > 0.5 * estimate.value.abs());
        if let Some(other) = partner {
            findings.warn(Warning::Inseparable { first: other + 1, second: index + 1 });
        }
        if vague {
            findings.warn(Warning::Undetermined { parameter: index + 1 });
        }
        if estimate.at_bound {
            findings.warn(Warning::AtBound { parameter: index + 1 });
        }
        identifiable &= partner.is_none() && !vague;
    }
    identifiable
}

pub fn fit(case: &Case, settings: &Settings) -> Result<Fit, Rejected> {
    let findings = &case.findings;
    let refuse = |rule, mend| findings.reject(Place::Setting("of"), Cause::Rule { rule, mend });
    let (axial, job) = match (case.model.analysis(&settings.of), case.jobs_of(&settings.of).as_slice()) {
        (Some(analysis), &[job]) if matches!(analysis.kind(), "axial" | "lateral") => {
            (analysis.kind() == "axial", job)
        }
        _ => {
            return Err(refuse(
                "`of` must name an axial or a lateral analysis of one pile in one borehole",
                "give such an analysis's name",
            ));
        }
    };
    let repeat = Repeat::new(case, job, vec!["measured".into()]);
    let measure = |model: &Model| measurements(repeat.run(model).ok()?.0);
    let axis = |(index, parameter)| {
        Axis::new(case.model, job, parameter)
            .map_err(|cause| findings.reject(Place::Entry("parameters", index), cause))
    };
    let axes: Vec<Axis> = settings
        .parameters
        .iter()
        .enumerate()
        .map(axis)
        .collect::<Vec<_>>()
        .into_iter()
        .collect::<Result<_, _>>()?;
    let initial = misses(
        &measure(case.model)
            .ok_or_else(|| refuse("the analysis to fit does not run", "run it alone, and mend it first"))?,
        axial,
    );
    if initial.len() < axes.len() {
        return Err(refuse(
            "the analysis has fewer `measured` points of first loading than there are parameters",
            "add points, or fit fewer parameters",
        ));
    }
    let model = case.model;
    let measure_at = |point: &[f64]| {
        let mut variant = Variant::of_inputs(model, axes.iter().flat_map(|axis| &axis.inputs));
        let changes = axes.iter().zip(point).flat_map(|(axis, &place)| axis.changes(place));
        for (change, (input, values)) in changes.enumerate() {
            variant.set(change, &input.written(&values).ok()?).ok()?;
        }
        measure(variant.model().ok()?)
    };
    let residuals = |point: &[f64]| Some(misses(&measure_at(point)?, axial));
    // Multiples of unrelated roots spread the starts evenly, with no seed to choose.
    let start = |number: u32| -> Vec<f64> {
        let spread = |index: usize| (0.5 + f64::from(number) * (2.0 + index as f64).powf(0.37)).fract();
        axes.iter()
            .enumerate()
            .map(|(index, axis)| if number == 0 { axis.start() } else { 0.1 + 0.8 * spread(index) })
            .collect()
    };
    let (audience, own, searched) = (case.audience, case.job(), AtomicUsize::new(0));
    let report =
        |count: usize| audience.report(own, Progress::Share(count as f64 / f64::from(FURTHER_STARTS + 1)));
    report(0);
    let search = |number| {
        let minimum = Minimum::from(start(number), &residuals);
        report(searched.fetch_add(1, Ordering::Relaxed) + 1);
        minimum
    };
    let minima: Vec<Minimum> = (0..=FURTHER_STARTS).into_par_iter().filter_map(search).collect();
    findings.unless_stopped()?;
    // Another start must be clearly better, so that what the data cannot see stays as it was given.
    let best = minima
        .into_iter()
        .reduce(|best, other| if other.cost() < 0.99 * best.cost() - 1e-12 { other } else { best });
    let best = best.ok_or_else(|| {
        refuse("the analysis runs nowhere within the bounds", "narrow the bounds to possible values")
    })?;
    let (errors, correlations) = uncertainty(&best, &best.slopes(&residuals));
    let estimate = |((axis, &place), error): ((&Axis, &f64), &Option<f64>)| {
        let (low, high) = ((place - 1e-4).max(0.0), (place + 1e-4).min(1.0));
        Estimate {
            paths: axis.inputs.iter().map(|input| input.path.to_string()).collect(),
            factor: axis.factor,
            unit: if axis.factor { String::new() } else { axis.inputs[0].unit().into() },
            initial: axis.initial(),
            value: axis.value(place),
            standard_error: error.map(|error| error * (axis.value(high) - axis.value(low)) / (high - low)),
            at_bound: !(1e-4..=1.0 - 1e-4).contains(&place),
        }
    };
    let parameters: Vec<Estimate> = axes.iter().zip(&best.point).zip(&errors).map(estimate).collect();
    let changes = axes.iter().zip(&best.point).flat_map(|(axis, &place)| axis.changes(place));
    let (measured, measured_forces) = measure_at(&best.point).ok_or_else(|| findings.give_up())?;
    let root_mean_square =
        |misses: &[f64]| (misses.iter().map(|miss| miss * miss).sum::<f64>() / misses.len() as f64).sqrt();
    let misfit = root_mean_square(&best.residuals);
    if misfit > 0.05 {
        findings.warn(Warning::PoorFit { percent: 100.0 * misfit });
    }
    Ok(Fit {
        of: settings.of.clone(),
        points: initial.len(),
        misfit,
        initial_misfit: root_mean_square(&initial),
        identifiable: judge(findings, &parameters, &errors, &correlations),
        parameters,
        correlations,
        fitted: changes
            .map(|(input, values)| Fitted { path: input.path.to_string(), values, unit: input.unit().into() })
            .collect(),
        measured,
        measured_forces,
    })
}
