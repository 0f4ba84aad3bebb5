"""The workbook's formulas, recalculated by LibreOffice: a second implementation of the arithmetic."""

import io
import subprocess

import openpyxl
import pytest

from calcreport.render.workbook.writer import to_workbook
from calcreport.trace.values import Step
from tests.support import SAMPLES, edited, sample

STEPWISE = ('revision = "A"', 'rounding = "stepwise"')
EDITS = {"berth.dolphin.handy.theta": 12, "berth.dolphin.T_low": -5, "berth.dolphin.R_f": 2400}


def rows_of(sheet):
    return {row[0].value: row for row in sheet.iter_rows(min_row=4)}


def traces():
    return {name: sample(name) for name in SAMPLES} | {"stepwise": edited("ferry-lashing", STEPWISE)}


@pytest.fixture(scope="module")
def recalculated(tmp_path_factory):
    """Saving through openpyxl drops the stored values, so LibreOffice must work every one out."""
    folder = tmp_path_factory.mktemp("workbooks")
    edits = {
        "edited": (sample("bulk-dolphin"), EDITS),
        "outside": (sample("bulk-dolphin"), {"berth.dolphin.handy.theta": 16}),
    }
    for name, (trace, changes) in ({name: (trace, {}) for name, trace in traces().items()} | edits).items():
        workbook = openpyxl.load_workbook(io.BytesIO(to_workbook(trace)))
        for value_id, number in changes.items():
            rows_of(workbook.worksheets[1])[value_id][3].value = number
        workbook.save(folder / f"{name}.xlsx")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [
        "soffice",
        profile,
        "--headless",
        "--convert-to",
        "xlsx",
        "--outdir",
        folder / "out",
        *folder.glob("*.xlsx"),
    ]
    subprocess.run(command, check=True, capture_output=True, timeout=300)
    return {path.stem: openpyxl.load_workbook(path, data_only=True) for path in (folder / "out").iterdir()}


def test_recalculation(recalculated, subtests):
    for name, trace in traces().items():
        with subtests.test(name):
            checks, values = map(rows_of, recalculated[name].worksheets)
            numbers = {value.id: value.number for value in trace.values.values() if not value.wording}
            assert {key: values[key][3].value for key in numbers} == pytest.approx(numbers, rel=1e-9)
            assert all(checks[key][6].value == checks[key][7].value for key in trace.checks)

    with subtests.test("an edit carries through to the verdicts, across the rows of a table"):
        checks, values = map(rows_of, recalculated["edited"].worksheets)
        assert values["berth.dolphin.handy.C_aE"][3].value == pytest.approx(0.94 - 0.08 * 2 / 5)
        assert values["berth.dolphin.C_tR"][3].value == pytest.approx(1.08 + 0.18 * 5 / 20)
        assert checks["berth.dolphin.handy.reaction"][6].value == "NG"
        assert recalculated["edited"].worksheets[0]["B2"].value == "NG"
        assert values["berth.dolphin.handy.deflection"][7].value == "固定値（要再計算）"

    with subtests.test("an edit past the end of a table is not extrapolated"):
        assert rows_of(recalculated["outside"].worksheets[1])["berth.dolphin.handy.C_aE"][3].value == "#N/A"
        assert recalculated["outside"].worksheets[0]["B2"].value == "未了"


def test_every_step_is_a_formula_that_shows_its_value_before_any_recalculation():
    trace = sample("container-pier", "en")
    formulas, shown = (
        rows_of(openpyxl.load_workbook(io.BytesIO(to_workbook(trace)), data_only=flag)["Values"])
        for flag in (False, True)
    )
    for value in trace.values.values():
        assert (formulas[value.id][3].data_type == "f") == isinstance(value.origin, Step)
        if not value.wording:
            assert shown[value.id][3].value == pytest.approx(value.number)
    assert shown["berth.pier.large.deflection"][7].value == "Fixed"
