"""The trace is a complete graph. Expected outcomes are properties."""

import re

import pytest

from calcreport.trace.blocks import Table
from tests.moves import has_moved, moves_of, reachable
from tests.support import SAMPLES, sample


def nodes_of(trace):
    return trace.values | trace.series


@pytest.mark.parametrize("name", SAMPLES)
def test_whatever_an_input_moves_has_a_path_from_it(name):
    trace, moves = moves_of(name)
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
