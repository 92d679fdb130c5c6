"""Drives each request through pytest-lsp, as three editors would ask it. See docs/editor.md."""

import os

import pytest
import pytest_lsp
from lsprotocol import types
from pygls.exceptions import JsonRpcException

pytestmark = pytest.mark.asyncio

MAIN = 'let m = import "math.lx"\r\nlet s = "é😀" let sum = m.add(1, 2)\r\nprintln(sum, oops)\r\nm.'


@pytest_lsp.fixture(
    params=["visual_studio_code", "neovim", "emacs"],
    config=pytest_lsp.ClientServerConfig(server_command=[os.environ.get("LXREF", "lxref"), "lsp", "--stdio"]),
)
async def client(lsp_client: pytest_lsp.LanguageClient, request, tmp_path):
    (tmp_path / "math.lx").write_text("fn add(a, b) { a + b }\n.{ add }\n")
    capabilities = pytest_lsp.client_capabilities(request.param)
    capabilities.general = types.GeneralClientCapabilities(position_encodings=["utf-16"])
    lsp_client.feature(types.CLIENT_REGISTER_CAPABILITY)(lambda _: None)
    await lsp_client.initialize_session(types.InitializeParams(capabilities=capabilities, root_uri=tmp_path.as_uri()))
    yield
    await lsp_client.shutdown_session()


def start(item):
    return item.range.start.line, item.range.start.character


async def test_each_request(client, tmp_path):
    main, math = (tmp_path / "main.lx").as_uri(), (tmp_path / "math.lx").as_uri()
    document = types.TextDocumentIdentifier(main)

    def at(line, character):
        return {"text_document": document, "position": types.Position(line, character)}

    client.text_document_did_open(types.DidOpenTextDocumentParams(types.TextDocumentItem(main, "lx", 1, MAIN)))
    await client.wait_for_notification(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)
    assert [(it.code, start(it)) for it in client.diagnostics[main]] == [
        ("undefined-name", (2, 13)),
        ("unexpected-token", (3, 2)),
    ]

    found = await client.text_document_definition_async(types.DefinitionParams(**at(1, 26)))
    assert [(it.uri, start(it)) for it in found] == [(math, (0, 3))]

    found = await client.text_document_references_async(
        types.ReferenceParams(context=types.ReferenceContext(include_declaration=False), **at(1, 18))
    )
    assert [start(it) for it in found] == [(2, 8)]

    found = await client.text_document_document_highlight_async(types.DocumentHighlightParams(**at(2, 8)))
    assert [start(it) for it in found] == [(1, 18), (2, 8)]

    hover = await client.text_document_hover_async(types.HoverParams(**at(1, 4)))
    assert "(variable) s: string" in hover.contents.value

    symbols = await client.text_document_document_symbol_async(types.DocumentSymbolParams(document))
    assert [it.name for it in symbols] == ["m", "s", "sum"]

    words = await client.text_document_completion_async(types.CompletionParams(**at(3, 2)))
    assert [it.label for it in words] == ["add"]

    name = await client.text_document_prepare_rename_async(types.PrepareRenameParams(**at(1, 27)))
    assert (name.start.character, name.end.character) == (26, 29)

    edit = await client.text_document_rename_async(types.RenameParams(new_name="plus", **at(1, 27)))
    assert {uri: [it.new_text for it in edits] for uri, edits in edit.changes.items()} == {
        main: ["plus"],
        math: ["plus: add"],
    }
    with pytest.raises(JsonRpcException, match="clash"):
        await client.text_document_rename_async(types.RenameParams(new_name="m", **at(1, 18)))
