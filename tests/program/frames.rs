//! Real frames, as people paste them. The kinds are model-labelled.

use serde_json::json;

use super::*;

#[test]
fn a_reversed_polynomial_with_its_degree_is_noted() {
    assert!(
        run(&["encode", "1", "0xA001/16"]).err.contains("It would be 0x8005/16 for CRC-16/ARC")
    );
    assert_eq!(run(&["encode", "1", "0x8005/16"]).err, "");
}

#[test]
fn frames_are_taken_as_they_are_pasted() {
    #[rustfmt::skip]
    assert_cases(&[
        (&["standard", "MODBUS", "01 03 02 01 84", "--print"], 0, json!({"crc": "0xb7b9"}), "B9 B7"),
        (&["standard", "MODBUS", "83-20-00-01", "--print"], 0, json!({"crc": "0xaae9"}), ""),
        (&["standard", "X-25", "A11D0100A11D0100A11D0100A11D0100A11D0100A11D0100A11D0100A11D0100", "--print"], 0, json!({"crc": "0xbdfa"}), ""),
        (&["standard", "MODBUS", "b'\\x01\\x03\\x9cA\\x00\\x01'", "--print"], 0, json!({"crc": "0x4efa"}), ""),
        (&["standard", "MODBUS", "01 01 01 00", "--print"], 2, json!({}), "0x01"),
        (&["standard", "XMODEM", "123456789", "--print"], 2, json!({}), "text:123456789"),
        (&["standard", "MODBUS", "01 05 00 01 FF 00 DD FA", "--received", "--print"], 0, json!({"verdict": "no-error-detected", "byte_order": "low-first"}), ""),
        (&["standard", "MODBUS", "01 05 00 01 FF 00 FA DD", "--received", "--print"], 1, json!({"verdict": "error-detected"}), ""),
        (&["standard", "CRC-32", "49 45 4E 44 AE 42 60 82", "--received", "--print"], 0, json!({"verdict": "no-error-detected", "byte_order": "high-first"}), ""),
        (&["check", "0x01050001FF00DDFA", "MODBUS"], 1, json!({}), "--received"),
        (&["standard", "width=8 poly=0x31 init=0xff", "[0xBE, 0xEF]", "--print"], 0, json!({"crc": "0x92"}), ""),
        (&["standard", "CRC-5/USB", "11010000000", "--low-first", "--print"], 0, json!({"crc": "0x04"}), ""),
        (&["identify", "0x7778797A", "0x66"], 0, json!({"matches": [{"name": "CRC-8/MAXIM-DOW", "swapped": false}]}), ""),
        (&["identify", "text:123456789", "0x8921"], 0, json!({"matches": [{"name": "CRC-16/KERMIT", "swapped": true}]}), ""),
        (&["explain", "0x03", "0x104C11DB7", "0x4b0bbe37"], 1, json!({}), "CRC-32/ISO-HDLC"),
        (&["encode", "1001", "0xA001"], 2, json!({}), "0x8005"),
        (&["encode", "1001", "0x4599"], 2, json!({}), "0x4599/15"),
        (&["standard", "CRC-16-CCITT", "text:123456789", "--print"], 2, json!({}), "0x29b1"),
        (&["standard", "1-Wire", "text:123456789", "--print"], 0, json!({"crc": "0xa1"}), ""),
        (&["standard", "CRC-CCITT (Kermit)", "text:123456789", "--print"], 0, json!({"crc": "0x2189"}), ""),
        (&["standard", "MODBUS", "01 05 00 01 FF 00 FA DD", "--received"], 1, json!({"byte_order": "high-first", "crc": "0xfadd"}), "bytes swapped"),
        (&["standard", "MODBUS", "01 05 00 01 FF 00 DD FA", "--received", "--flip", "9"], 1, json!({"byte_order": null}), "They differ"),
        // The key's own pattern, x¹⁶ + x¹² + x⁵ + 1, is missed.
        (&["standard", "XMODEM", "31 32 33 34 35 36 37 38 39 31 C3", "--received", "--error", "0x11021"], 0, json!({"verdict": "error-missed"}), ""),
        (&["standard", "CRC-5/USB", "11010000000", "--print"], 2, json!({}), "--low-first"),
        (&["standard", "CRC-5/USB", "11010000000 00100", "--low-first", "--received"], 0, json!({"verdict": "no-error-detected"}), ""),
        (&["standard", "CRC-7/MMC", "40 00 00 00 00 95", "--received"], 2, json!({}), "--low-first"),
        (&["standard", "MODBUS", "DD FA", "--received"], 2, json!({}), "needs some data"),
        (&["standard", "width=16 poly=0xA001", "0x01"], 0, json!({"name": "Custom CRC"}), "poly=0x8005"),
        (&["standard", "width=16 poly=0xA001 init=0xFFFF", "0x01"], 0, json!({}), "refin=true refout=true"),
        (&["standard", "x^8+x^5+x^4+1", "0x01"], 2, json!({}), "not yet a standard"),
        (&["standard", "Sensirion", "BEEF"], 0, json!({"crc": "0x92"}), "BE EF (2 bytes)"),
        (&["standard", "SD", "40 00 00 00 00"], 2, json!({}), "CRC-7/MMC 0x4a"),
        (&["identify", "0x31", "0x12345678"], 1, json!({"matches": []}), "None of the 113"),
        (&["identify", "0x12345678", "0x9ae0daaf"], 1, json!({"other_reading": [{"name": "CRC-32/ISO-HDLC", "swapped": false}]}), "as text rather than hex (text:12345678)"),
        (&["identify", "text:123456789", "4B37"], 0, json!({"matches": [{"name": "CRC-16/MODBUS", "swapped": false}]}), "by chance alone"),
        (&["identify", "text:123456789", "19255"], 2, json!({}), "0x4b37 for decimal"),
    ]);
}

