//! A whole lesson file: its version, its title and its scenes.

use serde::Deserialize;
use toml::{Spanned, Value};

use super::fields::SceneFields;
use super::markup::one_line;
use super::source::{Flaw, Source};
use super::{Format, Lesson, Scene};

pub(super) const MOST_SCENES: usize = 200;

/// Read first and alone, so that a newer format is reported as that and not as unknown fields.
#[derive(Deserialize)]
struct Versioned {
    version: Option<Spanned<Value>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    #[serde(rename = "version")]
    _version: i64,
    title: Spanned<String>,
    #[serde(default)]
    scene: Vec<Spanned<SceneFields>>,
}

impl Lesson {
    pub fn read(text: &str) -> Result<Self, Vec<Flaw>> {
        let source = Source(text);
        let version = source.parse::<Versioned>()?.version;
        let refused =
            |why: &str| Err(vec![source.flaw(version.as_ref().map_or(0..0, Spanned::span), why)]);
        let format = match version.as_ref().and_then(|version| version.get_ref().as_integer()) {
            Some(1) => Format::One,
            Some(2) => Format::Two,
            Some(3..) => {
                return refused(
                    "this format needs a newer crc-tutor; this one reads versions 1 and 2",
                );
            }
            _ => return refused("a lesson starts with the line: version = 2 (with no quotes)"),
        };
        let file: File = source.parse()?;
        if let Some(extra) = file.scene.get(MOST_SCENES) {
            return Err(vec![source.flaw(
                extra.span(),
                format!("a lesson is past the limit of {MOST_SCENES} scenes"),
            )]);
        }
        let (mut scenes, mut flaws) = (Vec::new(), Vec::new());
        if file.title.get_ref().trim().is_empty() {
            flaws.push(source.flaw(file.title.span(), "the title is empty"));
        }
        for fields in &file.scene {
            match Scene::read(fields, format, source) {
                Ok(scene) => scenes.push(scene),
                Err(flaw) => flaws.push(flaw),
            }
        }
        if file.scene.is_empty() {
            flaws.push(source.flaw(0..0, "a lesson needs at least one [[scene]]"));
        }
        if flaws.is_empty() {
            let warning = |(scene, fields): (&Scene, &Spanned<SceneFields>)| {
                Some(
                    source
                        .flaw(fields.get_ref().question.as_ref()?.span(), scene.doubt()?)
                        .to_string(),
                )
            };
            let warnings = scenes.iter().zip(&file.scene).filter_map(warning).collect();
            Ok(Self { title: one_line(file.title.get_ref()), format, scenes, warnings })
        } else {
            Err(flaws)
        }
    }
}
