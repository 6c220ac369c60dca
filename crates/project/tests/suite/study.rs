//! Studies of a pile whose capacity is linear in its inputs, against closed forms and brute force.

use std::f64::consts::PI;

use pilewright_project::Project;
use serde_json::Value;

use crate::support::*;

pub const FRICTION: &str = "'boreholes.B.layers.0.qsik'";
pub const BEARING: &str = "'boreholes.B.layers.0.qpk'";
pub const LENGTH: &str = "'piles.P.segments.0.length'";
/// The capacity is these times qsik and qpk.
pub const SHAFT: f64 = PI * 0.6 * 20.0;
pub const TIP: f64 = PI * 0.09;

pub fn study(settings: &str) -> Project {
    project(&format!(
        "boreholes.B.layers = [{{ thickness = 30, qsik = 50, qpk = 1500 }}]
         piles.P.segments = [{{ length = 20, diameter = 0.6 }}]
         analyses.capacity = {{ type = 'capacity', method = 'jgj94', borehole = '*' }}
         [analyses.study]
         {settings}"
    ))
}

pub fn risk(rest: &str) -> Project {
    study(&format!(
        "type = 'reliability'\nof = 'capacity'\nfailure = {{ output = 'ultimate_kN', below = 1600 }}\n{rest}"
    ))
}

pub fn both_normal(rest: &str) -> Project {
    risk(&format!(
        "{rest}\nrandom.{FRICTION} = {{ distribution = 'normal', cov = 0.2 }}\nrandom.{BEARING} = {{ distribution = 'normal', cov = 0.2 }}"
    ))
}

pub fn sweep(vary: &str) -> Project {
    study(&format!("type = 'sweep'\nof = 'capacity'\noutputs = ['ultimate_kN']\n{vary}"))
}

#[test]
fn a_sweep_runs_on_a_grid_or_in_step_and_keeps_its_impossible_rows() {
    let grid = sweep(&format!(
        "vary = {{ {LENGTH} = ['1000 cm', 40], {FRICTION} = {{ from = 20, to = 60, steps = 2 }} }}"
    ));
    let result = named(&grid, "study");
    assert_near(&result, "rows.1.outputs.0", 0.5 * SHAFT * 60.0 + TIP * 1500.0, 1e-12);
    assert_eq!(at(&result, "rows.3.status"), "not-physical");
    assert!(at(&result, "rows.3.outputs.0").is_null() && warns(&result, "runs-without-result"));
    let in_step = named(&changed(&grid, &["analyses.study.combine=in-step"]), "study");
    assert_eq!(at(&in_step, "rows.1.inputs"), &serde_json::json!([40.0, 60.0]));
}

#[test]
fn studies_refuse_what_cannot_be_meant() {
    let good = sweep(&format!("vary.{LENGTH} = [10, 20]"));
    assert_refused(
        &changed(&good, &["analyses.study.outputs=['ultimate']"]),
        &["no number `ultimate`", "did you mean `ultimate_kN`"],
    );
    assert_refused(&changed(&good, &["analyses.study.of=study"]), &["cannot be studied"]);
    assert_refused(&sweep(&format!("vary.{LENGTH} = ['3 kPa']")), &["3 kPa"]);
    let huge = "{ from = 10, to = 20, steps = 100000 }";
    assert_refused(
        &sweep(&format!("vary = {{ {LENGTH} = {huge}, {FRICTION} = {huge} }}")),
        &["10000000000 runs"],
    );
    assert_refused(&risk(&format!("random.{FRICTION}.distribution = 'normal'")), &["no scatter"]);
}

#[test]
fn form_meets_the_exact_index_of_a_linear_limit() {
    let [first, second] = [SHAFT * 10.0, TIP * 300.0];
    for coefficient in [0.0, 0.6, 1.0] {
        let settings = format!(
            "method = 'form'\ncorrelations = [{{ between = [{FRICTION}, {BEARING}], coefficient = {coefficient} }}]"
        );
        let result = named(&both_normal(&settings), "study");
        let deviation = (first * first + second * second + 2.0 * coefficient * first * second).sqrt();
        assert_near(&result, "reliability_index", (SHAFT * 50.0 + TIP * 1500.0 - 1600.0) / deviation, 1e-6);
        assert_near(&result, "inputs.0.sensitivity", (first + coefficient * second) / deviation, 1e-6);
    }
}

#[test]
fn each_distribution_gives_its_own_tail() {
    // The pile fails below this friction, 31.19 kPa.
    let least = (1600.0 - TIP * 1500.0) / SHAFT;
    let form =
        |given: &str| named(&risk(&format!("method = 'form'\nrandom.{FRICTION} = {{ {given} }}")), "study");
    let variance = 1.09_f64.ln();
    let index = ((50.0 / least).ln() - 0.5 * variance) / variance.sqrt();
    assert_near(&form("distribution = 'lognormal', cov = 0.3"), "reliability_index", index, 1e-4);
    assert_near(
        &form("distribution = 'uniform', min = 30, max = 70"),
        "failure_probability",
        (least - 30.0) / 40.0,
        1e-3,
    );
    // Cutting off the upper half doubles Φ(−1.881) = 0.02999.
    assert_near(&form("distribution = 'normal', cov = 0.2, max = 50"), "failure_probability", 0.05998, 2e-3);
}

#[test]
fn a_seed_gives_one_result_on_any_number_of_cores() {
    let on = |cores: usize| -> Value {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(cores).build().unwrap();
        pool.install(|| named(&both_normal("samples = 5000"), "study"))
    };
    let result = on(1);
    assert_eq!(result, on(3));
    // Φ(−709.1/386.4)
    assert!((number(&result, "interval.0")..number(&result, "interval.1")).contains(&0.0333));
    assert_near(&result, "percentiles.3.value", SHAFT * 50.0 + TIP * 1500.0, 0.01);
}

