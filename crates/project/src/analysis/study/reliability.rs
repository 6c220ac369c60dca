//! The probability that an output passes its limit.

use indexmap::IndexMap;
use pilewright_engine::findings::{Cause, Place, Rejected, Warning};
use pilewright_engine::quantity::Number;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::form::nearest_failure;
use super::random::{Correlation, Space, Uncertain, draw, probability, score};
use super::subject::{Heard, RunStatus, Subject};
use super::{Varied, in_batches, refuse};
use crate::limits;
use crate::run::Case;

/// The outputs kept for percentiles and sensitivities, so that memory does not grow with the samples.
const KEPT: usize = 100_000;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Method {
    MonteCarlo,
    Form,
}

#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
pub struct Failure {
    /// The path of a number in the result.
    pub output: String,
    /// It fails below this, in the unit that ends its key.
    #[schemars(with = "Option<Number>")]
    pub below: Option<f64>,
    /// It fails above this.
    #[schemars(with = "Option<Number>")]
    pub above: Option<f64>,
}

#[derive(Debug, Clone, Deserialize, JsonSchema)]
pub struct Settings {
    /// The analysis to repeat, of one pile in one borehole.
    #[schemars(extend("x-names" = "analyses"))]
    of: String,
    /// By sampling, or by the first-order reliability method.
    #[schemars(extend("default" = "monte-carlo"))]
    method: Method,
    /// How many samples.
    #[schemars(range(min = 10, max = limits::SAMPLES), extend("default" = 10_000, "x-only" = {"method": ["monte-carlo"]}))]
    samples: usize,
    /// The same seed gives the same samples.
    #[schemars(extend("default" = 1, "x-only" = {"method": ["monte-carlo"]}))]
    seed: u64,
    /// What counts as failure, besides collapse.
    failure: Failure,
    /// For each uncertain input's path, in quotes: its distribution.
    #[schemars(with = "std::collections::BTreeMap<String, Uncertain>", extend("maxProperties" = limits::VARIED))]
    random: IndexMap<String, Uncertain>,
    /// Pairs of inputs that vary together. All others are independent.
    #[schemars(extend("default" = []))]
    correlations: Vec<Correlation>,
}

#[derive(Debug, Clone, Serialize)]
pub struct Influence {
    #[serde(flatten)]
    pub input: Varied,
    /// The correlation of its normal score with the output.
    pub sensitivity: Option<f64>,
    /// By FORM, its value at the likeliest failure.
    pub design_value: Option<f64>,
}

#[derive(Debug, Clone, Serialize)]
pub struct Percentile {
    pub percent: f64,
    pub value: f64,
}

#[derive(Debug, Clone, Serialize)]
pub struct Bar {
    pub from: f64,
    pub to: f64,
    pub count: usize,
}

fn histogram(sorted: &[f64]) -> Vec<Bar> {
    const BARS: u32 = 40;
    let [least, .., most] = *sorted else { return Vec::new() };
    let edge = |bar: u32| least + (most - least) * f64::from(bar) / f64::from(BARS);
    let below = |bar: u32| {
        if bar == BARS { sorted.len() } else { sorted.partition_point(|&value| value < edge(bar)) }
    };
    (0..BARS)
        .filter(|_| most > least)
        .map(|bar| Bar { from: edge(bar), to: edge(bar + 1), count: below(bar + 1) - below(bar) })
        .collect()
}

#[derive(Debug, Clone, Default, Serialize)]
pub struct Sampled {
    pub samples: usize,
    /// With the collapses.
    pub failures: usize,
    pub collapses: usize,
    pub not_physical: usize,
    pub no_result: usize,
    /// At 95%. The upper end counts every sample without a result as a failure.
    pub interval: [f64; 2],
    pub percentiles: Vec<Percentile>,
    pub histogram: Vec<Bar>,
}

#[derive(Debug, Clone, Serialize)]
pub struct Reliability {
    pub of: String,
    pub method: Method,
    pub failure: Failure,
    pub failure_probability: f64,
    /// Absent where no sample fails, or all do.
    pub reliability_index: Option<f64>,
    #[serde(flatten)]
    pub sampled: Option<Sampled>,
    pub inputs: Vec<Influence>,
}

/// Wilson's bound at 95%: the lower for a `side` of −1, and the upper for 1.
fn bound(failures: usize, samples: usize, side: f64) -> f64 {
    let (failures, samples, score) = (failures as f64, samples as f64, score(0.975));
    let spread = score * (failures * (samples - failures) / samples + 0.25 * score * score).sqrt();
    ((failures + 0.5 * score * score + side * spread) / (samples + score * score)).clamp(0.0, 1.0)
}

fn correlation(first: &[f64], second: &[f64]) -> Option<f64> {
    use statrs::statistics::Statistics;
    let spread = Some(first.std_dev() * second.std_dev()).filter(|&spread| spread > 0.0)?;
    Some(first.covariance(second) / spread)
}

struct Problem<'a> {
    case: &'a Case<'a>,
    settings: &'a Settings,
    subject: Subject<'a>,
    space: Space,
    limit: f64,
    /// 1 where a greater output is safer, else −1.
    sign: f64,
}

