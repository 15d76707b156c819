use crate::tui::tests::driver::*;

#[test]
fn the_reading_is_echoed_live_and_applied() {
    let mut tutor = example();
    tutor.press("e C-u 0x0F").shows("reads as 00001111, 8 bits");
    tutor.press("Tab C-u").paste("G(x) = x⁴ + x + 1\r\n").shows("reads as 10011");
    tutor.press("Enter Right*2").shows("Row 1 of 8");
}

#[test]
fn a_mistake_is_marked_and_nothing_is_lost() {
    let mut tutor = example();
    let place = tutor.press("Right*4").text();
    tutor
        .press("e C-u 10x100 Tab Enter")
        .shows("10x100\n            ^\n")
        .shows("'x' is not a bit");
    tutor.press("Left*3 Backspace").shows("reads as 10100");
    assert_eq!(tutor.press("Esc").text(), place);
}

#[test]
fn the_caret_allows_for_wide_and_control_characters() {
    example().press("e C-u").paste("１０２").shows("１０２\n              ^^\n");
    example().press("e C-u").paste("1\x1b[2J").shows("1\\x1b[2J\n           ^^^^\n");
}

#[test]
fn a_huge_paste_names_the_limit() {
    example().press("e End").paste(&"1".repeat(100_000)).shows("limit of 100,000 bits");
    example()
        .press("e")
        .paste(&"1".repeat(5 << 20))
        .shows("limit of 100,000 bits")
        .shows("reads as 100100");
}

#[test]
fn both_readings_of_a_hex_key_fit_the_smallest_screen() {
    example().sized(40, 12).press("e Tab C-u 0x1021").shows("0x1021/12").shows("0x1021/16");
}

#[test]
fn a_received_word_must_be_as_long_as_the_key() {
    let mut tutor = example();
    tutor.choose("Check a received word").press("C-u 101 Enter").shows("shorter than the key");
    tutor.press("1 Enter End").shows("Error detected");
}

#[test]
fn files_are_saved_from_the_menu_and_never_overwritten() {
    let folder = tempfile::tempdir().unwrap();
    let mut tutor = example();
    for (entry, name, content) in [
        ("The working", "a.md", "- Codeword: `100100001`"),
        ("A worksheet", "b.tex", "Problem 6: receiver"),
        ("A question bank", "c.gift", "::CRC sender 0200::"),
    ] {
        let path = folder.path().join(name).display().to_string();
        tutor
            .choose(entry)
            .press("C-u")
            .paste(&path)
            .press("Enter")
            .shows(&format!("Saved {name}"))
            .shows("[Sender]");
        assert!(std::fs::read_to_string(&path).unwrap().contains(content));
        tutor
            .choose(entry)
            .press("C-u")
            .paste(&path)
            .press("Enter")
            .shows("exists already")
            .press("Esc");
    }
}

#[test]
fn a_worksheet_takes_the_instructors_terms_and_says_when_they_are_too_tight() {
    let (folder, mut tutor) = (tempfile::tempdir().unwrap(), example());
    let path = folder.path().join("sheet.md");
    tutor.choose("A worksheet").press("C-u").paste(path.to_str().unwrap());
    tutor
        .press("Tab Tab Tab C-u s123 Tab Tab x^3+1 Tab 2 Enter")
        .shows("allow only 4 distinct problems");
    tutor.press("C-u 4 Enter").shows("Saved sheet.md");
    assert!(std::fs::read_to_string(path).unwrap().contains("key 1001, 2 data bits, seed s123."));
    let key = folder.path().join("key.txt");
    tutor
        .choose("An answer key")
        .shows("answer-key.md")
        .press("C-u")
        .paste(key.to_str().unwrap())
        .press("Enter");
    assert!(
        std::fs::read_to_string(key)
            .unwrap()
            .contains("answers\n\nLevel easy, key 1001, 2 data bits, seed s123.")
    );
}

#[test]
fn the_menu_starts_practice_from_a_seed() {
    let mut tutor = example().sized(70, 30);
    tutor.choose("From a seed").press("C-u 7 Tab Left Enter");
    // The first problem in pinned-seeds.txt for this seed and level.
    tutor.shows("seed 7").shows("1 1 1 1 1 0 1 1 │ 1 1 0 0 0 1 1 0 0 1 1");
}

