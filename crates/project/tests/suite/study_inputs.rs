//! What a study can vary, what it can repeat, and what it warns of.

use std::f64::consts::PI;

use pilewright_project::internal::{is_finite, pick};
use pilewright_project::{Options, Project};
use serde_json::Value;

use crate::study::*;
use crate::support::*;

fn rows(result: &Value) -> &Vec<Value> {
    result["rows"].as_array().unwrap()
}

#[test]
fn one_sweep_gives_the_published_study_of_the_shells_diameter() {
    let result = named(&example("axial-pgpn-72m"), "diameter-study");
    // Zhou et al. (2017), Table 3.
    for (row, [load, settlement]) in
        [[10956.0, 59.53], [12292.0, 52.53], [13181.0, 49.33]].into_iter().enumerate()
    {
        assert_near(&result, &format!("rows.{row}.outputs.0"), load, 0.015);
        assert_near(&result, &format!("rows.{row}.outputs.1"), settlement, 0.04);
    }
}

/// A variant is reused from run to run, and must keep nothing of the run before, even an impossible one.
#[test]
fn each_row_is_what_the_project_gives_with_those_inputs_set() {
    let vary = [
        ("boreholes.api-sand.water_depth", "[0, 3]"),
        ("piles.tube.segments.0.wall", "[0.02, '600 mm', 0.03]"),
        ("materials.steel.modulus", "['100 GPa', '210 GPa']"),
        ("analyses.api-sand.loads.1.shear", "[300, 400]"),
        ("boreholes.api-sand.layers.0.phi", "[31, 37.5]"),
        // The project leaves this one out.
        ("piles.tube.head_depth", "[-1, 0.5]"),
    ];
    let (base, output) = (example("lateral-steel-tube"), "cases.1.head_deflection_mm");
    let table = vary.map(|(path, values)| format!("'{path}' = {values}")).join(", ");
    let sweep = format!(
        "analyses.all={{ type = 'sweep', of = 'api-sand', outputs = ['{output}'], vary = {{ {table} }} }}"
    );
    let result = named(&changed(&base, &[&sweep]), "all");
    assert_eq!(rows(&result).len(), 96);
    for row in rows(&result) {
        let mut project = base.clone();
        for (index, (path, _)) in vary.iter().enumerate() {
            let unit = result["inputs"][index]["unit"].as_str().unwrap();
            project.set(path, &format!("{} {unit}", row["inputs"][index])).unwrap();
        }
        match project.run_with(&Options::default().only("api-sand")) {
            Ok(alone) => assert_eq!(&row["outputs"][0], at(&alone.iter().next().unwrap().to_json(), output)),
            Err(error) => assert_eq!(row["reason"], error.diagnostics()[0].message()),
        }
    }
}

#[test]
fn a_stratum_varies_in_every_layer_that_takes_it() {
    let site = changed(
        &sweep("vary.'strata.0.qsik' = [20, 70]"),
        &[
            "strata=[{ stratum = '1', qsik = 50, qpk = 1500 }, { stratum = '2', qsik = 9 }]",
            "boreholes.B.layers=[{ stratum = '1', thickness = 5 }, { stratum = '1', thickness = 5, qsik = 33 }, { stratum = '1', thickness = 20 }]",
        ],
    );
    assert_near(
        &named(&site, "study"),
        "rows.1.outputs.0",
        PI * 0.6 * (15.0 * 70.0 + 5.0 * 33.0) + TIP * 1500.0,
        1e-12,
    );
    assert_refused(&changed(&site, &["analyses.study.vary={ 'strata.1.qsik' = [20] }"]), &["no layer"]);
}

