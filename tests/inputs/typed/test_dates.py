"""Dates as people type them. Office's calendar begins in 1900, and Tokyo's weather records in 1875."""

from datetime import date

import pytest

from calcreport.inputs.typed.dates import read_date
from tests.support import HEADER, refusal_of, run

CALCULATION = '[custom.c]\ninputs = { x = 1 }\nsteps = [{ formula = "y = 2 * x" }]\n'


@pytest.mark.parametrize("typed", ['"0026/12/17"', "0026-12-17", '"02261217"', '"1899/12/30"', '"2926年1月5日"'])
@pytest.mark.parametrize("line", ["date = {}", 'revisions = [{{ revision = "A", date = {} }}]'])
def test_a_revision_in_an_impossible_year_is_refused_at_its_line(line, typed):
    said = refusal_of(run, f"{HEADER}{line.format(typed)}\n{CALCULATION}")
    assert "project.toml:5" in said and "from 1900 to 2200" in said


@pytest.mark.parametrize("typed", ["1900-01-01", "2200-12-31"])
def test_the_first_and_last_allowed_dates_are_accepted(typed):
    assert run(f"{HEADER}date = {typed}\n{CALCULATION}").cover.current.date == typed


def test_a_weather_record_may_be_older_than_a_revision():
    assert read_date("1875/6/5") == date(1875, 6, 5)
    assert "from 1870 to 2200" in refusal_of(read_date, "0026/6/5")


def test_an_era_begins_with_its_year_1():
    assert read_date("R01.5.1") == read_date("令和元年5月1日") == date(2019, 5, 1)
    assert read_date("H30.5.1") == date(2018, 5, 1)
    assert "not a date" in refusal_of(read_date, "令和0年5月1日")


@pytest.mark.parametrize(
    "typed",
    [
        "2026-12-17",
        "2026/12/17",
        "令和8年12月17日",
        "令和８年１２月１７日",
        "R8.12.17",
        "2026年12月17日",
        "2026-12-17 00:00:00",
    ],
)
def test_western_and_japanese_dates_are_read(typed):
    assert read_date(typed) == date(2026, 12, 17)


@pytest.mark.parametrize("typed", ["17/12/2026", "01/02/03", "2026/2/30", "46373"])
def test_ambiguous_or_impossible_dates_are_refused(typed):
    assert "not a date" in refusal_of(read_date, typed)
