//! The parts of the library that no case can require: real files, processes, terminals and time zones, and
//! what the reference does where the specification leaves a choice.

use std::fs::{self, File};
use std::io::{BufRead, BufReader, Read, Write};
use std::os::unix::fs::{MetadataExt, symlink};
use std::process::{Child, Stdio};

use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};
use rustix::termios::{LocalModes, tcgetattr};

use crate::lxref::main_is;
use crate::{Finished, Folder, LXREF};

/// What `lxref eval` prints for an expression in a time zone, without the line end.
fn value_in(zone: &str, source: &str) -> String {
    let folder = Folder::with(&[]);
    let mut command = folder.command(LXREF, &["eval", source]);
    command.env("TZ", zone);
    Finished::of(command).assert(0, &[]).stdout.trim_end_matches('\n').into()
}

/// A program whose standard input is a new terminal.
struct OnTerminal {
    keyboard: File,
    terminal: File,
    child: Child,
    _folder: Folder,
}

impl OnTerminal {
    fn start(source: &str) -> OnTerminal {
        let keyboard = openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY).unwrap();
        grantpt(&keyboard).and_then(|()| unlockpt(&keyboard)).unwrap();
        let terminal = File::open(ptsname(&keyboard, []).unwrap().to_str().unwrap()).unwrap();
        let folder = main_is(source);
        let mut command = folder.command(LXREF, &["run", "main.lx"]);
        let child = command.stdin(terminal.try_clone().unwrap()).stdout(Stdio::piped()).spawn().unwrap();
        OnTerminal { keyboard: keyboard.into(), terminal, child, _folder: folder }
    }

    /// Waits for the program, checks that it left the terminal out of raw mode, and gives its output.
    fn finish(self) -> String {
        let output = self.child.wait_with_output().unwrap();
        assert!(
            tcgetattr(&self.terminal).unwrap().local_modes.contains(LocalModes::ICANON | LocalModes::ECHO)
        );
        String::from_utf8(output.stdout).unwrap()
    }
}

#[test]
fn commands_run_in_order_with_the_output() {
    let source = r#"print("a "); let r = Lx.proc.exec("printf b; exit 3")
        println(r.code, r.out, Lx.proc.system("printf 'c '; exit 4"), Lx.proc.system("kill -9 $$"))"#;
    assert_eq!(main_is(source).lxref(&["run", "main.lx"]).stdout, "a c 3 b 4 137\n");
}

#[test]
fn dates_are_in_the_local_time_zone() {
    let source = r#"let f = "%Y-%m-%d %H:%M"
        println(Date.format(0), Date.parse("2026-07-01 02:00", f) - Date.parse("2026-01-01 01:00", f))"#;
    let folder = main_is(source);
    let mut command = folder.command(LXREF, &["run", "main.lx"]);
    command.env("TZ", "CET-1CEST,M3.5.0,M10.5.0/3");
    // Both are midnight in UTC, 181 days apart.
    assert_eq!(Finished::of(command).stdout, format!("1970-01-01T01:00:00+0100 {}\n", 181 * 86_400_000_u64));
}

#[test]
fn poll_is_false_while_the_writer_is_silent() {
    let folder = main_is("println(Lx.stdin.poll(1))");
    let (reader, _writer) = std::io::pipe().unwrap();
    let mut command = folder.command(LXREF, &["run", "main.lx"]);
    command.stdin(reader);
    assert_eq!(Finished::of(command).stdout, "false\n");
}

