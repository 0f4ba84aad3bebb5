"""The workbench in Chromium. Its results are held to the command line's, and its files to what was typed."""

from itertools import cycle

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

import calcreport
from calcreport.app.runs.project import run_at
from calcreport.calcs.registry import kind_names
from calcreport.trace.provenance import digest
from tests.support import PROJECTS, sample
from tests.support.serving import served, wait_for_results

expect.set_options(timeout=60_000)

VELOCITY = "berth.pier.ships.large.velocity"


def edit(page, bench, folder, part="", language="ja"):
    page.goto(f"{bench[0]}edit?project={folder.name}&lang={language}")
    wait_for_results(page)
    if part:
        open_part(page, part)


def open_part(page, part):
    page.click(f'#outline [data-part="{part}"]')
    wait_for_results(page)


def field(page, name):
    return page.locator(f'#editor [name="{name}"]')


def enter(page, prefix, **values):
    for key, typed in values.items():
        found = field(page, f"{prefix}.{key.replace('__', '.')}")
        (found.select_option if found.evaluate("each => each.tagName") == "SELECT" else found.fill)(typed)
    wait_for_results(page)


def paste(locator, text):
    script = """(target, text) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", text);
        target.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    }"""
    locator.evaluate(script, text)


def accept(page, **fields):
    dialog = page.locator("dialog[open]").last
    for name, typed in fields.items():
        found = dialog.locator(f"[name={name}]")
        (found.select_option if name in ("source", "kind") else found.fill)(typed)
    dialog.locator(".buttons .primary").click()


def verdict(page):
    wait_for_results(page)
    return page.get_by_role("status").locator("p").get_attribute("data-verdict")


def save(page):
    page.keyboard.press("Control+s")
    expect(page.locator("#saved")).to_have_text("保存済み")


def violations(page):
    return [(each["id"], each["nodes"][0]["html"]) for each in Axe().run(page).response["violations"]]


def test_a_new_berth_can_be_taken_from_an_empty_folder_to_an_issued_pdf(page, tmp_path):
    """The values are those that `container-pier` prints, and so must be the ratios."""
    (root := tmp_path / "作業").mkdir()
    with served(root) as (address, _):
        page.goto(address)
        page.get_by_role("button", name="新規作成").click()
        accept(page, source="blank:berth", name="桟橋")
        assert verdict(page) == "blank"
        berth, fender = "berth.main", "berth.main.fender"
        enter(page, fender, height="1200 mm", rated_energy="753", rated_reaction="1152", rated_deflection="70")
        enter(page, fender, panel_area="7.5", friction="0.3", allowable_shear="500")
        enter(page, berth, structure="piled-pier", fender_spacing="15", allowable_reaction="1900")
        curve = (PROJECTS / "data" / "sample-cone-curve.csv").read_text("utf-8").split("\n", 1)[1]
        paste(field(page, f"{fender}.curve"), curve.replace(",", "\t").replace("\n", "\r\n"))
        expect(field(page, f"{fender}.curve")).to_have_value("data/curve.tsv")
        for group in ("", ".angle", ".velocity", ".temperature"):
            page.locator(f'[id="g-{fender}.factors{group}"] > details').evaluate("each => each.open = true")
        for name, energy, reaction in (
            ("angle", "0.97", "1.0"),
            ("velocity", "1.03", "1.08"),
            ("temperature", "0.96", "1.07"),
        ):
            enter(page, f"{fender}.factors.{name}", energy=energy, reaction=reaction)
        open_part(page, ship := f"{berth}.ships.ship1")
        enter(page, ship, type="container", dwt="10000", lpp="129", beam="22.0", draught="7.9", angle="10")
        enter(page, ship, parallel_ratio="0.4", allowable_hull_pressure="400")
        page.select_option(f'[data-choice="{ship}.velocity"]', "coverage")
        enter(page, ship, velocity__coverage="95")
        assert verdict(page) == "pass"
        open_part(page, "project")
        enter(page, "project", prepared_by="（作成者）", checked_by="（照査者）")
        page.get_by_role("button", name="出力・発行").click()
        page.get_by_role("button", name="版 A を発行する").click()
        with page.expect_download() as download:
            page.locator("#issued [data-action=download]").click()
        issued = root / "桟橋" / "archive" / "A" / "report.pdf"
        assert download.value.path().read_bytes() == issued.read_bytes()
        expect(page.locator("#issued")).to_contain_text(digest(issued.read_bytes()))
        checks = calcreport.load_trace(issued.with_name("trace.json")).to_dict()["checks"]
        for name in ("energy", "reaction", "shear"):
            assert (
                checks[f"{berth}.ship1.{name}"]["ratio"]
                == sample("container-pier").checks[f"berth.pier.feeder.{name}"].ratio
            )

        page.keyboard.press("Escape")
        open_part(page, ship)
        enter(page, ship, beam="23.5")
        page.get_by_role("button", name="出力・発行").click()
        expect(page.get_by_role("button", name="版 A を発行する")).to_be_disabled()
        page.locator("[data-action=compare]").click()
        expect(page.locator("#compare")).to_contain_text("23.5 m")
        assert violations(page) == []

        page.goto(address)
        with page.expect_file_chooser() as chooser:
            page.click("[data-action=pick]")
        chooser.value.set_files(issued)
        accept(page)
        expect(page.locator("#received .finding")).to_contain_text("計算と紙面のどちらも確認できました")
        page.click("[data-action=unpack]")
        accept(page, name="受領")
        assert verdict(page) == "pass"
        assert (root / "受領" / "project.toml").read_bytes() == (root / "桟橋" / "project.toml").read_bytes()


