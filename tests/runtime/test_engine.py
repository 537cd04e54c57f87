"""engine.js and its worker in Chromium. Waits are skipped by advancing the page's clock, never timed."""

import json
import shutil
import zlib
from pathlib import Path

import pytest

from raceway.paths import PROJECT
from support.server import Corrupt, Disconnect, Fault, Header, Hold, Status, Truncate, serve

PAGE = """<!doctype html>
<link rel="icon" href="data:,">
<script type="module" src="page.js"></script>
"""

SCRIPT = """
import { Engine } from "./engine.js";
window.manifest = MANIFEST;
window.engine = new Engine(manifest, ".");
window.changes = [];
engine.addEventListener("change", () => changes.push([engine.state, engine.progress]));
window.outcome = (message) => engine.ask(message).then((reply) => ({ reply }), (error) => ({ error: error.message }));
"""

ECHO = {"op": "echo", "text": "1½ ″ − 😀"}
TWO_MINUTES = 120_000


def write_site(folder, runtime):
    for path, source in runtime.files.items():
        (folder / path).parent.mkdir(parents=True)
        (folder / path).write_bytes(source.read_bytes() if isinstance(source, Path) else source)
    for module in PROJECT.glob("docs/assets/js/engine*.js"):
        shutil.copy(module, folder)
    (folder / "index.html").write_text(PAGE)
    (folder / "page.js").write_text(SCRIPT.replace("MANIFEST", json.dumps(runtime.manifest)))
    return folder


@pytest.fixture(scope="module")
def site(toy_runtime, tmp_path_factory):
    return write_site(tmp_path_factory.mktemp("site"), toy_runtime)


@pytest.fixture
def server(site):
    with serve(site, "/a b/ç #1/") as running:
        yield running


@pytest.fixture
def blank(browser):
    with browser.new_context() as context:
        context.set_default_timeout(TWO_MINUTES)
        page = context.new_page()
        uncaught = []
        page.on("pageerror", lambda error: uncaught.append(error))
        yield page
        assert uncaught == []


@pytest.fixture
def page(blank, server):
    blank.clock.install()
    blank.goto(server.url)
    return blank


def ask(page, message):
    return page.evaluate("message => outcome(message)", message)


def state(page):
    return page.evaluate("engine.state")


def assert_failed(page, outcome, reason):
    assert reason in outcome["error"]
    assert page.evaluate("[engine.state, engine.reason]") == ["failed", outcome["error"]]
    assert ask(page, ECHO) == outcome


def assert_recovers(page):
    page.evaluate("engine.start()")
    assert ask(page, ECHO) == {"reply": ECHO}
    assert page.evaluate("[engine.state, engine.reason, engine.progress]") == ["live", "", 1]


def ask_and_wait_in_vain(page, message, until="true"):
    page.evaluate("message => { window.waiting = outcome(message); }", message)
    page.wait_for_function(until)
    page.clock.run_for(TWO_MINUTES)
    return page.evaluate("waiting")


def substitute(page, server, role, content):
    """Serve other content in a role, and make the manifest agree. Return a function that undoes it."""

    class Substitute(Fault):
        def alter(self, reply):
            reply.body = content

    original = page.evaluate("role => manifest.files[role]", role)
    describe = "([role, file]) => { manifest.files[role] = file; }"
    page.evaluate(describe, [role, original | {"size": len(content), "crc32": zlib.crc32(content)}])
    server.faults["*" + original["path"]] = Substitute()

    def undo():
        server.faults.clear()
        page.evaluate(describe, [role, original])

    return undo


def test_it_starts_under_a_sub_path_and_fetches_each_file_once(page, server, toy_runtime):
    urls, console = [], []
    page.context.on("request", lambda request: urls.append(request.url))
    page.on("console", lambda message: console.append(message.text))
    assert state(page) == "idle"

    page.evaluate("engine.start(); engine.start()")
    facts = ask(page, {"op": "facts"})["reply"]
    page.evaluate("engine.start()")

    assert (facts["platform"], facts["catalogue"]) == ("emscripten", {"family": "RKU ⌀65"})
    assert sorted(url for url in urls if not url.startswith("blob:")) == sorted(
        server.url + path for path in toy_runtime.files
    )
    assert console == []
    states, progress = zip(*page.evaluate("changes"), strict=True)
    assert states == ("loading",) * (len(states) - 1) + ("live",)
    assert list(progress) == sorted(set(progress))
    assert (progress[0], progress[-1]) == (0, 1)


def test_each_question_gets_its_own_answer_or_error(page):
    messages = [{"op": "divide", "by": 4}, {"op": "divide", "by": 0}, {"op": "not-json"}, {"op": "misspell"}, ECHO]
    quarter, raised, not_json, misspelt, echo = page.evaluate(
        "messages => Promise.all(messages.map(outcome))", messages
    )
    assert (quarter, echo) == ({"reply": 0.25}, {"reply": ECHO})
    assert 'File "calc_core/browser.py"' in raised["error"]
    assert "ZeroDivisionError" in raised["error"]
    assert "JSON" in not_json["error"]
    assert "Did you mean: 'items'?" in misspelt["error"]
    page.clock.run_for(TWO_MINUTES)
    assert state(page) == "live"


def test_lazy_imports_find_their_modules(page):
    expected = {"fraction": "7/4", "codec": "80", "year": 2024, "remainder": pow(10, 11_000, 7)}
    assert ask(page, {"op": "lazy"}) == {"reply": expected}