impl Problem<'_> {
    fn result(&self, failure_probability: f64, influence: impl Fn(usize) -> [Option<f64>; 2]) -> Reliability {
        let input = |(index, variable): (usize, &super::random::Variable)| {
            let [sensitivity, design_value] = influence(index);
            Influence { input: Varied::from(&variable.input), sensitivity, design_value }
        };
        Reliability {
            of: self.settings.of.clone(),
            method: self.settings.method,
            failure: self.settings.failure.clone(),
            failure_probability,
            reliability_index: (failure_probability > 0.0 && failure_probability < 1.0)
                .then(|| -score(failure_probability)),
            sampled: None,
            inputs: self.space.variables.iter().enumerate().map(input).collect(),
        }
    }

    fn by_form(&self) -> Result<Reliability, Rejected> {
        let (space, findings) = (&self.space, &self.case.findings);
        let trial =
            |point: &[f64]| self.subject.trial(space.model(self.case.model, &space.scores(point)).as_ref());
        let margin = |point: &[f64]| {
            let trial = trial(point);
            trial.outputs[0]
                .filter(|_| trial.status == RunStatus::Ok)
                .map(|output| self.sign * (output - self.limit))
        };
        let nearest = nearest_failure(space.variables.len(), margin).ok_or_else(|| {
            let rule = "FORM finds no point of failure: the output is flat, jumps or has no value on the way";
            refuse(findings, "method", rule, "use `monte-carlo`")
        })?;
        Heard::default().pass_on(findings, trial(&nearest.point).warnings);
        let (sensitivities, values) =
            (space.scores(&nearest.direction), space.values(&space.scores(&nearest.point)));
        let result = self.result(probability(-nearest.index), |index| {
            [Some(self.sign * sensitivities[index]), Some(values[index])]
        });
        Ok(Reliability { reliability_index: Some(nearest.index), ..result })
    }

    fn by_sampling(&self) -> Result<Reliability, Rejected> {
        let Self { space, subject, settings, .. } = self;
        let (findings, model, count) = (&self.case.findings, self.case.model, space.variables.len());
        let run = |sample: usize| {
            let independent: Vec<f64> =
                (0..count).map(|index| draw(settings.seed, (sample * count + index) as u64)).collect();
            let scores = space.scores(&independent);
            (subject.trial(space.model(model, &scores).as_ref()), scores)
        };
        let (mut tally, mut heard) =
            (Sampled { samples: settings.samples, ..Sampled::default() }, Heard::default());
        let (mut outputs, mut columns) = (Vec::new(), vec![Vec::new(); count]);
        in_batches(findings, settings.samples, run, |(trial, scores)| {
            heard.pass_on(findings, trial.warnings);
            match (trial.status, trial.outputs[0]) {
                (RunStatus::Ok, Some(output)) => {
                    tally.failures += usize::from(self.sign * (output - self.limit) < 0.0);
                    if outputs.len() < KEPT {
                        outputs.push(output);
                        columns.iter_mut().zip(scores).for_each(|(column, score)| column.push(score));
                    }
                }
                (RunStatus::Collapse, _) => tally.collapses += 1,
                (RunStatus::NotPhysical, _) => tally.not_physical += 1,
                _ => tally.no_result += 1,
            }
        })?;
        tally.failures += tally.collapses;
        let (lost, samples) = (tally.not_physical + tally.no_result, settings.samples);
        if lost == samples {
            return Err(refuse(
                findings,
                "random",
                "no sample gives a result",
                "check the means, and bound the inputs",
            ));
        }
        if lost > 0 {
            findings.warn(Warning::RunsWithoutResult { count: lost, of: samples });
        }
        if tally.failures < 25 {
            findings.warn(Warning::FewFailures { count: tally.failures });
        }
        if outputs.len() > 1 && tally.collapses == 0 && outputs.iter().all(|&output| output == outputs[0]) {
            findings.warn(Warning::NoEffect);
        }
        tally.interval = [bound(tally.failures, samples, -1.0), bound(tally.failures + lost, samples, 1.0)];
        let result = self.result(tally.failures as f64 / (samples - lost) as f64, |index| {
            [correlation(&columns[index], &outputs), None]
        });
        outputs.sort_by(f64::total_cmp);
        let percentile = |percent: f64| {
            Some(Percentile {
                percent,
                value: *outputs.get((0.01 * percent * outputs.len() as f64) as usize)?,
            })
        };
        tally.percentiles =
            [1.0, 5.0, 25.0, 50.0, 75.0, 95.0, 99.0].into_iter().filter_map(percentile).collect();
        tally.histogram = histogram(&outputs);
        Ok(Reliability { sampled: Some(tally), ..result })
    }
}

pub fn assess<'a>(case: &'a Case<'a>, settings: &'a Settings) -> Result<Reliability, Rejected> {
    let (limit, sign) = match (settings.failure.below, settings.failure.above) {
        (Some(limit), None) => (limit, 1.0),
        (None, Some(limit)) => (limit, -1.0),
        _ => {
            return Err(case
                .findings
                .reject(Place::Setting("failure"), Cause::OneOf { keys: "`below` or `above`" }));
        }
    };
    let space = Space::new(case, &settings.random, &settings.correlations)?;
    let subject = Subject::one(case, &settings.of, std::slice::from_ref(&settings.failure.output))?;
    let problem = Problem { case, settings, subject, space, limit, sign };
    match settings.method {
        Method::MonteCarlo => problem.by_sampling(),
        Method::Form => problem.by_form(),
    }
}
