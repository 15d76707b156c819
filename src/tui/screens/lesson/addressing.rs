//! The words that name a place in a lesson, and the lesson opened at such a place.

use std::path::Path;

use super::moving::Page;
use super::{LessonScreen, Steps};
use crate::notation;
use crate::teaching::lessons::progress::Progress;
use crate::teaching::lessons::{COURSE, TEST, TextShown};
use crate::tui::address::Address;
use crate::tui::settings::Settings;

const END: &str = "end";

impl LessonScreen {
    pub fn read_from(self, path: &Path) -> Self {
        Self { file: Some(path.to_string_lossy().into_owned()), ..self }
    }

    /// The number that the header shows. In format 1, a scene's text and its steps share a number.
    pub fn scene_number(&self) -> usize {
        let numbered = self.lesson.numbered_scenes();
        numbered.partition_point(|index| Page::Scene(*index) <= self.position.page)
    }

    pub(super) fn address_of_the_place(&self, settings: &Settings) -> Address {
        let name = self.position.in_course.map(|index| COURSE[index].0).or(self.file.as_deref());
        let is_the_test = self.position.in_course == Some(TEST);
        // A link to a lesson's start leads each student to where that student stopped.
        let scene = match self.position.page {
            Page::Scene(0) => None,
            Page::Scene(_) => Some(self.scene_number().to_string()),
            Page::End => Some(END.to_owned()),
        };
        let address = Address::of_command("lesson")
            .value(name.unwrap_or_default())
            .option("--seed", is_the_test.then_some(self.visit.seed))
            .option("--scene", scene);
        self.play.address(address, settings)
    }

    /// The same lesson from the scene with this number, counted from 1, or at its end.
    pub fn at_scene(self, number: &str, progress: &Progress) -> Result<Self, notation::Error> {
        if number == END {
            let end = self.position.at(Page::End);
            let play = self.ending(end, true, progress);
            return Ok(Self { position: end, furthest: end, play, ..self });
        }
        let numbered = self.lesson.numbered_scenes();
        let number =
            notation::read_number(number, "in this lesson, a scene", 1..=numbered.len() as u64)?;
        Ok(self.at_index(numbered[number as usize - 1]))
    }

    /// The same scene, past any page that has only its text.
    pub fn at_its_steps(self) -> Self {
        let next = self.position.scene().map(|index| index + 1);
        let has_the_steps = |index: &usize| {
            let scene = self.lesson.scenes.get(*index);
            scene.is_some_and(|scene| scene.text_shown == TextShown::AtEveryStep)
        };
        match next.filter(has_the_steps) {
            Some(index) => self.at_index(index),
            None => self,
        }
    }

    pub fn steps(&mut self) -> Option<Steps<'_>> {
        self.play.steps()
    }

    fn at_index(self, index: usize) -> Self {
        let lesson = Self::new(self.lesson, self.position.in_course, index, self.visit);
        Self { file: self.file, ..lesson }
    }
}
