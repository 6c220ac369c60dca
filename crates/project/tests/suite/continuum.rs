//! Finite elements against limit loads that are known exactly.

use std::f64::consts::PI;

use pilewright_project::Project;

use crate::support::*;

fn in_clay(segment: &str, settings: &str) -> Project {
    project(&format!(
        r#"
        materials.rigid = {{ type = "elastic", modulus = "1e6 GPa" }}
        boreholes.B.layers = [{{ thickness = 200, unit_weight = 18, su = 50, youngs_modulus = "50 MPa" }}]
        piles.P.segments = [{{ {segment} }}]
        analyses.A = {{ type = "continuum", {settings} }}
        "#
    ))
}

fn pile(mesh: &str) -> Project {
    in_clay(r#"length = 15, diameter = 0.8, material = "C30""#, &format!(r#"r_inter = 0.7, mesh = "{mesh}""#))
}

#[test]
fn a_circular_footing_meets_the_exact_bearing_factors() {
    for (roughness, factor) in [(0, 5.69), (1, 6.05)] {
        let footing = r#"length = 0.01, diameter = 5, material = "rigid""#;
        let result = first(&in_clay(footing, &format!("rigid_head = true, r_inter = {roughness}")));
        assert_eq!(result["ending"], "plateau");
        assert_near(&result, "ultimate_kN", factor * 50.0 * PI * 2.5 * 2.5, 0.03);
    }
}

#[test]
fn an_undrained_shaft_slips_at_its_reduced_strength() {
    assert_near(&first(&pile("coarse")), "last.interfaces.0.shear_kN", 0.7 * 50.0 * PI * 0.8 * 15.0, 0.03);
}

#[test]
fn the_normal_and_fine_meshes_agree() {
    assert_near(&first(&pile("normal")), "ultimate_kN", number(&first(&pile("fine")), "ultimate_kN"), 0.03);
}

#[test]
fn a_load_beyond_the_plateau_is_a_collapse_with_no_settlement() {
    let footing = r#"length = 0.01, diameter = 5, material = "rigid""#;
    let result = first(&in_clay(footing, "rigid_head = true, r_inter = 1, loads = [3000, 12000]"));
    assert_near(&result, "cases.0.load_kN", 3000.0, 0.002);
    assert_eq!(at(&result, "cases.1.status"), "collapse");
    assert!(result["cases"][1]["head_settlement_mm"].is_null());
}

#[test]
fn clay_does_not_hang_on_the_top_of_an_enlarged_base() {
    let plain =
        in_clay(r#"length = 8, diameter = 0.8, material = "C30""#, r#"r_inter = 0.5, mesh = "coarse""#);
    let result = first(&changed(&plain, &["piles.P.base={ diameter = 2, height = 1 }"]));
    // What neither the shaft nor the tip takes acts on the ledge, which can at most shed its overburden.
    let [head, shaft, tip] =
        ["load_kN", "interfaces.0.shear_kN", "tip_load_kN"].map(|key| number(&result["last"], key));
    approx::assert_relative_eq!(head - shaft - tip, 18.0 * 7.0 * PI * (1.0 - 0.16), max_relative = 0.05);
}

#[test]
fn a_run_cut_short_and_a_weak_lower_segment_are_both_flagged() {
    assert!(warns(&first(&changed(&pile("coarse"), &["analyses.A.max_settlement=1 mm"])), "still-rising"));
    let segments = r#"length = 1, diameter = 0.8, material = "C80" }, { length = 14, diameter = 0.8, wall = 0.02, material = "C30""#;
    assert!(warns(&first(&in_clay(segments, r#"r_inter = 1, mesh = "coarse""#)), "crushes-first"));
}

/// A soft base adds almost nothing just after the shaft slips, yet goes on to take more than the slipping load.
#[test]
fn a_slipping_shaft_over_a_soft_base_is_no_plateau() {
    let layers = r#"boreholes.B.layers=[
        { thickness = 25, unit_weight = 18, su = 100, youngs_modulus = "200 MPa" },
        { thickness = 100, unit_weight = 18, su = 80, youngs_modulus = "5 MPa" }]"#;
    let shaft = 0.7 * 100.0 * PI * 0.8 * 25.0;
    // Less than half of the base's 9·su.
    let load = shaft + 4.0 * 80.0 * PI * 0.16;
    let settings = format!(r#"r_inter = 0.7, mesh = "coarse", loads = [{load}]"#);
    let result =
        first(&changed(&in_clay(r#"length = 25, diameter = 0.8, material = "C50""#, &settings), &[layers]));
    assert_eq!(at(&result, "cases.0.status"), "ok");
}

/// It stands on rock, in slurry, and so is an unconfined specimen whose tip never moves.
#[test]
fn a_column_of_cemented_soil_fails_at_its_unconfined_strength() {
    let column =
        in_clay(r#"length = 6, diameter = 0.5, material = "rigid""#, r#"r_inter = 1, mesh = "coarse""#);
    let material =
        r#"materials.rigid={ type = "cemented-soil", cohesion = 200, phi = 30, modulus = "150 MPa" }"#;
    let layers = r#"boreholes.B.layers=[
        { thickness = 6, unit_weight = 18, su = "0.5 kPa", youngs_modulus = "0.1 MPa" },
        { thickness = 30, unit_weight = 24, su = "2 MPa", youngs_modulus = "2 GPa" }]"#;
    let unconfined = 2.0 * 200.0 * 3.0_f64.sqrt() * PI * 0.25 * 0.25;
    assert_near(&first(&changed(&column, &[material, layers])), "ultimate_kN", unconfined, 0.03);
}

fn cell(depth: f64, head: f64, soil: &str) -> Project {
    project(&format!(
        r#"
        materials.gravel = {{ type = "granular", phi = 40, poisson = 0.3, modulus = "60 MPa" }}
        boreholes.B.layers = [{{ thickness = {depth}, unit_weight = 18, youngs_modulus = "3 MPa", {soil} }}]
        piles.P = {{ head_depth = {head}, segments = [{{ length = 8, diameter = 0.8, material = "gravel" }}] }}
        [analyses.A]
        type = "continuum"
        mesh = "coarse"
        r_inter = 1
        domain.depth = {depth}
        unit_cell = {{ replacement_ratio = 0.2, pressure = 100 }}
        "#
    ))
}

#[test]
fn soil_that_is_dug_out_does_not_confine_a_unit_cell() {
    let soil = "phi = 25, cohesion = 5, poisson = 0.3";
    let [shallow, deep] = [cell(12.0, 0.0, soil), cell(18.0, 6.0, soil)].map(|project| first(&project));
    for key in ["stress_ratio", "settlement_mm"] {
        assert_near(&deep, key, number(&shallow, key), 0.02);
    }
}

#[test]
fn a_cohesion_that_is_left_out_is_flagged_except_in_sand() {
    let is_flagged = |soil: &str| {
        warns(&first(&cell(12.0, 0.0, &format!("phi = 25, poisson = 0.3, {soil}"))), "no-cohesion")
    };
    assert!(is_flagged("soil = 'clay'") && !is_flagged("soil = 'sand'") && !is_flagged("cohesion = 0"));
}

/// Soil that dilates less than its friction would magnify any difference in rounding.
#[test]
fn the_number_of_cores_changes_nothing() {
    let sand = "boreholes.B.layers=[{ thickness = 40, unit_weight = 19, cohesion = 2, phi = 33, youngs_modulus = 3e4, poisson = 0.3 }]";
    let project = changed(&pile("coarse"), &[sand, "analyses.A.max_settlement=15 mm"]);
    let on = |cores| {
        rayon::ThreadPoolBuilder::new().num_threads(cores).build().unwrap().install(|| first(&project))
    };
    assert!(on(1) == on(3));
}
