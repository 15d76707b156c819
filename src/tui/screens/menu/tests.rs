use super::entries::{Entry, Item, TOP};
use crate::tui::action::Action;
use crate::tui::tests::driver::*;

fn every_item() -> impl Iterator<Item = &'static Item> {
    TOP.iter().flat_map(|item| match item.2 {
        Entry::Group(items) => items,
        _ => std::slice::from_ref(item),
    })
}

#[test]
fn the_menu_and_help_return_to_the_same_place() {
    let mut tutor = example();
    let place = tutor.press("Right*4").text();
    for keys in
        ["m Esc", "m m", "m Down*2 Enter Esc Esc", "m Down*2 Enter m", "? Esc", "? ?", "m ? Esc"]
    {
        assert_eq!(tutor.press(keys).text(), place, "{keys}");
    }
    tutor.choose("Flip bits").shows("▲ bit 1");
}

#[test]
fn every_menu_entry_that_opens_a_screen_returns_to_where_one_was() {
    let opens = |entry: &Entry| match entry {
        Entry::Do(action) => matches!(action, Action::Report | Action::Help),
        entry => !matches!(entry, Entry::Resume | Entry::LeaveLesson),
    };
    let starts: [fn() -> Driver; 2] = [example, || lesson(2)];
    for start in starts {
        for (label, ..) in every_item().filter(|(.., entry)| opens(entry)) {
            let mut tutor = start().sized(50, 15);
            let place = tutor.press("Right*3").text();
            assert_ne!(tutor.choose(label).text(), place);
            assert_eq!(tutor.press("Esc Right Left").text(), place, "{label}");
        }
    }
}

#[test]
fn the_menu_is_short_and_starts_with_what_students_come_for() {
    assert!(TOP.len() <= 14);
    let mut tutor = example();
    tutor
        .choose("The course")
        .press("Down*2 Enter m")
        .lacks("more ↓")
        .shows("The course (0/8 done)");
    tutor.shows("Quit").press("Down*3").shows("▸ Why is my answer wrong?");
    tutor.press("Up Enter").shows("[Practice]").press("Esc").shows("▸ Practice");
}

#[test]
fn remembered_keys_choose_the_same_entry_once_there_is_work_to_resume() {
    for keys in ["m", "m Down*3", "m Down*9", "m Up*2"] {
        let chosen = |tutor: &mut Driver| {
            let text = tutor.press(keys).text();
            text.split_once('▸')
                .unwrap()
                .1
                .split("  ")
                .next()
                .unwrap()
                .lines()
                .next()
                .unwrap()
                .to_owned()
        };
        let mut later = example();
        later.choose("Easy problems").press("Esc m").shows("Resume").press("Esc");
        assert_eq!(chosen(&mut later), chosen(&mut example()), "{keys}");
    }
}

#[test]
fn resume_says_so_if_nothing_was_closed() {
    example().choose("Resume").shows("no closed work to resume").shows("[Sender]");
}