@pytest.mark.parametrize(("kind", "language"), list(zip([*kind_names(), "v-quay"], cycle(("ja", "en")))))
def test_every_kinds_form_has_its_starters_inputs_and_passes_axe(page, bench, kind, language):
    page.goto(f"{bench[0]}?lang={language}")
    page.click("[data-action=create]")
    accept(page, source=f"starter:{kind}", name=kind)
    shown, trace = verdict(page), run_at(bench[1] / kind).trace
    assert shown == trace.verdict
    assert violations(page) == []
    names = set()
    for part in page.locator("#outline .part").evaluate_all("all => all.map(each => each.dataset.part)"):
        open_part(page, part)
        names |= set(page.locator("#form [name]").evaluate_all("all => all.map(each => each.name)"))
    typed = {each.place.key for each in trace.values.values() if each.place and each.place.file == "project.toml"}
    assert typed and {key for key in typed if not {key, key.rpartition("[")[0]} & names} == set()


def test_a_curve_and_a_table_of_factors_can_be_pasted_from_a_spreadsheet(page, bench, project):
    edit(page, bench, folder := project())
    page.locator('[id="r-berth.pier.fender.curve"] [data-action=paste]').click()
    accept(page, cells="変形量 (%)\t反力 (kN)\n0\t0\n20\t900\n35\t1,152\n55\t1,000\n70\t1,152\n")
    row = page.locator('[id="r-berth.pier.fender.curve"]')
    expect(row.locator("tr.used")).to_have_count(5)
    row.locator("figure").scroll_into_view_if_needed()
    expect(row.locator("figure img")).not_to_have_js_property("naturalWidth", 0)
    paste(field(page, "berth.pier.fender.factors.angle.at"), "角度\tE\tR\r\n0\t1.0\t1.0\r\n10\t0.97\t1.0\r\n")
    expect(field(page, "berth.pier.fender.factors.angle.energy")).to_have_value("1.0; 0.97")
    assert verdict(page) == "pass"
    save(page)
    assert '["0 deg", "10 deg"]' in (folder / "project.toml").read_text("utf-8")


def test_lists_cases_and_roots_are_edited_in_the_forms(page, bench, project):
    folder = project("fender-fittings")
    edit(page, bench, folder, "custom.chain")
    enter(page, "custom.chain", inputs__W__value="24 kN; 3.5 kN; 200 kN")
    assert verdict(page) == "fail"
    enter(page, "custom.chain", inputs__W__value="24 kN; 9 kN")
    assert verdict(page) == "error"  # it has three titles
    page.click('[id="r-custom.chain.inputs.W.titles%5B3%5D"] [data-action=remove]')
    assert verdict(page) == "pass"
    page.click('[id="a-custom.chain.cases"]')
    accept(page, id="storm")
    page.click('[id="a-custom.chain.cases.storm"]')
    accept(page, id="mu")
    page.click('[id="a-custom.chain.cases.storm"]')
    accept(page, id="ε")
    expect(page.locator("dialog[open]")).to_have_count(0)
    enter(page, "custom.chain.cases.storm", name="荒天時", mu="0.5", ε="30 %")
    assert verdict(page) == "fail"
    assert violations(page) == []
    open_part(page, "custom.anchor")
    enter(page, "custom.anchor.steps[2]", between="0 mm; 100 mm")
    expect(field(page, "custom.anchor.steps[2].solve")).to_have_attribute("aria-invalid", "true")
    enter(page, "custom.anchor.steps[2]", between="0 mm; d")
    save(page)
    storm = run_at(folder).trace.checks["custom.chain.storm.strength"]
    assert (storm.subject.ja, storm.passed) == ("荒天時", False)