#[test]
fn the_command_that_check_gives_accepts_the_frame() {
    let out = run(&["check", "0x01050001FF00DDFA", "MODBUS"]).out;
    assert!(!out.contains("cannot be"), "{out}");
    let command = shell_words::split(out.lines().last().unwrap()).unwrap();
    let run = run(&command.iter().skip(1).map(String::as_str).collect::<Vec<_>>());
    assert!(run.status == 0 && run.out.contains("No error detected"), "{out}");
}

#[test]
fn a_file_is_its_raw_bytes_within_the_limit() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let argument = format!("file:{}", file.path().display());
    let bytes = b"\xff\xfe\r\n\0\x1a ";
    std::fs::write(&file, bytes).unwrap();
    let expected = crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC).checksum(bytes);
    assert_eq!(json(&["standard", "ZIP", &argument])["crc"], format!("{expected:#010x}"));
    std::fs::write(&file, []).unwrap();
    assert_eq!(json(&["standard", "MODBUS", &argument])["crc"], "0xffff");
    std::fs::write(&file, vec![1; 12_501]).unwrap();
    assert_refused(&["standard", "ZIP", &argument], "limit of 100,000 bits");
}

#[test]
fn sentences_and_hints_about_devices_are_true() {
    #[rustfmt::skip]
    assert_cases(&[
        (&["standard", "CRC-5/USB", "1010100011111101", "--low-first", "--received"], 1, json!({"verdict": "error-detected"}), "0x1d, which is sent as 10111, and the frame carries 11101"),
        (&["identify", "10101000111", "0x1d"], 1, json!({"matches": []}), "reflect each byte, so they need whole bytes and were not tried, never none of the 113"),
        (&["identify", "text:123456789", "0x9901"], 0, json!({}), "1 time in 163"),
        (&["identify", "0x31 0x32", "0x4f5344cd"], 0, json!({"other_reading": []}), ""),
        (&["identify", "text:1", "185 183"], 2, json!({}), "0xb9b7 for bytes in decimal"),
        (&["identify", "text:1", "--", "-18503"], 2, json!({}), "0xb7b9 for 16 bits"),
        (&["identify", "text:1", "2 793 719 750"], 2, json!({}), "0xa684c7c6 for decimal, never text:"),
        (&["identify", "text:123456789", "--", "-873187034"], 2, json!({}), "write 0xcbf43926"),
        (&["identify", "text:123456789", "11110100"], 2, json!({}), "0xf4 for bits"),
        (&["check", "0x4158e5", "0x1021/16"], 0, json!({"verdict": "no-error-detected"}), ", never crc-tutor standard"),
        (&["standard", "CRC-32", "text:"], 0, json!({"crc": "0x00000000"}), "none (0 bytes)"),
        (&["standard", "MODBUS", "b''", "--steps"], 0, json!({"crc": "0xffff"}), ""),
        (&["encode", "1001", "0x4C11DB7"], 2, json!({}), "0x4c11db7/32 for CRC-32/ISO-HDLC, never /26"),
        (&["check", "100100001", "1101", "--error", "4"], 2, json!({}), "--flip 4"),
        (&["standard", "width=16 poly=0xA001 init=0x1234", "0x01"], 0, json!({}), "write init=0x2c48"),
    ]);
    // The text "31 0x32" was never typed.
    let value = format!("{:#x}", crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC).checksum(b"31 0x32"));
    assert_eq!(json(&["identify", "0x31 0x32", &value])["other_reading"], json!([]));
}

