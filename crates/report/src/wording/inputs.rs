//! The names of the project file's keys and choices. A test holds both lists to the schema.

use std::collections::HashMap;
use std::sync::LazyLock;

use pilewright_project::internal::Rule;

use super::{Language, Words};

/// A line to each key: the key, its English name and its Chinese name, between tabs. On a form, a
/// key with those that lead to it, as in `piles.base`, wins over the key alone.
static KEYS: LazyLock<HashMap<&str, Words>> = LazyLock::new(|| {
    let entry = |line: &'static str| {
        let (key, names) = line.split_once('\t')?;
        Some((key, names.split_once('\t')?.into()))
    };
    include_str!("input_keys.tsv").lines().filter_map(entry).collect()
});

/// A line to each choice, which is its own English name, and then its Chinese name.
static CHOICES: LazyLock<HashMap<&str, &str>> = LazyLock::new(|| {
    include_str!("input_choices.tsv").lines().filter_map(|line| line.split_once('\t')).collect()
});

/// A line to each key or variant, with as many keys before it as tell it from its namesakes, and its
/// help in Chinese. The English is the schema's own.
static HELP: LazyLock<HashMap<&str, &str>> = LazyLock::new(|| {
    include_str!("input_help.tsv").lines().filter_map(|line| line.split_once('\t')).collect()
});

/// The entry for the longest end of `path` that has one.
fn closest<Entry: Copy>(entries: &HashMap<&str, Entry>, path: &[&str]) -> Option<Entry> {
    (0..path.len()).find_map(|start| entries.get(path[start..].join(".").as_str()).copied())
}

pub fn help(path: &[&str]) -> Option<&'static str> {
    closest(&HELP, path)
}

pub fn label_at(path: &[&'static str], language: Language) -> &'static str {
    closest(&KEYS, path).map_or(path.last().copied().unwrap_or_default(), |words| language.pick(words))
}

pub fn label(key: &str, language: Language) -> String {
    KEYS.get(key).map_or(key, |words| language.pick(*words)).to_owned()
}

pub fn choice(name: &str, language: Language) -> &str {
    language.pick([name, CHOICES.get(name).copied().unwrap_or(name)])
}

/// As [`choice`], but a mesh and a distribution can both be normal, and Chinese has a word for each.
pub fn choice_among<'a>(name: &'a str, names: &[String], language: Language) -> &'a str {
    if name == "normal" && names.iter().any(|other| other == "lognormal") {
        return language.pick([name, "正态分布"]);
    }
    choice(name, language)
}

pub fn unit(rule: &'static Rule) -> &'static str {
    let Rule::Quantity(quantity) = rule else { return "" };
    match quantity.unit_name.as_str() {
        "kN/m3" => "kN/m³",
        "kN/m4" => "kN/m⁴",
        "kN·m2" => "kN·m²",
        "deg" => "°",
        other => other,
    }
}

#[cfg(test)]
mod tests {
    use pilewright_project::internal::rule;

    use super::*;

    fn find_missing(rule: &'static Rule, missing: &mut Vec<&'static str>) {
        let unknown = |name: &&str| !CHOICES.contains_key(name);
        match rule {
            Rule::Choice(names) => missing.extend(names.iter().map(String::as_str).filter(unknown)),
            Rule::List { item, .. } | Rule::Named { item, .. } => find_missing(item, missing),
            Rule::Tuple(rules) | Rule::Either(rules) => {
                rules.iter().for_each(|each| find_missing(each, missing))
            }
            Rule::Tagged { variants, .. } => {
                missing.extend(variants.keys().map(String::as_str).filter(unknown));
                variants.values().for_each(|variant| find_missing(&variant.rule, missing));
            }
            // A reference to a file is replaced by what the file holds.
            Rule::Table(fields) if !fields.contains_key("file") => {
                missing.extend(fields.keys().map(String::as_str).filter(|key| !KEYS.contains_key(key)));
                fields.values().for_each(|field| find_missing(&field.rule, missing));
            }
            _ => {}
        }
    }

    #[test]
    fn every_key_and_choice_of_the_schema_has_a_chinese_name() {
        let mut missing = Vec::new();
        find_missing(rule(), &mut missing);
        assert!(missing.is_empty(), "add to input_keys.tsv or input_choices.tsv: {missing:?}");
        for name in KEYS.values().map(|words| &words[1]).chain(CHOICES.values()) {
            assert!(name.contains(|letter| ('一'..='鿿').contains(&letter)), "{name}");
        }
    }
}