#[test]
fn impossible_samples_are_counted_and_widen_the_interval() {
    let result = named(
        &risk(&format!("samples = 4000\nrandom.{BEARING} = {{ distribution = 'normal', cov = 1 }}")),
        "study",
    );
    // Φ(−1) of them are negative, and none of the rest fails.
    assert_near(&result, "not_physical", 0.1587 * 4000.0, 0.1);
    assert!(number(&result, "interval.1") > 0.14 && result["reliability_index"].is_null());
    assert!(warns(&result, "runs-without-result") && warns(&result, "few-failures"));
}

#[test]
fn a_collapse_is_a_failure() {
    let axial = "analyses.capacity={ type = 'axial', base.model = 'none', loads = [1600] }";
    let project = changed(
        &risk(&format!(
            "samples = 1000\nrandom.{FRICTION} = {{ distribution = 'uniform', min = 30, max = 70 }}"
        )),
        &[
            axial,
            "piles.P.segments.0.material=C30",
            "boreholes.B.layers.0={ thickness = 60, qsik = 50, shear_modulus = 2e4, poisson = 0.3, tz.model = 'hyperbolic' }",
            "analyses.study.failure={ output = 'cases.0.head_settlement_mm', above = 1e6 }",
        ],
    );
    assert_near(&named(&project, "study"), "failure_probability", (1600.0 / SHAFT - 30.0) / 40.0, 0.15);
}

/// The friction alone gives β = 1.45; the other input acts only where the pile meets the second layer.
fn form_over_two_layers(thickness: f64, lower: &str) -> Project {
    let random = format!(
        "method = 'form'
         random.{FRICTION} = {{ distribution = 'normal', cov = 0.15 }}
         random.'boreholes.B.layers.0.thickness' = {{ distribution = 'normal', cov = 0.2 }}"
    );
    let layers = format!(
        "boreholes.B.layers=[{{ thickness = {thickness}, qsik = 50, qpk = 1500 }}, {{ thickness = 30, {lower} }}]"
    );
    changed(&risk(&random), &[&layers, "analyses.study.failure.below=1900"])
}

#[test]
fn form_refuses_a_likelier_failure_beyond_a_jump() {
    // At 0.45 deviations the tip is in the soft layer, and the capacity falls to 1899 kN.
    let near =
        changed(&form_over_two_layers(22.0, "qsik = 50, qpk = 50"), &["analyses.study.failure.below=2000"]);
    assert_refused(&near, &["would miss a likelier failure"]);
    // At 2.5 deviations, that is beyond the nearest failure.
    let index = (SHAFT * 50.0 + TIP * 1500.0 - 1900.0) / (SHAFT * 7.5);
    let far = named(&form_over_two_layers(40.0, "qsik = 50, qpk = 50"), "study");
    assert_near(&far, "reliability_index", index, 1e-6);
}

#[test]
fn form_finds_a_nearer_mode_that_is_flat_at_the_mean() {
    // For each thickness under 20 m, the friction at which the pile fails.
    let distance = |step: u32| {
        let thickness = 10.0 + 0.001 * f64::from(step);
        let friction = ((1900.0 - TIP * 1500.0) / (PI * 0.6) - (20.0 - thickness)) / thickness;
        ((thickness - 20.5) / 4.1).hypot((friction - 50.0) / 7.5)
    };
    let index = (0..10_000).map(distance).fold(f64::MAX, f64::min);
    let result = named(&form_over_two_layers(20.5, "qsik = 1, qpk = 1500"), "study");
    assert_near(&result, "reliability_index", index, 1e-3);
}

#[test]
fn a_load_above_the_ultimate_one_of_finite_elements_is_a_collapse() {
    // Twice what the shaft and a base of 9·su can carry.
    let load = 2.0 * 50.0 * PI * 0.6 * (5.0 + 9.0 * 0.15);
    let project = changed(
        &sweep(&format!("vary.'analyses.capacity.loads.0' = [{load}]")),
        &[
            "analyses.capacity={ type = 'continuum', mesh = 'coarse', r_inter = 1, max_settlement = '10 mm', loads = [100] }",
            "piles.P.segments=[{ length = 5, diameter = 0.6, material = 'C30' }]",
            "boreholes.B.layers=[{ thickness = 60, unit_weight = 18, su = 50, youngs_modulus = '50 MPa' }]",
            "analyses.study.outputs=['cases.0.head_settlement_mm']",
        ],
    );
    assert_eq!(at(&named(&project, "study"), "rows.0.status"), "collapse");
}

#[test]
fn a_limit_that_the_outputs_sign_keeps_from_failing_is_flagged() {
    let is_flagged = |shear: f64| {
        let project = project(&format!(
            "boreholes.B.layers = [{{ thickness = 40, py = {{ model = 'linear', modulus = 1e4 }} }}]
             piles.P.segments = [{{ length = 30, diameter = 0.6, flexural_rigidity = 2e5 }}]
             analyses.push = {{ type = 'lateral', loads = [{{ shear = {shear} }}] }}
             [analyses.study]
             type = 'reliability'
             of = 'push'
             samples = 100
             failure = {{ output = 'cases.0.head_deflection_mm', above = 7 }}
             random.'boreholes.B.layers.0.py.modulus' = {{ distribution = 'lognormal', cov = 0.3 }}"
        ));
        warns(&named(&project, "study"), "limit-of-other-sign")
    };
    assert!(is_flagged(-100.0) && !is_flagged(100.0));
}
