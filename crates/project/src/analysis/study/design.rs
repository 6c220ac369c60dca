//! The shortest or cheapest pile that meets every limit in every borehole.
//!
//! Every candidate is tried, since a longer pile can be weaker: its tip may leave a hard layer.

use pilewright_engine::Site;
use pilewright_engine::findings::{Cause, Findings, Place, Rejected, Warning};
use pilewright_engine::ground::Borehole;
use pilewright_engine::numerics::circle_area;
use pilewright_engine::pile::Pile;
use pilewright_engine::quantity::Positive;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::grid::{Grid, Variation};
use super::subject::{Heard, RunStatus, Subject};
use super::{Varied, in_batches, refuse};
use crate::limits;
use crate::model::Model;
use crate::run::Case;

const RUNNERS_UP: usize = 5;

#[derive(Debug, Clone, Deserialize, JsonSchema)]
pub struct Limit {
    /// An analysis of the pile. The limit holds in each of its boreholes.
    #[schemars(extend("x-names" = "analyses"))]
    of: String,
    /// The path of a number in its result.
    output: String,
    /// Its least value, in the unit that ends its key.
    #[schemars(with = "Option<Positive>")]
    at_least: Option<f64>,
    /// Its greatest size, either way.
    #[schemars(with = "Option<Positive>")]
    at_most: Option<f64>,
}

#[derive(Debug, Clone, Deserialize, JsonSchema)]
pub struct Prices {
    /// For each metre of pile.
    #[schemars(with = "Option<Positive>")]
    length: Option<f64>,
    /// For each cubic metre of the segments' material.
    #[schemars(with = "Option<Positive>")]
    volume: Option<f64>,
    /// For each cubic metre of the hole drilled for a shell.
    #[schemars(with = "Option<Positive>")]
    shell: Option<f64>,
    /// For each cubic metre that an enlarged base adds.
    #[schemars(with = "Option<Positive>")]
    base: Option<f64>,
    /// For the grouted tip, and for each side grouting point.
    #[schemars(with = "Option<Positive>")]
    grouting: Option<f64>,
}

impl Prices {
    fn of(&self, pile: &Pile) -> f64 {
        let shaft = pile.outer_shape(pile.segments.len() - 1).area();
        let items = [
            (self.length, pile.length()),
            (self.volume, pile.segments.iter().map(|segment| segment.length * segment.net_area()).sum()),
            (self.shell, pile.shell.map_or(0.0, |shell| circle_area(shell.diameter) * pile.length())),
            (
                self.base,
                pile.base.map_or(0.0, |base| (circle_area(base.diameter) - shaft).max(0.0) * base.height),
            ),
            (self.grouting, f64::from(pile.grouting.tip) + pile.grouting.side_depths.len() as f64),
        ];
        items.iter().map(|(price, amount)| price.unwrap_or(0.0) * amount).sum()
    }
}

#[derive(Debug, Clone, Deserialize, JsonSchema)]
pub struct Settings {
    #[serde(flatten)]
    variation: Variation,
    /// What the pile must meet. All are analyses of the one pile that is designed.
    #[schemars(length(min = 1, max = 100))]
    limits: Vec<Limit>,
    /// Unit prices, in any one currency. Without them, the shortest pile wins.
    prices: Option<Prices>,
}

/// The limit that a candidate is nearest to, or furthest past.
#[derive(Debug, Clone, Serialize)]
pub struct Governing {
    pub of: String,
    pub output: String,
    pub borehole: Option<String>,
    pub status: RunStatus,
    pub reason: Option<String>,
    pub value: Option<f64>,
    pub limit: f64,
    /// Absent where there is no value, or no resistance.
    pub utilisation: Option<f64>,
}

#[derive(Debug, Clone, Serialize)]
pub struct Candidate {
    pub inputs: Vec<f64>,
    pub length_m: f64,
    pub cost: Option<f64>,
    pub governing: Governing,
}

impl Candidate {
    fn utilisation(&self) -> f64 {
        self.governing.utilisation.unwrap_or(f64::MAX)
    }
}

#[derive(Debug, Clone, Serialize)]
pub struct Design {
    pub designed_pile: String,
    pub inputs: Vec<Varied>,
    pub candidates: usize,
    pub feasible: usize,
    pub best: Option<Candidate>,
    pub runners_up: Vec<Candidate>,
    /// Where nothing works, the candidate that comes nearest.
    pub nearest_miss: Option<Candidate>,
}

