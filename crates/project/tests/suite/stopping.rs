//! A run that is asked to stop ends at once, and gives no answer.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use pilewright_project::{Error, Options, Project};

use crate::support::*;

/// Stops `analysis` when it first reports progress, and gives how many more reports follow.
fn reports_after_stopping(project: &Project, analysis: &str) -> usize {
    let (flag, reports) = (Arc::new(AtomicBool::new(false)), Arc::new(AtomicUsize::new(0)));
    let (own_flag, own_reports) = (flag.clone(), reports.clone());
    let options = Options::default().only(analysis).stopped_by(flag).watched(move |share| {
        own_flag.fetch_or(share > 0.0, Ordering::Relaxed);
        own_reports.fetch_add((share > 0.0).into(), Ordering::Relaxed);
    });
    assert!(matches!(project.run_with(&options), Err(Error::Stopped)));
    reports.load(Ordering::Relaxed) - 1
}

#[test]
fn a_stopped_study_gives_no_probability() {
    let project = changed(&example("study-sweep-and-reliability"), &["analyses.risk.samples=5000000"]);
    assert_eq!(reports_after_stopping(&project, "risk"), 0);
}

#[test]
fn finite_elements_stop_at_their_next_step() {
    let project = example("continuum-ningbo-s2");
    let model = project.model().unwrap();
    let name = model.analyses.keys().find(|name| model.analysis(name).unwrap().kind() == "continuum");
    assert_eq!(reports_after_stopping(&project, name.unwrap()), 0);
}

#[test]
fn a_flag_that_is_never_set_changes_nothing() {
    let project = example("load-test-and-fit");
    let run = |set| project.run_with(&Options::default().stopped_by(Arc::new(AtomicBool::new(set))));
    assert!(matches!(run(true), Err(Error::Stopped)));
    let json = |results| serde_json::to_value(results).unwrap();
    assert_eq!(json(run(false).unwrap()), json(results(&project)));
}