#[test]
fn the_saved_working_is_the_standards() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.txt");
    let mut tutor = standard("CRC-32", "text:123456789");
    tutor.choose("The working").press("C-u").paste(path.to_str().unwrap()).press("Enter");
    assert!(std::fs::read_to_string(path).unwrap().contains("0xcbf43926"));
}

#[test]
fn the_editor_keeps_the_spelling() {
    let mut tutor = example();
    tutor
        .press("e C-u text:Hi Tab C-u x^4+x+1 Enter Right*3 e")
        .shows("Data text:Hi")
        .shows("Key x^4+x+1");
    tutor
        .press("Esc")
        .choose("Check a received word")
        .press("C-u 0x1F Enter e")
        .shows("Word 0x1F")
        .shows("Key x^4+x+1");
}

#[test]
fn lowest_power_first_is_a_step_and_the_results_are_turned_back() {
    let mut tutor = example().sized(70, 60);
    tutor
        .press("e C-u 10011011100 Tab C-u X4+X3+1 Tab Right Enter")
        .shows("Lowest power first")
        .shows("Reversed 0 0 1 1 1 0 1 1 0 0 1");
    tutor
        .press("End")
        .shows("the codeword is 001010011011100")
        .press("Home")
        .shows("As written")
        .press("e")
        .shows("Order high-first [low-first]");
}

#[test]
fn a_plain_division_ends_on_its_quotient_and_remainder() {
    let mut tutor = example().sized(70, 40);
    tutor
        .choose("Plain division")
        .press("C-u x^7+x^5+1 Tab C-u (x+1)(x^2+x+1)")
        .shows("1001, 4 bits, x³ + 1");
    tutor
        .press("Enter")
        .shows("[Division]")
        .press("End")
        .shows("The quotient is 10110")
        .shows("the remainder is 111 (x² + x + 1)")
        .lacks("detected");
    tutor
        .press("e")
        .shows("Dividend x^7+x^5+1")
        .press("C-u 11 Enter End")
        .shows("the remainder is 011");
}

#[test]
fn saving_keeps_the_view_on_screen() {
    let folder = tempfile::tempdir().unwrap();
    for (keys, name, has, lacks) in
        [("v z", "a.txt", "x⁸", "all zeros ⊕"), ("v v", "b.md", "Feedback", "⊕ 1 1 0 1")]
    {
        let path = folder.path().join(name);
        example()
            .press(keys)
            .choose("The working")
            .press("C-u")
            .paste(path.to_str().unwrap())
            .press("Enter");
        let saved = std::fs::read_to_string(path).unwrap();
        assert!(saved.contains(has) && !saved.contains(lacks), "{saved}");
    }
}

#[test]
fn the_everyday_form_leads_with_data_and_key_and_the_order_is_a_choice() {
    let mut tutor = example();
    tutor.press("e Tab C-u 1+x+x^3").shows("reads as 1011").shows("More order").lacks("low-first");
    tutor.press("Tab").shows("[high-first] low-first").shows("is written 1011").shows("← → choose");
    tutor.press("low").shows("Choose with ← or →").shows("[high-first]");
    tutor.press("Right").shows("reads as 1101").shows("is written 1101");
    tutor.press("Tab").shows("[low-first]");
}

#[test]
fn a_files_bytes_are_not_taken_as_bits_in_the_order_sent() {
    let (file, mut tutor) = (tempfile::NamedTempFile::new().unwrap(), example());
    std::fs::write(&file, "AB").unwrap();
    tutor
        .choose("A datasheet's CRC")
        .press("C-u")
        .paste(&format!("file:{}", file.path().display()));
    tutor.press("Tab*3 Space Enter").shows("is for bits in the order sent");
}

#[test]
fn the_channel_has_the_word_as_it_is_written() {
    let mut tutor = example().sized(70, 40);
    tutor.press("e C-u 1011 Tab C-u 1101 Tab Right Enter f Space");
    tutor
        .shows("Sent 1 0 0 1 0 1 1")
        .shows("Received 0 0 0 1 0 1 1")
        .shows("flips bit 1.")
        .shows("▲ bit 1, x⁰");
    tutor.press("c Right b 2 Enter").shows("Error 0 1 1 0 0 0 0").shows("E(x) = x² + x");
    tutor
        .press("c t")
        .shows("changes bit 4 in the data")
        .press("b")
        .shows("check bits follow the data");
    tutor.press("End Space").shows("changes bits 4 and 7 in the data");
    tutor
        .press("Esc a")
        .shows("Lowest power first, key 1101")
        .shows("Flipping bits 4, 5 and 7 is missed");
}