#[test]
fn a_name_keeps_what_it_knows_and_a_failure_says_what_was_covered() {
    #[rustfmt::skip]
    assert_cases(&[
        (&["standard", "PNG", "49 45 4E 44 AE 42 60 82", "--received"], 0, json!({"name": "CRC-32/ISO-HDLC"}), ""),
        (&["standard", "png", "49 45 4E 44 82 60 42 AE", "--received"], 1, json!({}), "PNG stores the high byte first, never Flags"),
        (&["standard", "Ethernet", "49 45 4E 44 AE 42 60 82", "--received"], 1, json!({}), "Ethernet sends the low byte first"),
        // The frame that resets a link, from the tests of opendnp3.
        (&["standard", "DNP", "05 64 05 C0 01 00 00 04 E9 21", "--received"], 0, json!({"crc": "0x21e9"}), ""),
        (&["standard", "DNP", "05 64 05 C0 01 00 00 04 21 E9", "--received"], 1, json!({}), "DNP3 sends"),
        (&["standard", "cksum", "text:123456789"], 0, json!({"crc": "0x765e7680"}), "appends the data's length"),
        // With its length, this is the 930766865 that cksum prints.
        (&["standard", "cksum", "31 32 33 34 35 36 37 38 39 09"], 0, json!({"crc": "0x377a6011"}), ""),
        (&["standard", "Sensirion", "BEEF"], 0, json!({}), "SHT2x starts from 0"),
        (&["standard", "CRC-8/NRSC-5", "BEEF"], 0, json!({}), "BE EF, never SHT2x"),
        // The data 1 leaves the key's lower terms, 100000001111, which are sent in reverse.
        (&["standard", "CRC-12/UMTS", "1 111100000001", "--received", "--low-first"], 0, json!({}), "same value, so"),
        (&["standard", "CRC-12/UMTS", "1 100000001111", "--received", "--low-first"], 1, json!({}), ""),
        (&["standard", "USB", "text:1"], 2, json!({}), "poly 0x8005"),
        (&["encode", "1", "0xEDB88320"], 2, json!({}), "CRC-32/ISO-HDLC, never BZIP2"),
        (&["encode", "1", "0x8408"], 2, json!({}), "KERMIT, never GENIBUS"),
        (&["standard", "MODBUS", "0x123", "--low-first"], 2, json!({}), "write 000100100011"),
        (&["standard", "MODBUS", "0x123"], 2, json!({}), "0x0123, never --low-first"),
        (&["standard", "MODBUS", "7E 01 03 02 01 84 B9 B7", "--received"], 1, json!({}), "taken over 6 bytes (7E 01 03 02 01 84). Flags"),
        (&["identify", "text:123456789\n", "0xcbf43926"], 1, json!({}), "10 bytes (31 32 33 … 38 39 0A). Flags"),
        (&["standard", "STM32", "uint32_t buff[] = {0x01};"], 0, json!({"crc": "0xc3c5c0cc"}), "high byte first; for the low"),
    ]);
}

#[test]
fn a_whole_frame_is_identified_with_no_value() {
    let data = b"a frame of data";
    let crc_32 = crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC).checksum(data);
    let xmodem = crc::Crc::<u16>::new(&crc::CRC_16_XMODEM).checksum(data);
    for (name, value, swapped) in [
        ("CRC-32/ISO-HDLC", crc_32.to_le_bytes().to_vec(), true),
        ("CRC-16/XMODEM", xmodem.to_be_bytes().to_vec(), false),
    ] {
        let [frame, value] =
            [[&data[..], &value].concat(), value].map(|bytes| format!("0x{}", hex::encode(bytes)));
        let expected = serde_json::json!([{ "name": name, "swapped": swapped }]);
        assert_eq!(json(&["identify", &frame])["matches"], expected);
        assert_eq!(json(&["identify", &frame, &value])["matches"], expected);
        assert!(
            run(&["identify", &frame])
                .out
                .replace('\n', " ")
                .contains(&format!("valid frame under {name}"))
        );
    }
    let swapped = run(&["identify", "01 03 02 01 84 B7 B9"]);
    assert!(swapped.status == 1 && swapped.out.contains("wrong byte order"));
    let either_order = run(&["identify", "01 03 02 01 6e 38 38"]).out;
    assert!(either_order.contains("MODBUS") && !either_order.contains("byte first"));
    assert!(!run(&["identify", "{0x01}", "0x4a"]).out.contains("SMBUS"));
}

#[test]
fn identify_counts_narrower_matches_and_says_how_a_protocol_sends_its_crc() {
    // CRC-8/MAXIM-DOW of the first seven bytes is 0x80 too.
    let frame = run(&["identify", "11 03 00 6B 00 09 F6 80"]).out;
    assert!(frame.contains("also valid under 1 narrower standard."), "{frame}");
    // The Modbus specification's example ends in 76 87.
    let swapped = run(&["identify", "11 03 00 6B 00 03 87 76", "87 76"]).out;
    assert!(swapped.split_whitespace().collect::<String>().contains("travelsas7687"), "{swapped}");
}
