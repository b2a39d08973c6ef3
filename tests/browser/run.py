#!/usr/bin/env python3
"""Tries the page of --emit=html in headless Chromium. Screenshots go to build/browser/."""

import json
import sys
import tempfile
import time
import traceback
from pathlib import Path

from chromium import Chromium

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
from harness.bench import ROOT, Setup, Workbench  # noqa: E402

PICTURES = ROOT / "build/browser"
SUM = """\
PROGRAM IS
  VAR width := 6;
      height := 7;
BEGIN
  IF width < height THEN
    WRITE("area: ", 1 + width * height - 1);
  END;
END;
"""
# Draws every step, and gives what is wrong with any.
SURVEY = """
const faults = [], scrubber = document.getElementById("scrubber");
for (let index = 0; index <= Number(scrubber.max); index++) {
    scrubber.value = index;
    scrubber.dispatchEvent(new Event("input"));
    const action = document.getElementById("action").textContent;
    const reason = document.getElementById("reason").textContent;
    const marked = ["items", "actions"].every(id => document.querySelector(`#${id} .chosen`));
    const isOrdinary = /Shift|Reduce|Accept/.test(action) && !/action ends/.test(reason);
    if (/undefined|NaN/.test(reason) || !reason.endsWith(".") || marked !== isOrdinary)
        faults.push(`${index}: ${action}: ${reason}`);
}
return faults;
"""


def show(bench, browser, text, name="area.pcat", **window):
    bench.write(name, text)
    result = bench.pcat2c("--compat", "--emit=html", name, "-o", "page.html")
    browser.open(bench.folder / "page.html", **window)
    return result


def step_number(browser):
    return int(browser.text("#count").split()[1])


def test_keyboard_and_mouse(bench, browser):
    show(bench, browser, SUM)
    steps = json.loads(bench.pcat2c("--emit=trace", "--format=json", "area.pcat").out)["steps"]
    assert browser.text("#count") == f"step 1 of {len(steps)}"
    for keys, number in [
        (["right"], 2),
        (["right"], 3),
        (["left"], 2),
        (["end"], len(steps)),
        (["home"], 1),
    ]:
        browser.press(*keys)
        assert step_number(browser) == number, keys
    for _ in range(2):
        browser.press("shift", "right")
    assert browser.text("#source .lookahead") == "VAR"
    browser.click("#last")
    assert browser.text("#action") == "Accept"
    browser.click("#back")
    assert step_number(browser) == len(steps) - 1
    browser.click("#scrubber")
    step = steps[step_number(browser) - 1]
    assert 1 < step["step"] < len(steps) - 1
    assert browser.text("#state-title") == f"State {step['state']}"
    assert len(browser.texts("#stack .entry")) == step["depth"] + 1


def test_play_and_pause(bench, browser):
    show(bench, browser, SUM)
    browser.press(" ")
    deadline = time.monotonic() + 60
    while step_number(browser) < 3:
        assert time.monotonic() < deadline
    browser.click("#play")
    assert browser.text("#play") == "Play"


def test_precedence_is_named(bench, browser):
    show(bench, browser, SUM)
    reasons = []
    for _ in range(3):
        browser.press("p")
        reasons.append(browser.text("#reason"))
    assert reasons[0] == "* binds tighter than +, so shift."
    assert reasons[1].startswith("* binds tighter than -, so reduce")
    assert reasons[2].startswith("+ and - share a level that groups to the left (%left), so reduce")
    browser.press("p")
    assert browser.texts("#items .chosen") == ["expression → expression • * expression"]
    browser.screenshot(PICTURES / "stepper.png")


def test_clicking_a_token_or_a_node(bench, browser):
    show(bench, browser, SUM)
    browser.click('#source [data-token="12"]')
    assert browser.text("#source .lookahead") == "IF" and browser.text("#action") == "Shift"
    assert browser.text("#source .consumed").endswith("BEGIN")
    browser.click('#forest [data-step="1"]')
    assert browser.text("#source .lookahead") == "IS"


