"""The trace is a complete graph. Expected outcomes are properties."""

import re

import pytest

from calcreport.trace.blocks import Table
from calcreport.trace.values import Step
from tests.support import SAMPLES, sample
from tests.support.moves import has_moved, moves_of, reachable
from tests.support.spreadsheet import disagreements, is_stale, recalculated


def nodes_of(trace):
    return trace.values | trace.series


@pytest.mark.parametrize("name", SAMPLES)
def test_each_input_moved_in_turn(name, subtests, pytestconfig):
    """One test, so that the moves are calculated once however the tests are shared among processes."""
    # Nearly every input of soft-dolphin bears on its selection, so a few moves may all put the verdict out of date.
    trace, moves = moves_of(name, None if pytestconfig.getoption("--all-moves") or name == "soft-dolphin" else 40)
    with subtests.test("whatever an input moves has a path from it"):
        assert_paths(trace, moves)
    with subtests.test("the workbook agrees with the engine, or says that it is out of date"):
        assert_workbook_follows(trace, [each for each in moves if each.cells])


def assert_workbook_follows(trace, moves):
    ((*readings, untouched),) = recalculated((trace, [*(each.cells for each in moves), None]))
    assert (untouched.stale, is_stale(untouched.overall)) == (set(), False)
    assert list(disagreements(trace, untouched, trace)) == []
    wrong, followed = {}, 0
    for move, reading in zip(moves, readings, strict=True):
        for key in disagreements(trace, reading, move.after):
            wrong.setdefault(key, move.name)
        assert reading.stale & trace.values.keys() <= reachable(trace, move.ids), move.name
        steps = (key for key, value in trace.values.items() if isinstance(value.origin, Step))
        followed += not is_stale(reading.overall) and any(
            key not in reading.stale and abs(reading.shown[key] - untouched.shown[key]) > 1e-6 for key in steps
        )
    assert wrong == {}
    assert followed, "no edit was followed by a step with the verdict still live"


def assert_paths(trace, moves):
    unexplained = {}
    for move in (each for each in moves if each.after):
        after, explained = nodes_of(move.after), reachable(trace, move.ids)
        for key, node in nodes_of(trace).items():
            if key in after and key not in explained and has_moved(node, after[key]):
                unexplained.setdefault(key, move.name)
    assert any(each.after for each in moves)
    assert unexplained == {}


@pytest.mark.parametrize("name", SAMPLES)
def test_every_operand_is_in_the_trace(name):
    nodes = nodes_of(sample(name))
    assert {operand for node in nodes.values() for operand in node.operand_ids} <= nodes.keys()


@pytest.mark.parametrize("name", SAMPLES)
def test_a_tables_figures_are_traced_but_for_the_numbers_of_rows_and_lines(name):
    blocks = (
        each for chapter in sample(name).chapters for each in (*chapter.blocks, *chapter.conclusion, *chapter.appendix)
    )
    untraced = {
        (table.caption.en, column.en)
        for table in blocks
        if isinstance(table, Table)
        for row in table.rows
        for column, cell in zip(table.columns, row, strict=True)
        if isinstance(cell, str) and re.search("[0-9]", cell) and column.en not in ("Row", "Line")
    }
    assert untraced == set()