def test_the_motion_is_simulated_on_request_and_kept_until_it_would_differ(page, bench, project):
    edit(page, bench, project("moored-ferry"), "berth.pier.mooring")
    enter(page, "berth.pier.mooring", duration="120", run_in="120")
    assert verdict(page) == "incomplete"
    page.click("#simulate")
    expect(page.locator("#simulate")).to_have_count(0)
    enter(page, "berth.pier.mooring", safety_factor="2.1")
    assert verdict(page) == "pass"
    open_part(page, "berth.pier.mooring.cases.working")
    enter(page, "berth.pier.mooring.cases.working.wind", direction="all")
    assert verdict(page) == "incomplete"


def test_a_mooring_is_begun_from_the_outline(page, bench, project):
    edit(page, bench, folder := project(), mooring := "berth.pier.mooring")
    page.click('#outline [data-action=add][data-path*="lines"]')
    accept(page, id="head")
    enter(page, f"{mooring}.lines.head", breaking_load="-700")
    expect(page.locator("#outline [aria-current] .badge")).to_have_text("入力エラー")
    assert violations(page) == []
    save(page)
    assert f'[{mooring}.lines.head]\nbreaking_load = "-700 kN"' in (folder / "project.toml").read_text("utf-8")
    open_part(page, mooring)
    page.click("#form .heading [data-action=remove]")
    assert verdict(page) == "pass"


def test_an_error_stands_at_its_field_until_it_is_corrected(page, bench, project):
    edit(page, bench, project("shear-chain"), "custom.chain")
    formula = field(page, "custom.chain.steps[1].formula")
    original = formula.input_value()
    formula.fill("T = F + d")
    assert verdict(page) == "error"
    expect(formula).to_have_attribute("aria-invalid", "true")
    expect(page.locator('[data-check="berth.quay.cargo.energy"]')).to_be_visible()
    expect(page.locator('[data-check="custom.chain.strength"]')).to_have_count(0)
    assert violations(page) == []
    formula.fill(original)
    assert verdict(page) == sample("shear-chain").verdict
    expect(formula).not_to_have_attribute("aria-invalid", "true")
    assert sample("shear-chain").values["custom.chain.T"].figure in page.locator(
        "#form .typeset img"
    ).first.get_attribute("alt")
    page.locator('[id="r-custom.chain.inputs.F"] [data-action=link]').click()
    page.click('#link [data-id="berth.quay.cargo.R_s"]')
    expect(field(page, "custom.chain.inputs.F")).to_have_value("= berth.quay.cargo.R_s")


def test_a_save_changes_one_line_of_a_commented_cp932_file(page, bench, project):
    file = project() / "project.toml"
    text = file.read_text("utf-8").replace('"0.10 m/s"', '"0.10 m/s"  # 実測による')
    file.write_bytes(original := b"# \xfb\xfc\r\n" + text.replace("\n", "\r\n").encode("cp932", "replace"))
    edit(page, bench, file.parent, "berth.pier.ships.large")
    field(page, VELOCITY).fill("0.13")
    assert verdict(page) == "fail"
    save(page)
    assert file.read_bytes() == original.replace(b'"0.10 m/s"', b'"0.13 m/s"')


def test_unsaved_edits_survive_a_reload_and_can_be_undone(page, bench, project):
    edit(page, bench, folder := project(), "berth.pier.ships.large")
    field(page, VELOCITY).press_sequentially("5")
    field(page, VELOCITY).fill("")
    field(page, VELOCITY).press_sequentially("0.135")
    page.reload()
    assert (verdict(page), field(page, VELOCITY).input_value()) == ("fail", "0.135")
    assert (folder / "project.toml").read_bytes() == (PROJECTS / "container-pier" / "project.toml").read_bytes()
    while page.locator("[data-action=undo]").is_enabled():
        page.keyboard.press("Control+z")
        wait_for_results(page)
    assert (verdict(page), field(page, VELOCITY).input_value()) == ("pass", "0.10")


def test_a_word_being_composed_is_left_alone(page, bench, project):
    edit(page, bench, project(), "berth.pier.ships.large")
    name, keyboard = field(page, "berth.pier.ships.large.name"), page.context.new_cdp_session(page)
    name.fill("大型")
    keyboard.send("Input.imeSetComposition", {"text": "せん", "selectionStart": 2, "selectionEnd": 2})
    expect(page.locator("#form h2")).to_have_text("大型")
    keyboard.send("Input.insertText", {"text": "船"})
    expect(page.locator("#form h2")).to_have_text("大型船")
    expect(name).to_be_focused()