def test_recovery(bench, browser):
    assert (
        show(bench, browser, SUM.replace("1 + width", "1 + + ) 2 width"), scheme="dark").status == 1
    )
    assert "6:27: error: expected an expression" in browser.text("#messages")
    browser.click("#next-error")
    actions = []
    while not actions or actions[-1] != "Discard":
        actions.append(browser.text("#action"))
        browser.press("right")
    assert actions[:2] == ["Error", "Pop"] and "Shift error" in actions
    assert browser.text("#source .discarded") == ")"
    assert browser.script("return document.documentElement.className") == "dark"
    browser.screenshot(PICTURES / "recovery.png")
    assert browser.script(SURVEY) == []


def test_a_parser_that_gives_up(bench, browser):
    for text in ["END", "PROGRAM IS BEGIN IF 1 < 2 < 3", "PROGRAM IS (* open"]:
        show(bench, browser, text)
        assert browser.script(SURVEY) == [] and browser.text("#action") == "Abort"


def test_every_step_in_every_language(bench, browser):
    for name in [
        "newton.pcat",
        "pascal0/collatz.pas0",
        "rat/binomial.rat",
        "icpl/marks.icpl",
        "ratpas/hanoi.r",
    ]:
        source = ROOT / "examples" / name
        assert (
            show(bench, browser, source.read_text(), source.name, width=1920, height=1080).status
            == 0
        )
        assert browser.script(SURVEY) == [] and browser.text("#action") == "Accept", name
        browser.click("#scrubber")
        browser.screenshot(PICTURES / f"{source.stem}.png")


def test_a_statement_lights_in_three_panes(bench, browser):
    show(bench, browser, SUM)
    browser.click("#show-translation")
    browser.point('#source-again [data-token="17"]')
    lit = [browser.text(f"#{pane} .lit") for pane in ("source-again", "ast", "c")]
    assert lit[0] == 'WRITE("area: ", 1 + width * height - 1)', lit
    assert "write-line" in lit[1] and "binary * : INTEGER" in lit[1] and "branch" not in lit[1]
    assert "MULTIPLY(v_width, v_height)" in lit[2] and "if (" not in lit[2]
    browser.screenshot(PICTURES / "translation.png")
    browser.point('#ast [data-row="1"]')
    assert browser.text("#c .lit").endswith("v_width = 6;")
    row = browser.script("return [...document.querySelectorAll('#c .lit')].pop().dataset.row")
    browser.point(f'#c [data-row="{int(row) + 1}"]')
    assert browser.text("#source-again .lit") == "height := 7;"
    browser.press("down")
    assert browser.text("#source-again .lit").startswith("IF")


def show_project(bench, browser, name, given="good.txt", **window):
    project = ROOT / "tests/grammars" / name
    for file in ["parser.y", "lexer.l", given]:
        bench.write(file, (project / file).read_bytes())
    bench.pcat2c("--grammar=parser.y", "--scanner=lexer.l", "--emit=html", "-o", "page.html", given)
    browser.open(bench.folder / "page.html", **window)


def is_in_view(browser, selector):
    return browser.script(
        "const row = document.querySelector(arguments[0]), box = row.getBoundingClientRect();"
        "return [box.top + 2, box.bottom - 2]"
        ".every(y => row.contains(document.elementFromPoint(box.left + 30, y)))",
        selector,
    )


def test_every_step_of_users_grammars(bench, browser):
    for given in sorted((ROOT / "tests/grammars").glob("*/*.txt")):
        show_project(bench, browser, given.parent.name, given.name)
        assert browser.script(SURVEY) == [], given


def test_a_conflict_is_marked_with_its_rival(bench, browser):
    show_project(bench, browser, "conflicts")
    for _ in range(2):
        browser.press("c")
    assert browser.text("#reason").startswith(
        "A conflict: the parser could shift else, or reduce by statement → IF"
    )
    assert browser.text("#items .rival").startswith("statement → IF expr THEN statement •on ELSE ")
    assert browser.text("#actions .rival") == "ELSE or reduce to statement"
    below = browser.texts("#stack sub")[-2]
    assert browser.text("#sources .chosen") == below and browser.text(
        "#targets .chosen"
    ) in browser.text("#actions .chosen")
    browser.screenshot(PICTURES / "workbench.png")
    browser.press("3")
    assert "line 8 wins with [Ii][Ff], and gives IF" in browser.text(
        "#contest"
    ) and "comes later" in browser.text("#contest")
    browser.press("page-down")
    assert "no rule matches" in browser.text("#contest") and "default rule" in browser.text(
        "#findings"
    )
    browser.screenshot(PICTURES / "scanner.png")