#[test]
fn a_layers_own_varied_value_wins_over_its_stratums() {
    let ground = [
        "strata=[{ stratum = '1', qsik = 50, qpk = 1500 }]",
        "boreholes.B.layers=[{ stratum = '1', thickness = 5 }, { stratum = '1', thickness = 25 }]",
    ];
    let (own, shared) = (format!("{FRICTION} = [20]"), "'strata.0.qsik' = [70]");
    let capacity = PI * 0.6 * (5.0 * 20.0 + 15.0 * 70.0) + TIP * 1500.0;
    for vary in [format!("vary = {{ {own}, {shared} }}"), format!("vary = {{ {shared}, {own} }}")] {
        assert_near(&named(&changed(&sweep(&vary), &ground), "study"), "rows.0.outputs.0", capacity, 1e-12);
    }
    let outer = format!(
        "analyses.outer={{ type = 'sweep', of = 'study', outputs = ['rows.0.outputs.0'], vary = {{ {own} }} }}"
    );
    let nested = changed(&changed(&sweep(&format!("vary.{shared}")), &ground), &[&outer]);
    assert_near(&named(&nested, "outer"), "rows.0.outputs.0", capacity, 1e-12);
}

#[test]
fn an_input_that_the_analysis_cannot_use_is_refused() {
    let others = [
        "piles.Q={ segments = [{ length = 20, diameter = 0.6 }] }",
        "boreholes.C={ layers = [{ thickness = 30, qsik = 50, qpk = 1500 }] }",
        "analyses.capacity={ type = 'capacity', method = 'jgj94', pile = 'P', borehole = 'B' }",
    ];
    for (path, words) in [
        ("piles.Q.segments.0.length", "not of pile Q"),
        ("boreholes.C.layers.0.qsik", "not of borehole C"),
        ("analyses.capacity.eta1", "analyses.capacity.eta1"),
    ] {
        let vary = format!("vary = {{ {LENGTH} = [10, 20], '{path}' = [1, 1.2] }}");
        assert_refused(&changed(&sweep(&vary), &others), &[words]);
    }
}

#[test]
fn an_unusual_value_warns_in_a_study_as_in_the_project() {
    let swept = |values: &str| named(&sweep(&format!("vary.{FRICTION} = {values}")), "study");
    assert!(warns(&swept("[50, '3 MPa']"), "unusual-value") && !warns(&swept("[50, 60]"), "unusual-value"));
    let random =
        format!("samples = 10\nrandom.{FRICTION} = {{ distribution = 'normal', mean = '3 MPa', cov = 0.1 }}");
    assert!(warns(&named(&risk(&random), "study"), "unusual-value"));
}

#[test]
fn a_count_varies_in_whole_steps() {
    let bars = "bars = { count = 8, diameter = '20 mm', circle_diameter = 0.5, material = 'HRB400' }";
    let counted = |values: &str| {
        let study = study(&format!(
            "type = 'sweep'\nof = 'bend'\noutputs = ['peak_moment_kNm']\nvary.'piles.P.segments.0.bars.count' = {values}"
        ));
        let pile = format!("piles.P.segments=[{{ length = 20, diameter = 0.6, material = 'C30', {bars} }}]");
        changed(&study, &[&pile, "analyses.bend={ type = 'section' }"])
    };
    let project = counted("{ from = 8, to = 16, steps = 3 }");
    let alone = named(&changed(&project, &["piles.P.segments.0.bars.count=12"]), "bend");
    assert_near(&named(&project, "study"), "rows.1.outputs.0", number(&alone, "peak_moment_kNm"), 1e-12);
    assert_refused(&counted("{ from = 8, to = 16, steps = 4 }"), &["fall between"]);
    assert_refused(&counted("[8.5]"), &["whole number"]);
}

fn index_by_length(outer: &str) -> Project {
    changed(&both_normal("method = 'form'"), &[&format!("analyses.outer={{ {outer} }}")])
}

