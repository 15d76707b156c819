//! Every step of every kind of problem, in each view, at each pace and on each size of screen.

use super::case::{cases, real_cases};
use super::truths::Known;
use super::{Truths, vouch};
use crate::board::View;
use crate::teaching::Style;
use crate::teaching::narration::{self, Slide};
use crate::teaching::{Pace, Place, Problem, Stage, Step};
use crate::tests::support::sample;
use crate::text::Charset;
use crate::tui::action::Action;
use crate::tui::tests::driver::{Driver, TextbookProblem, Tutor, bits, key, long_data, sending};

pub fn places(problem: &Problem, pace: Pace) -> impl Iterator<Item = Place> {
    let first = problem.start_of(problem.stages()[0]);
    std::iter::successors(Some(first), move |place| problem.after(*place, pace))
}

pub fn facts(slide: &Slide<'_>) -> String {
    let lines = slide.facts.iter().flat_map(|fact| fact.lines(200, Charset::Unicode));
    lines.map(|line| format!("{line}\n")).collect()
}

fn without_groups(facts: &str) -> String {
    let is_in_a_word =
        |at: usize| facts[..at].ends_with(['0', '1']) && facts[at + 1..].starts_with(['0', '1']);
    facts.char_indices().filter(|(at, c)| *c != ' ' || !is_in_a_word(*at)).map(|(_, c)| c).collect()
}

fn truths(case: &dyn Known, place: Place, pace: Pace, view: View) -> Truths {
    let mut truths = case.truths(place.stage, view);
    if place == Stage::Why.opening() && case.working(place.stage).order.is_low_first {
        vouch!(truths, "These rows have the highest power first");
    }
    if let Step::Row(row, _) = place.step {
        case.working(place.stage).in_row(&mut truths, row, pace.skip_zero_rows);
    }
    truths
}

pub fn every_case(rounds: u64) -> Vec<Box<dyn Known>> {
    let textbook = cases(rounds).into_iter().map(|case| Box::new(case) as Box<dyn Known>);
    textbook.chain(real_cases().into_iter().map(|case| Box::new(case) as Box<dyn Known>)).collect()
}

#[test]
fn the_words_of_every_step_are_true_in_every_view() {
    for (index, case) in sample(every_case(4).into_iter().enumerate()) {
        // Two cases in a row differ only in their order, and go at the same pace.
        let (problem, pace) =
            (case.problem(), Pace { fine: index / 2 % 7 == 0, skip_zero_rows: index / 2 % 4 == 1 });
        for (view, pace) in View::ALL.map(|view| (view, pace.in_view(view))) {
            for place in places(&problem, pace) {
                let truths = truths(case.as_ref(), place, pace, view);
                let slide =
                    narration::slide(&problem, place, Style { view, pace }, Charset::Unicode);
                let (words, at) = (&slide.narration, (&case, place, view));
                assert!(
                    !words.heading.is_empty()
                        && !words.in_one_paragraph().is_empty()
                        && !words.brief.is_empty(),
                    "{at:?}"
                );
                truths.cover(&format!("{} {}", words.heading, words.in_one_paragraph()), &at);
                truths.cover(&words.brief.to_string(), &at);
                truths.cover(&without_groups(&facts(&slide)), &at);
            }
        }
    }
}

#[test]
fn what_each_size_of_screen_shows_of_them_is_true() {
    for (index, case) in sample(every_case(1).into_iter().enumerate()) {
        let (width, height) = [(40, 12), (50, 15), (80, 24), (120, 40), (60, 18)][index / 2 % 5];
        let mut tutor = Driver::new(Tutor::new(case.problem())).sized(width, height);
        let view = View::ALL[index / 3 % View::ALL.len()];
        tutor.press(&format!("v*{}", index / 3 % View::ALL.len()));
        while tutor.app().keymap().is_live(Action::Next) {
            let (screen, lines) = (tutor.press("Right").text(), tutor.narration());
            let place = tutor.app().tutor().unwrap().place(&tutor.app().settings);
            assert!(
                lines.iter().all(|line| screen.contains(&line.replace('\u{a0}', " "))),
                "{screen}"
            );
            let mut truths = truths(case.as_ref(), place, Pace::default().in_view(view), view);
            vouch!(truths, "Press x for a smallest missed error");
            truths.cover(&lines.join(" "), &(&case, place, width));
        }
    }
}

#[test]
fn flips_are_named_among_the_facts_while_they_fit_the_narrowest_panel() {
    for (flips, said) in [
        (&[10, 11, 12][..], "bits 10, 11 and 12"),
        (&[10, 100, 101], "bits 10, 100 and 101"),
        (&[100, 101, 102], "3 bits"),
    ] {
        sending(&long_data(200), "1101", flips)
            .sized(120, 40)
            .press("Tab Tab")
            .shows(&format!("Flipped    {said}\n"));
    }
}

#[test]
fn a_long_word_among_the_facts_keeps_its_ends_and_its_note() {
    let data = long_data(200);
    let problem = TextbookProblem::sent(bits(&data), key("1101")).into();
    let slide =
        narration::slide(&problem, Stage::Sender.opening(), Style::default(), Charset::Unicode);
    let line = slide.facts[0].lines(41, Charset::Unicode)[0].to_string();
    assert_eq!(line, format!("Data       {}…{}  n = 200", &data[..10], &data[190..]));
}