@pytest.mark.parametrize(("choice", "kept"), [("mine", '"0.11 m/s"'), ("theirs", "# outside")])
def test_an_outside_edit_is_never_overwritten_unasked(page, bench, project, choice, kept):
    file = project() / "project.toml"
    edit(page, bench, file.parent, "berth.pier.ships.large")
    field(page, VELOCITY).fill("0.11")
    file.write_bytes(theirs := file.read_bytes() + b"# outside\n")
    page.keyboard.press("Control+s")
    expect(page.locator("#clash")).to_contain_text("# outside")
    assert file.read_bytes() == theirs
    page.click(f"#clash [value={choice}]")
    expect(page.locator("#saved")).to_have_text("保存済み")
    assert [each for each in ('"0.11 m/s"', "# outside") if each in file.read_text("utf-8")] == [kept]


def test_with_the_server_gone_no_result_looks_current(page, project):
    with served(project()) as (address, process):
        page.goto(address)
        wait_for_results(page)
        process.kill()
        field(page, "berth.pier.allowable_reaction").fill("100")
        expect(page.locator("#notice")).to_contain_text("接続できません")
        expect(page.locator("#editor")).to_have_class("stale")


def test_a_number_explains_itself_and_a_sweep_finds_the_limit(page, bench, project):
    edit(page, bench, project(), "berth.pier.ships.large")
    page.locator('[data-check="berth.pier.large.energy"] [data-id="berth.pier.large.E_f"]').click()
    page.click('#explain [data-id="berth.pier.large.V_b"]')
    page.click("#explain [data-action=open]")
    expect(field(page, VELOCITY)).to_be_focused()
    page.locator(f'[id="r-{VELOCITY}"] [data-action=sweep]').click()
    accept(page, steps="3")
    # The energy goes as the square of the velocity.
    limit = 0.10 / sample("container-pier").checks["berth.pier.large.energy"].ratio ** 0.5
    expect(page.locator("#sweep .finding")).to_contain_text(str(limit)[:7])
    assert violations(page) == []


def test_neither_a_users_text_nor_a_template_runs_script(page, bench, project):
    folder, attack = project("shear-chain"), "<img src=x onerror='top.ran=1'><script>top.ran=1</script>"
    (folder / "templates").mkdir()
    template = '{% extends "base.html" %}{% block cover %}<p id="own">own</p>' + attack + "{% endblock %}"
    (folder / "templates" / "report.html").write_text(template)
    requested = []
    page.on("request", lambda each: requested.append(each.url))
    edit(page, bench, folder, "custom.chain")
    field(page, "custom.chain.name").fill(attack)
    expect(page.locator("#form h2")).to_have_text(attack)
    page.click("[data-tab=report]")
    report = page.frame_locator("#report iframe")
    expect(report.locator("#own")).to_have_text("own")
    expect(report.locator("#section-4")).to_be_in_viewport()
    assert page.evaluate("window.ran") is None
    assert all(url.startswith((bench[0], "data:")) for url in requested)


def test_an_unfinished_project_is_saved_and_a_broken_file_can_be_mended(page, bench, project):
    file = project("shear-chain") / "project.toml"
    file.write_text(file.read_text("utf-8") + "oops\n", "utf-8")
    edit(page, bench, file.parent)
    page.fill("#source", page.input_value("#source").replace("oops\n", ""))
    page.click("#add-calculation")
    accept(page, kind="pile", id="p")
    expect(field(page, "pile.p.load")).to_be_visible()
    assert verdict(page) == "blank"
    save(page)
    assert file.read_text("utf-8").endswith("[pile.p]\n")


def test_at_twice_the_size_nothing_is_off_the_side_and_the_verdict_is_in_sight(page, bench, project):
    page.set_viewport_size({"width": 683, "height": 384})
    edit(page, bench, project(), language="en")
    assert page.evaluate("document.documentElement.scrollWidth") <= 683
    expect(page.get_by_role("status")).to_be_in_viewport()
    page.goto(bench[0])
    assert violations(page) == []


def test_the_results_name_the_fender_that_is_selected(page, bench):
    page.goto(f"{bench[0]}?lang=en")
    page.click("[data-action=create]")
    accept(page, source="starter:v-quay", name="selected")
    expect(page.locator("#conclusion")).to_contain_text("Sample V-500H (length 2.5 m")