def test_it_needs_no_content_types_and_no_secure_context(page, server):
    server.faults["*/assets/runtime/*"] = Header("Content-Type", "text/plain")
    server.headers["X-Content-Type-Options"] = "nosniff"
    page.evaluate("delete Crypto.prototype.subtle")
    assert ask(page, ECHO) == {"reply": ECHO}


def test_the_documented_content_security_policy_is_enough(blank, server):
    policy = "default-src 'self'; script-src 'self' blob: 'wasm-unsafe-eval'"
    assert policy in (PROJECT / "docs/manual/runtime.md").read_text(encoding="utf-8")
    server.headers["Content-Security-Policy"] = policy
    blank.goto(server.url)
    assert ask(blank, ECHO) == {"reply": ECHO}


@pytest.mark.parametrize(
    ("name", "fault", "reason"),
    [
        ("pyodide.asm.wasm", Status(404), "is missing from the server"),
        ("core.zip", Status(403), "was refused by the server (error 403)"),
        ("stdlib.zip", Truncate(), "arrived incomplete"),
        ("pyodide.asm.wasm", Disconnect(), "arrived incomplete"),
        ("pyodide.asm.wasm", Corrupt(), "is damaged"),
    ],
    ids=["missing", "refused", "truncated", "disconnected", "corrupt"],
)
def test_a_bad_file_is_named_and_the_retry_gets_past_the_cache(page, server, name, fault, reason):
    server.headers["Cache-Control"] = "max-age=31536000, immutable"
    server.faults[f"*/{name}"] = fault
    assert_failed(page, ask(page, ECHO), f"{name} {reason}")
    server.faults.clear()
    assert_recovers(page)


def test_every_file_is_checked(page, server, toy_runtime):
    for path in toy_runtime.files:
        server.faults = {f"*/{path}": Corrupt()}
        page.evaluate("engine.start()")
        assert_failed(page, ask(page, ECHO), f"{Path(path).name} is damaged")


def test_a_lost_connection(page):
    page.context.set_offline(True)
    assert_failed(page, ask(page, ECHO), "could not be downloaded")
    page.context.set_offline(False)
    assert_recovers(page)


def test_a_stalled_download(page, server):
    server.faults["*.wasm"] = Hold()
    assert_failed(page, ask_and_wait_in_vain(page, ECHO), "download has stalled")
    server.faults.clear()
    assert_recovers(page)


def test_a_slow_download_is_waited_for(page, server):
    pieces = 8
    server.faults["*.wasm"] = hold = Hold(pieces)
    page.evaluate("engine.start()")
    sizes = {role: file["size"] for role, file in page.evaluate("manifest.files").items()}
    share = sizes["wasm"] / sum(sizes.values())
    for piece in range(1, pieces):
        hold.advance()
        arrived = 1 - share * (1 - piece / pieces)
        page.wait_for_function("least => engine.progress >= least", arg=0.9 * arrived - 0.02)
        page.clock.run_for(15_000)
        assert state(page) == "loading"
    hold.release()
    assert ask(page, ECHO) == {"reply": ECHO}


def test_a_hung_worker(page):
    ask(page, ECHO)
    assert_failed(page, ask_and_wait_in_vain(page, {"op": "hang"}), "stopped responding")
    assert_recovers(page)


def test_a_dead_worker(page):
    ask(page, ECHO)
    (worker,) = page.workers
    with worker.expect_event("close"):
        worker.evaluate("() => { setTimeout(() => self.close()); }")
    assert_failed(page, ask_and_wait_in_vain(page, ECHO), "stopped responding")
    assert_recovers(page)


def test_a_dead_interpreter(page):
    assert_failed(page, ask(page, {"op": "exit"}), "The calculator has stopped (")
    assert_recovers(page)


def test_a_start_that_never_ends(page, server):
    undo = substitute(page, server, "loader", b"export const loadPyodide = () => new Promise(() => {});")
    assert_failed(page, ask_and_wait_in_vain(page, ECHO, until="engine.progress === 0.9"), "did not finish starting")
    undo()
    assert_recovers(page)


@pytest.mark.parametrize(
    ("role", "content", "cause"),
    [
        ("wasm", b"\0asm from the future", "WebAssembly"),
        ("worker", b"throw new RangeError()", "RangeError"),
        ("catalogue", b"not JSON", "JSONDecodeError"),
    ],
    ids=["wasm", "worker", "catalogue"],
)
def test_an_intact_file_that_cannot_run(page, server, role, content, cause):
    substitute(page, server, role, content)
    outcome = ask(page, ECHO)
    assert_failed(page, outcome, "The calculator could not start (")
    assert cause in outcome["error"]


def test_webassembly_turned_off(page, server):
    page.evaluate("delete window.WebAssembly")
    assert_failed(page, ask(page, ECHO), "needs WebAssembly")
    assert not any("assets/runtime" in path for path in server.requests)


@pytest.mark.parametrize(
    ("policy", "reason"),
    [("script-src 'self' blob:", "needs WebAssembly"), ("worker-src 'none'", "did not let its worker run")],
)
def test_a_policy_that_forbids_the_runtime(blank, server, policy, reason):
    server.headers["Content-Security-Policy"] = policy
    blank.goto(server.url)
    assert_failed(blank, ask(blank, ECHO), reason)


def test_a_page_opened_from_a_file(blank, site, server):
    # A browser loads no module from a file, so this page takes the engine from the server.
    server.headers["Access-Control-Allow-Origin"] = "*"
    page_file = site / "from-file.html"
    page_file.write_text(PAGE.replace("page.js", server.url + "page.js"))
    blank.goto(page_file.as_uri())
    assert_failed(blank, ask(blank, ECHO), "opened from a file")