/// The governing limit of one model, and the warnings of all its runs.
fn judge(checks: &[(&Limit, Subject)], model: &Model) -> Option<(Governing, Vec<Warning>)> {
    let mut warnings = Vec::new();
    let each = checks.iter().filter_map(|(limit, subject)| {
        let (trial, bound) = (subject.trial(Some(model)), limit.at_least.or(limit.at_most)?);
        let value = trial.outputs[0].filter(|_| trial.status == RunStatus::Ok);
        let utilisation = match limit.at_least {
            Some(_) => value.filter(|&value| value > 0.0).map(|value| bound / value),
            None => value.map(|value| value.abs() / bound),
        };
        warnings.extend(trial.warnings);
        Some(Governing {
            of: limit.of.clone(),
            output: limit.output.clone(),
            borehole: subject.job.2.map(str::to_owned),
            status: trial.status,
            reason: trial.reason,
            value,
            limit: bound,
            utilisation,
        })
    });
    let severity = |governing: &Governing| governing.utilisation.unwrap_or(f64::MAX);
    let worst = each.max_by(|first, second| severity(first).total_cmp(&severity(second)))?;
    Some((worst, warnings))
}

/// The search is drawn to a tip that barely enters a strong layer, which no capacity formula holds against it.
fn shallow_tip(pile: &Pile, borehole: &Borehole) -> Option<Warning> {
    let tip = Site::new(borehole, pile, &Findings::default()).ok()?.tip;
    let top = borehole.boundaries().filter(|&depth| depth <= tip + 1e-6).fold(0.0, f64::max);
    let embedment = (tip - top).max(0.0);
    (embedment < 2.0 * pile.tip_shape().width()).then_some(Warning::ShallowTip { embedment })
}

pub fn design<'a>(case: &Case<'a>, settings: &'a Settings) -> Result<Design, Rejected> {
    let (findings, model, grid) = (&case.findings, case.model, Grid::new(case, &settings.variation)?);
    let mut checks = Vec::new();
    for (index, limit) in settings.limits.iter().enumerate() {
        let place = Place::Entry("limits", index);
        if limit.at_least.is_some() == limit.at_most.is_some() {
            return Err(findings.reject(place, Cause::OneOf { keys: "`at_least` or `at_most`" }));
        }
        let subjects = Subject::all(case, &limit.of, std::slice::from_ref(&limit.output), place)?;
        checks.extend(subjects.into_iter().map(|subject| (limit, subject)));
    }
    let mut piles = checks.iter().filter_map(|check| check.1.job.1);
    let name = piles.next().filter(|first| piles.all(|pile| pile == *first)).ok_or_else(|| {
        refuse(
            findings,
            "limits",
            "the limits must be on analyses of one pile",
            "name the same one `pile` in each",
        )
    })?;
    let runs = grid.count * checks.len();
    if runs > limits::SAMPLES {
        let cause = format!("this asks for {runs} runs, and the limit is {}", limits::SAMPLES);
        return Err(findings
            .reject(Place::Setting("vary"), Cause::Unreadable { cause, mend: "use fewer steps".into() }));
    }
    let run = |index| {
        let (inputs, changed) = grid.point(model, index);
        let changed = changed?;
        let (pile, (governing, mut warnings)) = (changed.pile(name)?, judge(&checks, &changed)?);
        warnings.extend(checks.iter().find_map(|check| shallow_tip(pile, changed.borehole(check.1.job.2?)?)));
        let cost = settings.prices.as_ref().map(|prices| prices.of(pile));
        Some((Candidate { inputs, length_m: pile.length(), cost, governing }, warnings))
    };
    // The few best that work, or else the few nearest. Of two that cost the same, the safer comes first.
    let rank = |candidate: &Candidate| match candidate.utilisation() {
        utilisation @ ..=1.0 => (false, candidate.cost.unwrap_or(candidate.length_m), utilisation),
        utilisation => (true, utilisation, 0.0),
    };
    let (mut leaders, mut feasible, mut lost) = (Vec::<(Candidate, Vec<Warning>)>::new(), 0, 0);
    in_batches(findings, grid.count, run, |tried| {
        let Some(tried) = tried else { return lost += 1 };
        feasible += usize::from(tried.0.utilisation() <= 1.0);
        lost += usize::from(matches!(tried.0.governing.status, RunStatus::NotPhysical | RunStatus::NoResult));
        leaders.insert(leaders.partition_point(|leader| rank(&leader.0) <= rank(&tried.0)), tried);
        leaders.truncate(1 + RUNNERS_UP);
    })?;
    if let Some((_, warnings)) = leaders.first_mut() {
        Heard::default().pass_on(findings, std::mem::take(warnings));
    }
    if lost > 0 {
        findings.warn(Warning::RunsWithoutResult { count: lost, of: grid.count });
    }
    if feasible == 0 {
        findings.warn(Warning::NoDesign);
    }
    let mut leaders = leaders.into_iter().map(|leader| leader.0).take(feasible.max(1));
    let (best, nearest_miss) = if feasible > 0 { (leaders.next(), None) } else { (None, leaders.next()) };
    Ok(Design {
        designed_pile: name.to_owned(),
        inputs: grid.inputs(),
        candidates: grid.count,
        feasible,
        best,
        runners_up: leaders.collect(),
        nearest_miss,
    })
}