#[test]
fn a_study_can_repeat_a_study() {
    // The outer study moves the mean of an input that the inner one makes uncertain.
    let vary = format!("vary = {{ {LENGTH} = [15, 25], {FRICTION} = [40, 60] }}");
    let project =
        index_by_length(&format!("type = 'sweep', of = 'study', outputs = ['reliability_index'], {vary}"));
    let exact = |length: f64, friction: f64| {
        let (shaft, tip) = (PI * 0.6 * length * friction, TIP * 1500.0);
        (shaft + tip - 1600.0) / (0.2 * shaft.hypot(tip))
    };
    for row in rows(&named(&project, "outer")) {
        assert_near(row, "outputs.0", exact(number(row, "inputs.0"), number(row, "inputs.1")), 1e-6);
    }
    let third =
        format!("analyses.third={{ type = 'sweep', of = 'outer', outputs = ['rows.0.outputs.0'], {vary} }}");
    assert_refused(&changed(&project, &[&third]), &["study of a study"]);

    let limits = "limits = [{ of = 'study', output = 'reliability_index', at_least = 2.5 }]";
    let design = index_by_length(&format!(
        "type = 'design', {limits}, vary.{LENGTH} = {{ from = 10, to = 29, steps = 20 }}"
    ));
    let shortest = (10..30).map(f64::from).find(|&length| exact(length, 50.0) >= 2.5).unwrap();
    assert_eq!(number(&named(&design, "outer"), "best.length_m"), shortest);
}

#[test]
fn absurd_sizes_are_refused_with_their_count() {
    let outer = format!(
        "analyses.outer={{ type = 'sweep', of = 'study', outputs = ['failures'], vary.{LENGTH} = {{ from = 10, to = 20, steps = 1000 }} }}"
    );
    assert_refused(&changed(&both_normal("samples = 90000000"), &[&outer]), &["90000000000 runs"]);
    let by_elements =
        changed(&both_normal("samples = 200000"), &["analyses.capacity={ type = 'continuum' }"]);
    assert_refused(&by_elements, &["200000 runs by finite elements"]);
}

#[test]
fn an_error_elsewhere_is_reported_without_a_studys_runs() {
    let project = changed(&both_normal("samples = 1000"), &["piles.P.instalation=bored"]);
    let options = Options::default().watched(|share| assert_eq!(share, 0.0));
    assert!(project.run_with(&options).unwrap_err().to_string().contains("did you mean `installation`"));
}

#[test]
fn a_study_or_a_fit_run_alone_warns_of_the_inputs_beneath_it() {
    let odd = "boreholes.B.layers.0.qsik=2.5 MPa";
    assert!(warns(
        &named(&changed(&sweep(&format!("vary.{LENGTH} = [10, 20]")), &[odd]), "study"),
        "unusual-value"
    ));
    let fit = example("load-test-and-fit");
    let borehole = fit.model().unwrap().boreholes.keys().next().unwrap().clone();
    let odd = format!("boreholes.{borehole}.layers.0.qsik_precast=2.5 MPa");
    assert!(!warns(&named(&fit, "fit"), "unusual-value"));
    assert!(warns(&named(&changed(&fit, &[&odd]), "fit"), "unusual-value"));
}

#[test]
fn a_number_is_read_from_a_result_as_from_its_json() {
    fn paths(path: String, value: &Value, found: &mut Vec<String>) {
        let children: Vec<(String, &Value)> = match value {
            Value::Object(table) => table.iter().map(|(key, inner)| (key.clone(), inner)).collect(),
            Value::Array(items) => {
                items.iter().take(3).enumerate().map(|(place, inner)| (place.to_string(), inner)).collect()
            }
            _ => Vec::new(),
        };
        children.into_iter().for_each(|(step, inner)| paths(format!("{path}.{step}"), inner, found));
        found.extend([format!("{path}.nothing"), format!("{path}.99999"), path]);
    }
    for name in
        ["lateral-cracked-pipe-pile", "capacity-taizhou-sz4", "axial-softening-base", "composite-cfg-gravel"]
    {
        for result in &results(&example(name)) {
            let (json, mut found) = (result.to_json(), Vec::new());
            paths(String::new(), &json, &mut found);
            for path in found.iter().map(|path| path.trim_start_matches('.')) {
                assert_eq!(result.number(path), pick(&json, path).and_then(Value::as_f64), "{name}: {path}");
            }
        }
    }
    assert!(is_finite(&[None, Some(1.0)]) && !is_finite(&[None, Some(f64::NAN)]));
}