#[test]
fn a_file_is_written_in_place() {
    let folder = main_is(r#"Lx.fs.writeFile("link", "new"); Lx.fs.writeFile("dangling", "made")"#);
    folder.write("file", "old and longer");
    fs::hard_link(folder.path("file"), folder.path("twin")).unwrap();
    symlink("file", folder.path("link")).unwrap();
    symlink("absent", folder.path("dangling")).unwrap();
    let inode = || fs::metadata(folder.path("file")).unwrap().ino();
    let before = inode();
    folder.lxref(&["run", "main.lx"]).assert(0, &[]);
    assert_eq!(["file", "twin", "absent"].map(|name| folder.read(name)), ["new", "new", "made"]);
    assert_eq!(inode(), before);
}

#[test]
fn a_command_with_a_zero_byte_does_not_run() {
    let folder = main_is(r#"Lx.proc.system("touch made" + chr(0))"#);
    folder.lxref(&["run", "main.lx"]).assert(70, &["code: system"]);
    assert!(!folder.path("made").exists());
}

#[test]
fn a_child_gets_the_input_that_unbuffered_reads_leave() {
    for (reads, expected) in [
        ("Lx.stdin.readFd(2)", "ab|\ncdef"),
        ("{ Lx.stdin.unbuffered(); Lx.stdin.readLine() + Lx.stdin.readBytes(2) }", "abcd|ef"),
    ] {
        let folder = main_is(&format!(r#"print({reads} + "|"); Lx.proc.system("cat")"#));
        let (reader, mut writer) = std::io::pipe().unwrap();
        writer.write_all(b"ab\ncdef").unwrap();
        drop(writer);
        let mut command = folder.command(LXREF, &["run", "main.lx"]);
        command.stdin(reader);
        assert_eq!(Finished::of(command).stdout, expected);
    }
}

#[test]
fn what_was_read_ahead_of_a_file_is_given_back() {
    let folder = Folder::with(&[("input", "one\ntwo\r")]);
    let input = File::open(folder.path("input")).unwrap();
    for expected in ["one\n", "two\n", "nil\n"] {
        let mut command = folder.command(LXREF, &["eval", "Lx.stdin.readLine()"]);
        command.stdin(input.try_clone().unwrap());
        assert_eq!(Finished::of(command).stdout, expected);
    }
}

#[test]
fn the_end_of_a_terminals_input_stays_for_all_but_read_fd() {
    let mut run = OnTerminal::start("print(Lx.stdin.readLine(), Lx.stdin.readLine(), Lx.stdin.readFd(9))");
    run.keyboard.write_all(b"\x04a\nb\n").unwrap();
    assert_eq!(run.finish(), "nil nil a\n");
}

#[test]
fn raw_mode_is_entered_and_left_any_number_of_times() {
    let source = r#"let .{ enterRawMode, exitRawMode } = Lx.term
        let cooked = Lx.proc.exec("stty -g").out
        for change in [exitRawMode, enterRawMode, enterRawMode, exitRawMode, exitRawMode, enterRawMode] {
          print([Lx.pcall(fn() { change() }).ok, Lx.proc.exec("stty -g").out == cooked])
        }"#;
    assert_eq!(
        OnTerminal::start(source).finish(),
        "[false,true][true,false][true,false][true,true][true,true][true,false]"
    );
}

#[test]
fn raw_mode_drops_earlier_keys_and_no_read_waits() {
    let mut run = OnTerminal::start(
        "Lx.stdin.poll(-1); Lx.term.enterRawMode(); println(Lx.stdin.readFd(1), Lx.stdin.readBytes(1))
        Lx.stdin.poll(-1); print(Lx.stdin.readBytes(1))",
    );
    run.keyboard.write_all(b"early\n").unwrap();
    let (mut output, mut text) = (BufReader::new(run.child.stdout.take().unwrap()), String::new());
    output.read_line(&mut text).unwrap();
    run.keyboard.write_all(b"k").unwrap();
    output.read_to_string(&mut text).unwrap();
    run.finish();
    assert_eq!(text, "nil nil\nk");
}

#[test]
fn a_time_zone_is_a_file_or_a_rule() {
    // Version 1 of TZif: six counts, then one kind of local time, which is 3600 seconds ahead and named
    // `ONE`.
    let counts = [0_u32, 0, 0, 0, 1, 4].map(u32::to_be_bytes).concat();
    let folder = Folder::with(&[]);
    let file = [b"TZif".as_slice(), &[0; 16], &counts, &3600_u32.to_be_bytes(), b"\0\0ONE\0"].concat();
    fs::write(folder.path("Zone"), file).unwrap();
    for (zone, expected) in [
        ("Zone", "+0100 ONE\n"),
        (":Zone", "+0100 ONE\n"),
        (folder.path("Zone").to_str().unwrap(), "+0100 ONE\n"),
        ("<-0330>3:30", "-0330 -0330\n"),
        ("AAA3BBB", "-0200 BBB\n"),
        ("", "+0000 UTC\n"),
        ("No/Such_Zone", "+0000 UTC\n"),
    ] {
        let mut command = folder.command(LXREF, &["eval", r#"Date.format(1689436800000, "%z %Z")"#]);
        command.env("TZ", zone).env("TZDIR", folder.path(""));
        assert_eq!(Finished::of(command).stdout, expected, "{zone}");
    }
}

#[test]
fn dates_are_written_with_the_extensions_of_the_gnu_c_library() {
    for (format, expected) in [
        ("%k|%l|%P|%s", " 3| 3|am|1704423845"),
        ("%-d|%_m|%0e|%-j|%6Y|%_6Y|%-3d", "5| 1|05|5|002024|  2024|  5"),
        ("%^a|%#b|%#p|%#Z|%5a|%05a|%^c", "FRI|JAN|am|utc|  Fri|00Fri|FRI JAN  5 03:04:05 2024"),
        ("%q|%:z|%Ed|%+|%", "%q|%:z|%Ed|%+|%"),
    ] {
        assert_eq!(value_in("UTC0", &format!("Date.format(1704423845000, {format:?})")), expected);
    }
    let too_wide = r#"Date.format(0, "%99999999999999999999d")"#;
    Folder::with(&[]).lxref(&["eval", "--max-memory", "1", too_wide]).assert(70, &["out of memory"]);
}

#[test]
fn dates_that_the_specification_leaves_open_are_read_as_it_says_of_the_reference() {
    for (text, format, expected) in [
        ("2023-03-12 02:30", "%F %R", "2023-03-12T03:30:00-0400"),
        ("2023-11-05 01:30", "%F %R", "2023-11-05T01:30:00-0500"),
        ("2023-01-01 12:00 +05:30", "%F %R %z", "2023-01-01T01:30:00-0500"),
        ("2023-01-01 CET 5", "%F %Z %-k", "2023-01-01T05:00:00-0500"),
        ("2020-W53-7", "%G-W%V-%u", "2021-01-03T00:00:00-0500"),
        ("1700000000", "%s", "2023-11-14T17:13:20-0500"),
        ("2020", "%Y", "2020-01-01T00:00:00-0500"),
        ("45", "%m%d", "1970-04-05T00:00:00-0400"),
        ("2020-13-01", "%F", "refused"),
        ("2020-01", "%F", "refused"),
        ("+1", "%z", "refused"),
        ("%q", "%q", "refused"),
    ] {
        let source = format!(
            r#"Lx.pcall(fn() {{ Date.format(Date.parse({text:?}, {format:?})) }}).value or "refused""#
        );
        assert_eq!(value_in("EST5EDT,M3.2.0,M11.1.0", &source), expected, "{text}");
    }
}
