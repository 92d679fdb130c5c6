//! Buffers, files on disk, and the URIs that name them.

use std::fs;

use lx_host::{DiskFiles, MemoryFiles};
use serde_json::json;

use crate::support::{Client, MAIN, at, locations, range};

#[test]
fn an_importer_follows_a_buffer_until_it_is_closed() {
    let (mut client, module) = (Client::start(&[("m.lx", "() => 1")], json!({})), "file:///p/m.lx");
    client.open(MAIN, "(import \"m.lx\")()");
    client.open(module, "1");
    assert_eq!(client.shown(), [format!("{MAIN} 0:0-0:17 type-not-callable")]);
    client.change(module, json!([{ "text": "oops" }]));
    assert_eq!(client.shown(), [format!("{module} 0:0-0:4 undefined-name")]);
    client.close(module);
    assert_eq!(client.shown(), [""; 0]);
}

#[test]
fn the_errors_of_a_closed_file_show_while_an_open_one_needs_it() {
    let mut client = Client::start(&[("m.lx", "oops")], json!({}));
    let error = ["file:///p/m.lx 0:0-0:4 undefined-name"];
    client.open(MAIN, "import \"m.lx\"");
    assert_eq!(client.shown(), error);
    client.change(MAIN, json!([{ "text": "1" }]));
    assert_eq!(client.shown(), [""; 0]);
    client.change(MAIN, json!([{ "text": "import \"m.lx\"" }]));
    assert_eq!(client.shown(), error);
    client.close(MAIN);
    assert_eq!(client.shown(), [""; 0]);
}

#[test]
fn a_uri_is_decoded_and_given_back_as_the_client_spells_it() {
    let mut client = Client::start(&[("é #1%.lx", ".{ x: 1 }")], json!({}));
    client.open(MAIN, "(import \"é #1%.lx\").x");
    assert_eq!(
        locations(&client.ask("definition", MAIN, [0, 20])),
        ["file:///p/%C3%A9%20%231%25.lx 0:3-0:4"]
    );
    let spelled = "file://localhost/p/%c3%a9%20%23%31%25.lx";
    client.open(spelled, "\n.{ x: 1 }");
    assert_eq!(locations(&client.ask("definition", MAIN, [0, 20])), [format!("{spelled} 1:3-1:4")]);
}

#[test]
fn untitled_buffers_are_apart_and_import_from_the_workspace() {
    let mut client = Client::start(&[("m.lx", "1")], json!({}));
    client.open("untitled:Untitled-1", "import \"m.lx\"");
    client.open("untitled:Untitled-2", "b");
    client.open("file://", "c");
    assert_eq!(
        client.shown(),
        ["file:// 0:0-0:1 undefined-name", "untitled:Untitled-2 0:0-0:1 undefined-name"]
    );
    assert_eq!(
        locations(&client.ask("definition", "untitled:Untitled-1", [0, 9])),
        ["file:///p/m.lx 0:0-0:0"]
    );
}

#[test]
fn an_untitled_buffer_lies_in_the_folder_that_the_client_lists_first() {
    let mut files = MemoryFiles::default();
    files.insert("/z/m.lx", "1");
    files.insert("/a/m.lx", "2");
    let mut client = Client::connect(files);
    client.result(
        "initialize",
        json!({ "workspaceFolders": [{ "uri": "file:///z" }, { "uri": "file:///a" }] }),
    );
    client.open("untitled:1", "import \"m.lx\"");
    assert_eq!(locations(&client.ask("definition", "untitled:1", [0, 9])), ["file:///z/m.lx 0:0-0:0"]);
}

#[test]
fn files_on_disk_are_searched_and_their_changes_are_noticed() {
    let folder = tempfile::tempdir().unwrap();
    let root = folder.path().canonicalize().unwrap();
    let uri = |name| format!("file://{}/{name}", root.display());
    fs::write(root.join("closed.lx"), "(import \"m.lx\").size").unwrap();
    let mut client = Client::connect(DiskFiles);
    client.result("initialize", json!({ "workspaceFolders": [{ "uri": uri("") }] }));

    client.open(&uri("m.lx"), ".{ size: import \"late.lx\" }");
    let changes = &client.result("textDocument/rename", at(&uri("m.lx"), 0, 3))["changes"];
    assert_eq!(range(&changes[uri("closed.lx")][0]["range"]), "0:16-0:20");
    assert_eq!(range(&changes[uri("m.lx")][0]["range"]), "0:3-0:7");

    assert_eq!(client.shown(), [format!("{} 0:9-0:25 import-not-found", uri("m.lx"))]);
    fs::write(root.join("late.lx"), "1").unwrap();
    client.notify("workspace/didChangeWatchedFiles", json!({ "changes": [] }));
    assert_eq!(client.shown(), [""; 0]);
}