#[test]
fn a_words_length_is_stated_where_the_screen_says() {
    let mut tutor = example().sized(70, 50);
    tutor.choose("Check a received word").press("C-u x^5+x^4+x^3+x^2+x+1 Tab C-u 1011 Enter End");
    tutor
        .shows("No single flip")
        .shows("taken to have 6 bits")
        .shows("Press e to state the word's length");
    tutor.press("e Tab*3 5").shows("a 1 at x⁵, beyond 5 bits").press("Backspace 7 Enter End");
    tutor.shows("it is bit 1").lacks("taken to have").press("e").shows("Word bits 7");
}

#[test]
fn in_every_form_typing_replaces_the_text_that_was_there_until_the_cursor_moves() {
    for (entry, keys, label) in [
        ("Your own problem", "", "Data"),
        ("Your own problem", "Tab", "Key"),
        ("Check a received word", "", "Word"),
        ("Check a real frame", "", "Data"),
        ("Which CRC is it?", "", "Data"),
        ("From a seed", "", "Seed"),
        ("A worksheet", "Tab", "Problems"),
        ("Open a lesson file", "Tab", "Scene"),
    ] {
        let text = |keys: &str, pasted: &str| {
            let mut tutor = example();
            tutor.choose(entry).press(keys);
            if !pasted.is_empty() {
                tutor.paste(pasted);
            }
            let screen = tutor.text();
            let line = screen.lines().find_map(|line| line.strip_prefix(&format!(" ▸ {label}")));
            (line.unwrap().trim().to_owned(), tutor.in_role(Role::Cursor, 0..80).concat())
        };
        let (before, selected) = text(keys, "");
        assert_eq!(before.replace(' ', ""), selected);
        assert_eq!(text(&format!("{keys} 11"), "").0, "11");
        assert_eq!(text(keys, "11").0, "11");
        assert_eq!(text(&format!("{keys} Backspace"), "").0, "");
        for (key, edited) in [
            ("End", format!("{before}1")),
            ("Right", format!("{before}1")),
            ("Home", format!("1{before}")),
            ("Left", format!("1{before}")),
        ] {
            assert_eq!(text(&format!("{keys} {key} 1"), "").0, edited, "{entry} {key}");
        }
    }
    example().press("e 1010101010 Tab 10011 Enter End").shows("10101010100100");
}

#[test]
fn an_unchanged_form_keeps_the_row_and_the_flips() {
    for mut tutor in [example(), sending("100100", "1101", &[4]), standard("CRC-32", "text:A")] {
        let row = tutor.press("Right*14 Left*3").text();
        assert_eq!(tutor.press("e Enter").text(), row);
    }
}

#[test]
fn an_answer_key_asks_for_the_seed_of_its_sheet() {
    example().choose("An answer key").shows("▸ Seed").press("Enter").shows("the seed is empty");
}

#[test]
fn the_marks_save_the_students_own_lines_and_say_where() {
    let folder = tempfile::tempdir().unwrap();
    let mut student = example().sized(200, 24);
    student.choose("Why is my answer").press("Enter").paste("100100000\n1101\n1111").press("C-d");
    student
        .choose("The working")
        .paste(folder.path().join("a.txt").to_str().unwrap())
        .press("Enter");
    student.shows(&format!("Saved a.txt in {}.", folder.path().display()));
    assert_eq!(
        std::fs::read_to_string(folder.path().join("a.txt")).unwrap(),
        "100100000\n1101\n1111\n"
    );
}

#[test]
fn a_whole_question_is_called_a_sentence() {
    for question in [
        "A bit stream 10011101 is sent using the standard CRC method.",
        "Find the CRC of 110101",
        "Divide 110101 by G = 1011",
        "要发送的数据为1101011011，采用CRC的生成多项式",
    ] {
        example().press("e").paste(question).shows("this is a sentence").lacks("is not a bit");
        example().press("e Tab").paste(question).shows("only the bits of the key");
    }
}
