//! Edits to a project's text, and cells pasted from a spreadsheet.

use pilewright_project::internal::{Decimal, Edit, Files, Outline, Pasted, edited};
use proptest::prelude::*;
use serde_json::{Value, json};

fn edit(action: &str, path: &str, value: Value) -> Edit {
    let path: Vec<&str> = path.split('.').collect();
    serde_json::from_value(json!({ "action": action, "path": path, "value": value, "name": value })).unwrap()
}

const SITE: &str = r#"# Site
format = 1

[boreholes.BH1]
# From the report
water_depth = 2 # spring
layers = [
  { thickness = 2, qsik = 20 }, # fill
  # The bearing layer
  { thickness = 9, qsik = 48 }, # clay
]

[[piles.P1.segments]]
length = 10 # top

[analyses]
capacity.type = "capacity"
"#;

#[test]
fn an_edit_changes_only_its_own_text() {
    let cases = [
        ("set", "boreholes.BH1.water_depth", json!("80 cm"), "= 2 # spring", "= \"80 cm\" # spring"),
        ("set", "boreholes.BH1.layers.0.qpk", json!(0.5), "qsik = 20 }", "qsik = 20, qpk = 0.5 }"),
        ("remove", "boreholes.BH1.layers.0.qsik", json!(""), ", qsik = 20 }", " }"),
        ("remove", "boreholes.BH1.water_depth", json!(""), "water_depth = 2 # spring\n", ""),
        ("remove", "boreholes.BH1.layers.0", json!(""), "  { thickness = 2, qsik = 20 }, # fill\n", ""),
        ("remove", "boreholes.BH1.layers.1", json!(""), "  { thickness = 9, qsik = 48 }, # clay\n", ""),
        ("insert", "boreholes.BH1.layers.1", json!({ "su": 1 }), "# fill\n", "# fill\n  { su = 1 },\n"),
        ("insert", "boreholes.BH1.layers.2", json!({ "su": 1 }), "# clay\n", "# clay\n  { su = 1 },\n"),
        ("rename", "boreholes.BH1", json!("孔 1"), "boreholes.BH1", "boreholes.\"孔 1\""),
        ("set", "title", json!("A"), "format = 1\n", "format = 1\ntitle = \"A\"\n"),
        ("set", "boreholes.B.su", json!(1), "\n[[piles", "\n[boreholes.B]\nsu = 1\n\n[[piles"),
        (
            "insert",
            "piles.P1.segments.0",
            json!({ "length": 3 }),
            "\n[[piles",
            "\n[[piles.P1.segments]]\nlength = 3\n\n[[piles",
        ),
    ];
    for (action, path, value, old, new) in cases {
        assert_eq!(edited(SITE, &[edit(action, path, value)]).unwrap(), SITE.replacen(old, new, 1), "{path}");
    }
}

#[test]
fn an_edit_leaves_the_rest_of_every_example_as_it_was() {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../examples")).unwrap();
    let paths =
        folder.map(|entry| entry.unwrap().path()).filter(|path| path.extension() == Some("toml".as_ref()));
    for text in paths.map(|path| std::fs::read_to_string(path).unwrap()) {
        let changed = edited(&text, &[edit("set", "format", json!(7))]).unwrap();
        assert_eq!(changed, text.replacen("format = 1", "format = 7", 1));
    }
}

#[test]
fn an_edit_with_no_place_is_refused_by_its_path() {
    for (action, path) in
        [("set", "boreholes.BH1.layers.7.su"), ("insert", "format.0"), ("rename", "piles.P9")]
    {
        let error = edited(SITE, &[edit(action, path, json!("x"))]).unwrap_err();
        assert!(error.to_string().contains(path), "{error}");
    }
}

fn pointers(value: &Value, at: String, found: &mut Vec<String>) {
    let children: Vec<(String, &Value)> = match value {
        Value::Object(table) => table.iter().map(|(key, child)| (key.clone(), child)).collect(),
        Value::Array(items) => {
            items.iter().enumerate().map(|(place, item)| (place.to_string(), item)).collect()
        }
        _ => Vec::new(),
    };
    for (step, child) in children {
        found.push(format!("{at}/{step}"));
        pointers(child, format!("{at}/{step}"), found);
    }
}

