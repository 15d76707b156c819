//! A session as a web page drives it. `tests/exports/` tries the page itself in a browser.

use super::driver::*;
use crate::teaching::lessons::Lesson;
use crate::teaching::{Exercises, Level, Seed};
use crate::text::{Action, Press};
use crate::tui::event::Controls;

fn on_a_phone(mut driver: Driver) -> Driver {
    driver.send(Event::RoomForAPicture(40, 17)).send(Event::Controls(Controls::Touch));
    driver
}

impl Driver {
    fn tap(&mut self, press: impl Into<Press>) -> &mut Self {
        self.send(Event::Press(press.into()))
    }

    fn fill(&mut self, text: &str) -> &mut Self {
        self.send(Event::Text(text.to_owned()))
    }

    #[track_caller]
    fn has(&mut self, markup: &str) -> &mut Self {
        assert!(self.session.html().contains(markup), "no {markup:?} in\n{}", self.session.html());
        self
    }
}

#[test]
fn words_that_flow_are_never_cut_into_pages() {
    let mut student = on_a_phone(lesson(2));
    student.has("scene 1/6").tap(Action::Next).has("scene 2/6");
}

#[test]
fn a_sentence_names_a_button_where_there_is_no_keyboard() {
    let mut student = on_a_phone(lesson(4));
    student.tap(Action::NextScene).tap(Action::NextScene).tap(Action::NextScene);
    student.has("Tap a bit to flip it").tap(Action::Next).has(">show answer</button>.");
    student.tap(Press::Bit(5)).has(">send</button>.").tap(Action::ToReceiver).has("Right.");
}

#[test]
fn a_fields_whole_text_is_marked_as_its_keys_would_be() {
    let problem = || TextbookProblem::sent(bits("100100"), key("1101"));
    let practice = || Practice::new(Some(problem()), Exercises::new(Seed::Number(1), Level::Easy));
    for (texts, keys) in [
        (&["3", "1", "0", "01", "010", "0100"][..], "3 1 0100"),
        (&["3", "1", "0100"], "3 1 0100"),
        (&["3", "1", "011", "01", "0111"], "3 1 0111"),
        (&["3", "1", "0111", "0"], "3 1 0111 0"),
        (&["3", "7"], "3 7"),
        (&["3", "1", "01", "01h", "01hint"], "3 1 01hint"),
    ] {
        let mut student = Driver::new(practice());
        for text in texts {
            student.fill(text);
        }
        assert_eq!(student.text(), Driver::new(practice()).press(keys).text(), "{texts:?}");
    }
}

#[test]
fn an_answer_with_its_wrong_bit_marked_is_said_bit_by_bit() {
    let problem = TextbookProblem::sent(bits("1"), key("1101"));
    let exercises = Exercises::new(Seed::Number(1), Level::Easy);
    let mut student = Driver::new(Practice::new(Some(problem), exercises));
    student.press("3 1 0101 111").has("You typed").has("data-said=\" 1 1 1 \"");
}

#[test]
fn users_text_stays_text() {
    let words = "</textarea><img src=x> \" onfocus=\"a()";
    let file = format!(
        "version = 2\ntitle = '{words}'\n[[scene]]\nheading = '{words}'\ntext = '{words}'\npicture = '{words}'\nquestion = {{ kind = 'choice', choices = ['{words}', 'b'], answer = 2 }}"
    );
    let mut pages =
        vec![on_a_phone(Driver::new(LessonScreen::of_file(Lesson::read(&file).unwrap())))];
    pages[0].fill(words);
    pages.push(on_a_phone(example()));
    pages[1].tap(Action::Edit).fill(words);
    pages.push(example());
    pages[2]
        .choose("Why is my answer")
        .press("Enter")
        .fill(&format!("100100000\n1101 {words}\n1111"));
    pages[2].tap(Action::MarkWorking);
    for page in &mut pages {
        let html = page.has("&lt;img").session.html();
        assert!(!html.contains("<img") && !html.contains("value=\"</textarea"), "{html}");
        assert!(
            html.split('<').skip(1).all(|tag| !tag
                .split('>')
                .next()
                .unwrap()
                .contains("onfocus=\""))
        );
    }
}

#[test]
fn a_dropped_file_opens_as_a_lesson_or_a_working_or_gives_a_form_its_bytes() {
    let folder = tempfile::tempdir().unwrap();
    let file = |name: &str, text: &str| {
        std::fs::write(folder.path().join(name), text).unwrap();
        folder.path().join(name)
    };
    let lesson =
        file("a.TOML", "version = 2\ntitle = 'Monday'\n[[scene]]\nheading = 'H'\ntext = 'T'");
    let working = file("homework.txt", "100100000\n1101\n1000");
    for keys in ["", "m", "?"] {
        let mut student = example();
        student.press(keys).session.open_file(&lesson).unwrap();
        student.shows("[Monday]").choose("Leave the lesson").shows("[Sender]");
        student.press(keys).session.open_file(&working).unwrap();
        student.shows("a working of 3 lines").press("Enter").shows("2 1101");
        student.session.open_file(&file("other.txt", "111")).unwrap();
        assert!(student.shows("1 111").lacks("2 1101").app().settings.has_written);
    }
    let mut student = example();
    student.choose("Which CRC").session.open_file(&working).unwrap();
    student.shows("the file's raw bytes");
    assert!(student.session.open_file(&file("b.toml", "title =")).unwrap_err().contains("line 1"));
}
