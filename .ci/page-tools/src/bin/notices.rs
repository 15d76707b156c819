//! Prints the licence of each crate that is built into the tutor for any of the given targets.
//! It fails on a crate whose licence is not accepted, or whose licence text cannot be found.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use serde::Deserialize;
use spdx::{Expression, Licensee, ParseMode};

/// The licences that may be built in, each with words that only its text has. Where a crate
/// offers a choice, the earliest licence here is taken.
const ACCEPTED: [(&str, &str); 6] = [
    ("MIT", "Permission is hereby granted, free of charge, to any person obtaining a copy of this"),
    ("Apache-2.0", "TERMS AND CONDITIONS FOR USE, REPRODUCTION, AND DISTRIBUTION"),
    ("BSD-3-Clause", "Neither the name of"),
    ("Zlib", "Altered source versions must be plainly marked as such"),
    ("Unicode-3.0", "UNICODE LICENSE V3"),
    ("MPL-2.0", "Mozilla Public License Version 2.0"),
];

const OPENING: &str = "\
This program contains the Rust standard library, which is copyright The Rust
Project Contributors and is used under the MIT licence. It also contains the
crates below. A few of them are used only on another system.";

#[derive(Deserialize)]
struct Metadata {
    packages: Vec<Crate>,
}

#[derive(Deserialize)]
struct Crate {
    name: String,
    version: String,
    /// The tutor itself has no source.
    source: Option<String>,
    license: Option<String>,
    repository: Option<String>,
    manifest_path: PathBuf,
}

fn main() -> Result<()> {
    let crates = built_in(std::env::args().skip(1))?;
    let mut users: BTreeMap<(&str, String), Vec<&Crate>> = BTreeMap::new();
    for user in &crates {
        for licence in user.licences().with_context(|| user.name.clone())? {
            // A crate with no licence file has that of another crate from its repository.
            let is_a_sibling =
                |other: &&Crate| other.repository.is_some() && other.repository == user.repository;
            let mut owners = std::iter::once(user).chain(crates.iter().filter(is_a_sibling));
            let text = owners.find_map(|owner| owner.text_of(licence.name));
            let text =
                text.with_context(|| format!("{} has no text of {}", user.name, licence.name))?;
            users.entry((licence.full_name, text)).or_default().push(user);
        }
    }
    println!("{OPENING}");
    for ((licence, text), users) in users {
        println!("\n{}\n{licence}", "-".repeat(80));
        for Crate { name, version, repository, .. } in users {
            let home = repository.as_ref().map(|home| format!(", {home}")).unwrap_or_default();
            println!("  {name} {version}{home}");
        }
        println!("\n{text}");
    }
    Ok(())
}

fn built_in(targets: impl Iterator<Item = String>) -> Result<Vec<Crate>> {
    let tree = ["tree", "--edges=normal", "--prefix=none"].map(String::from);
    let tree = cargo(tree.into_iter().chain(targets.map(|target| format!("--target={target}"))))?;
    // Each line is a name and a version, and may end in remarks such as "(proc-macro)".
    let used = BTreeSet::from_iter(tree.lines().filter_map(|line| line.split(" (").next()));
    let metadata = cargo(["metadata", "--format-version=1"].map(String::from))?;
    let Metadata { mut packages } = serde_json::from_str(&metadata)?;
    packages.retain(|package| {
        package.source.is_some()
            && used.contains(&*format!("{} v{}", package.name, package.version))
    });
    Ok(packages)
}

fn cargo(arguments: impl IntoIterator<Item = String>) -> Result<String> {
    let mut command = Command::new("cargo");
    let output = command.args(arguments).arg("--locked").stderr(Stdio::inherit()).output()?;
    ensure!(output.status.success(), "{command:?} failed");
    Ok(String::from_utf8(output.stdout)?)
}

impl Crate {
    /// The fewest accepted licences that satisfy the crate's terms.
    fn licences(&self) -> Result<Vec<spdx::LicenseId>> {
        let terms = self.license.as_deref().context("the crate names no licence")?;
        let accepted: Vec<Licensee> =
            ACCEPTED.iter().map(|(name, _)| Licensee::parse(name)).collect::<Result<_, _>>()?;
        let needed =
            Expression::parse_mode(terms, ParseMode::LAX)?.minimized_requirements(&accepted)?;
        Ok(needed.iter().filter_map(|need| need.license.id()).collect())
    }

    fn text_of(&self, licence: &str) -> Option<String> {
        let (_, words) = ACCEPTED.iter().find(|(name, _)| *name == licence)?;
        let has_the_words =
            |text: &String| Vec::from_iter(text.split_whitespace()).join(" ").contains(words);
        let files = licence_files(self.manifest_path.parent()?);
        let text = files
            .iter()
            .filter_map(|file| std::fs::read_to_string(file).ok())
            .find(has_the_words)?;
        Some(text.replace('\r', "").trim_end().to_owned())
    }
}

/// Files such as LICENSE-MIT, and the files in a folder such as LICENSES.
fn licence_files(folder: &Path) -> Vec<PathBuf> {
    let inside = |folder: &Path| {
        let entries = std::fs::read_dir(folder).into_iter().flatten().flatten();
        BTreeSet::from_iter(entries.map(|entry| entry.path()))
    };
    let is_named_so = |path: &PathBuf| {
        let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        name.starts_with("licen") || name.starts_with("copying")
    };
    let named = inside(folder).into_iter().filter(is_named_so);
    named.flat_map(|path| if path.is_dir() { inside(&path) } else { [path].into() }).collect()
}