def test_the_rival_is_in_view_on_a_projector(bench, browser):
    for key, opening in [
        ("p", lambda **window: show(bench, browser, SUM, **window)),
        ("c", lambda **window: show_project(bench, browser, "conflicts", **window)),
    ]:
        opening(width=1280, height=720)
        for _ in range(6):
            browser.click("#larger")
            for _ in range(3):
                browser.press(key)
                assert all(
                    is_in_view(browser, row)
                    for row in ["#items .rival", "#items .chosen", "#actions .chosen"]
                )
        browser.screenshot(PICTURES / f"projector-{key}.png")


def test_a_remote_and_the_focus(bench, browser):
    show(bench, browser, SUM)
    for key, number in [("page-down", 2), ("page-down", 3), ("page-up", 2)]:
        browser.press(key)
        assert step_number(browser) == number
    browser.click("#back")
    browser.press("tab")
    assert browser.script("return document.activeElement.id") == "play"
    browser.press("tab")
    browser.press(" ")
    assert (step_number(browser), browser.text("#play")) == (2, "Play")
    browser.click("#back")
    browser.press(" ")
    assert browser.text("#play") == "Pause"


def test_a_step_can_be_linked(bench, browser):
    show(bench, browser, SUM, fragment="#step=40")
    assert step_number(browser) == 40
    browser.press("right")
    deadline = time.monotonic() + 60
    while browser.script("return location.hash") != "#step=41":
        assert time.monotonic() < deadline


def test_a_fold_opens_without_a_jump(bench, browser):
    show(bench, browser, SUM)
    browser.press("end")
    last, nodes = step_number(browser), len(browser.texts("#forest g"))
    browser.script("[...document.querySelectorAll('#forest .fold')].pop().id = 'fold'")
    browser.click("#fold")
    assert step_number(browser) == last and len(browser.texts("#forest g")) > nodes


def test_text_stays_text(bench, browser):
    markup = "</script><script>document.title='taken'</script><!--<img src=x>\U0001f600&amp;"
    show(bench, browser, f'PROGRAM IS BEGIN (* {markup} *) WRITE("{markup}", 1); END;', "<b>&.pcat")
    assert browser.script("return document.title") == "<b>&.pcat · pcat2c"
    assert browser.text("#source").count(markup) == 2
    assert browser.text('#source [data-token="7"]') == "1"


def test_a_long_program_makes_few_elements(bench, browser):
    lines = "".join(f"  x := (x + {line}) * 3 MOD 7;\n" for line in range(2000))
    show(bench, browser, f"PROGRAM IS VAR x := 0; BEGIN\n{lines}END;", width=1024, height=768)
    browser.press("end")
    browser.press("shift", "left")
    assert browser.texts("#source .number")[-1] == "2002"
    assert browser.script("return document.querySelectorAll('*').length") < 4000
    browser.click("#scrubber")
    browser.screenshot(PICTURES / "long.png")


def main():
    PICTURES.mkdir(parents=True, exist_ok=True)
    tests = [test for name, test in globals().items() if name.startswith("test_")]
    failed = 0
    with tempfile.TemporaryDirectory() as folder:
        browser = Chromium(Path(folder) / "profile")
        for test in tests:
            try:
                test(Workbench(Setup(ROOT / "pcat2c", cc=[]), Path(folder)), browser)
                assert (complaints := browser.complaints()) == [], complaints
            except Exception:  # a broken test is a failed test, and must not stop the others
                print(f"FAIL {test.__name__}\n{traceback.format_exc()}{browser.complaints()}")
                failed += 1
        browser.close()
    print(f"{len(tests) - failed} passed, {failed} failed")
    return failed


if __name__ == "__main__":
    sys.exit(main())
