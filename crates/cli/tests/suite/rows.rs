//! A study's rows as they finish, and what Ctrl-C leaves.

use std::f64::consts::PI;
use std::fs;
use std::path::Path;

use crate::support::*;

const STUDIES: &str = "study-sweep-and-reliability.toml";

/// Each line's cells, after the header.
fn cells(text: &str) -> Vec<Vec<&str>> {
    assert!(text.ends_with('\n'));
    text.lines().skip(1).map(|line| line.split(',').collect()).collect()
}

fn streamed(project: &str, rest: &[&str]) -> (String, serde_json::Value) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("rows.csv");
    let results = json(&[&["run", &example(project), "--rows", path.to_str().unwrap()], rest].concat());
    (fs::read_to_string(path).unwrap(), results["results"][0].clone())
}

/// The example's pile, whose tip and lowest 10 m are grouted: βs = 1.6 and βp = 2.
fn capacity(length: f64, [clay, sand, tip]: [f64; 3]) -> f64 {
    PI * (10.0 * clay + (length - 4.0) * sand + 0.5 * tip)
}

#[test]
fn samples_are_the_same_on_any_number_of_cores_and_add_up_to_the_answer() {
    let on =
        |jobs| streamed(STUDIES, &["--only", "risk", "--set", "analyses.risk.samples=3000", "--jobs", jobs]);
    let (text, result) = on("1");
    assert_eq!((&text, &result), (&on("5").0, &on("2").1));
    assert!(
        text.starts_with("\u{feff}run,boreholes.BH1.layers.0.qsik (kPa),")
            && text.contains(",ultimate_kN,fails,status,")
    );
    let rows = cells(&text);
    for (index, row) in rows.iter().enumerate() {
        let number = |column: usize| row[column].parse::<f64>().unwrap();
        assert!((number(4) / capacity(22.0, [1, 2, 3].map(number)) - 1.0).abs() < 1e-12, "{row:?}");
        assert_eq!((number(0), row[5] == "true"), (index as f64, number(4) < 5200.0));
    }
    assert_eq!(result["failures"], rows.iter().filter(|row| row[5] == "true").count());
    assert_eq!(rows.len(), 3000);
}

#[test]
fn every_candidate_of_a_design_has_a_row() {
    let (text, result) = streamed("design-three-kinds-of-pile.toml", &["--only", "best-bored"]);
    assert!(text.contains(",grouting,length_m,cost,works,utilisation,governed_by,"));
    let rows = cells(&text);
    let costs: Vec<f64> =
        rows.iter().filter(|row| row[6] == "true").map(|row| row[5].parse().unwrap()).collect();
    assert_eq!((rows.len(), costs.len() as u64), (93, result["feasible"].as_u64().unwrap()));
    assert_eq!(result["best"]["cost"], costs.into_iter().fold(f64::MAX, f64::min));
}

#[test]
fn the_table_of_rows_is_the_same_whether_or_not_it_is_streamed() {
    let lengths = "analyses.length.vary={ 'piles.P1.segments.0.length' = [20, 45], 'piles.P1.segments.0.diameter' = [0.6, 1] }";
    let run = [
        "run",
        &example(STUDIES),
        "--only",
        "length",
        "--set",
        lengths,
        "--format",
        "csv",
        "--table",
        "rows",
    ];
    let text = printed(&run);
    assert_eq!(text, printed(&[&run[..], &["--only", "capacity"]].concat()));
    assert!(text.contains(",ok,,diameter-outside-range") && text.contains(",not-physical,"), "{text}");
}

#[test]
fn rows_replace_no_input_and_a_refused_run_leaves_older_rows() {
    let folder = tempfile::tempdir().unwrap();
    let [project, rows] =
        ["site.toml", "rows.csv"].map(|name| folder.path().join(name).display().to_string());
    fs::copy(example(STUDIES), &project).unwrap();
    fs::write(&rows, "older").unwrap();
    let run = ["run", &project, "--rows", &rows];
    assert!(refused(&run).contains("this run has 2; choose it with --only"));
    assert!(refused(&[&run[..], &["--only", "lenght"]].concat()).contains("did you mean `length`"));
    assert!(
        refused(&[&run[..], &["--only", "length", "--set", "piles.P1.ends=open"]].concat())
            .contains("unknown key")
    );
    assert!(refused(&["run", &project, "--only", "length", "--rows", &project]).contains("is an input"));
    assert_eq!(fs::read_to_string(&rows).unwrap(), "older");

    let nowhere = output(&["run", &project, "--only", "length", "--rows", &format!("{rows}/rows.csv")]);
    assert_eq!((nowhere.status.code(), nowhere.stdout.len()), (Some(1), 0));
    assert!(String::from_utf8_lossy(&nowhere.stderr).contains("cannot write"));
}

/// Runs in `folder` until `rows.csv` has two rows, and then sends a real SIGINT. Gives stdout and stderr.
#[cfg(unix)]
fn interrupted(folder: &Path, arguments: &[&str], stdout: &str) -> (String, String) {
    use std::process::{Command, Stdio};
    let out = fs::File::create(folder.join(stdout)).unwrap();
    let mut child =
        command(arguments).current_dir(folder).stdout(out).stderr(Stdio::piped()).spawn().unwrap();
    while fs::read_to_string(folder.join("rows.csv")).map_or(0, |text| text.lines().count()) < 3 {
        assert!(child.try_wait().unwrap().is_none(), "it ended by itself");
        std::thread::sleep(std::time::Duration::from_millis(10));
    }
    assert!(
        Command::new("sh").arg("-c").arg(format!("kill -INT {}", child.id())).status().unwrap().success()
    );
    let output = child.wait_with_output().unwrap();
    let message = String::from_utf8(output.stderr).unwrap();
    assert!(output.status.code() == Some(130) && message.contains("gives no results"), "{message}");
    (fs::read_to_string(folder.join(stdout)).unwrap(), message)
}

#[cfg(unix)]
#[test]
fn ctrl_c_keeps_the_finished_samples_and_gives_no_probability() {
    let folder = tempfile::tempdir().unwrap();
    let run = [
        "run",
        &example(STUDIES),
        "--only",
        "risk",
        "--set",
        "analyses.risk.samples=1e8",
        "--rows",
        "rows.csv",
    ];
    let (printed, message) = interrupted(folder.path(), &run, "out");
    let text = fs::read_to_string(folder.path().join("rows.csv")).unwrap();
    let rows = cells(&text);
    assert!(
        printed.is_empty() && message.contains(&format!("`risk`: {}, kept in rows.csv", rows.len())),
        "{message}"
    );
    assert!(rows.iter().all(|row| row.len() == 9 && row[6] == "ok"));
}

#[cfg(unix)]
#[test]
fn slow_runs_stream_one_by_one() {
    let folder = tempfile::tempdir().unwrap();
    let sweep = "analyses.slow={ type = 'sweep', of = 'elastic', outputs = ['unknowns'], vary.'analyses.elastic.loads.0' = { from = 500, to = 900, steps = 4000 } }";
    let project = example("continuum-elastic.toml");
    let run = ["run", &project, "--set", sweep, "--only", "slow", "--format", "csv", "--table", "rows"];
    let (text, message) = interrupted(folder.path(), &run, "rows.csv");
    let rows = cells(&text);
    assert!(message.contains(&format!(": {}, kept in the output", rows.len())), "{message}");
    assert!(rows.len() < 4000 && rows.iter().all(|row| row[7] == "ok"));
}