/// The project's values, without the sections that are empty.
fn values(text: &str) -> Value {
    let mut values = Outline::of("", text, Files::default()).written.unwrap_or_else(|| panic!("{text}"));
    values.as_object_mut().unwrap().retain(|_, section| *section != json!({}));
    values
}

proptest! {
    /// The same edits are made to plain JSON, which has none of TOML's several ways to write a table.
    #[test]
    fn edited_text_holds_the_edited_values(steps in prop::collection::vec((0..4_usize, 0..999_usize, 0..4_usize), 1..8)) {
        let mut text = format!("{SITE}\n[piles.P2]\nshell.diameter = 1\nlist = [1, 2]\n[piles.P2.base]\nheight = 2\n");
        for (turn, (action, place, kind)) in steps.into_iter().enumerate() {
            let (mut expected, mut all) = (values(&text), Vec::new());
            pointers(&expected, String::new(), &mut all);
            all.retain(|pointer| pointer.matches('/').count() > 1);
            prop_assume!(!all.is_empty());
            let pointer = &all[place % all.len()];
            let (above, last) = pointer.rsplit_once('/').unwrap();
            let (row, name) = (json!({ "a": 1.5, "b": { "c": [1, 2] } }), format!("new{turn}"));
            let value = [json!("é \"#"), json!([row]), json!({}), row.clone()][kind].clone();
            let path = pointer[1..].replace('/', ".");
            let made = match (expected.pointer_mut(above).unwrap(), action) {
                (Value::Array(items), 0) => (items.remove(last.parse().unwrap()), edit("remove", &path, value)).1,
                (Value::Array(items), 1) => (items.insert(last.parse().unwrap(), row.clone()), edit("insert", &path, row)).1,
                (Value::Array(items), _) => (items[last.parse::<usize>().unwrap()] = row.clone(), edit("set", &path, row)).1,
                (Value::Object(table), 0) => (table.remove(last), edit("remove", &path, value)).1,
                (Value::Object(table), 1) => {
                    let moved = table.remove(last).unwrap();
                    table.insert(name.clone(), moved);
                    edit("rename", &path, name.into())
                }
                (table, 2) => {
                    table[&name] = value.clone();
                    edit("set", &format!("{}.{name}", above[1..].replace('/', ".")), value)
                }
                (table, _) => {
                    table[last] = value.clone();
                    edit("set", &path, value)
                }
            };
            text = edited(&text, &[made]).unwrap();
            expected.as_object_mut().unwrap().retain(|_, section| *section != json!({}));
            prop_assert_eq!(values(&text), expected, "{}", text);
        }
    }
}

fn cells(rows: &[&[&str]]) -> Pasted {
    Pasted::Cells(rows.iter().map(|row| row.iter().map(|cell| cell.to_string()).collect()).collect())
}

#[test]
fn pasted_numbers_are_read_or_asked_about() {
    let read = |text: &str, decimal| Pasted::read(text, &[false, true, true], decimal);
    let quoted = "\"soft\r\n\"\"blue\"\" clay\"\t2,5\t1 200\r\n1,10\t1,250\t5,5 MPa\r\n";
    assert_eq!(
        read(quoted, None),
        cells(&[&["soft \"blue\" clay", "2.5", "1200"], &["1,10", "1.25", "5.5 MPa"]])
    );
    assert_eq!(
        read("a\t2.5\t1,250\nb\t—\t40~50", None),
        cells(&[&["a", "2.5", "1250"], &["b", "", "40~50"]])
    );
    assert_eq!(read("a\t2\t1,250", None), Pasted::Doubt("1,250".into(), [1250.0, 1.25]));
    assert_eq!(read("a\t2,5\t1.250", None), Pasted::Doubt("1.250".into(), [1.25, 1250.0]));
    assert_eq!(read("a\t2\t1,250", Some(Decimal::Comma)), cells(&[&["a", "2", "1.25"]]));
    assert_eq!(read("土层\t层厚\n\t(m)\n填土\t2", None), Pasted::Headed);
}

#[test]
fn an_empty_cell_of_a_pasted_column_keeps_its_row() {
    let read = Pasted::read("\r\n700\r\n\r\n1800\r\n\r\n", &[true], None);
    assert_eq!(read, cells(&[&[""], &["700"], &[""], &["1800"], &[""]]));
    assert_eq!(Pasted::read("Fill\n2", &[false], None), cells(&[&["Fill"], &["2"]]));
}
