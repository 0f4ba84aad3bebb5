"""Several studies in one report: what is printed only once, and the table that compares them."""

from calcreport.trace.blocks import Reference, Table, Working
from tests.support import HEADER, numbers_of, run, sample
from tests.support.velocity import STUDY_OF_MOMENTS, printed_blocks

RECORDS = '[velocity.{0}]\nrecords = "{0}.csv"\ndesign_size = 20000\ntype = "cargo"\n'
FILES = {
    f"{name}.csv": "\n".join(["dwt,velocity [cm/s]", *(f"{8000 + 500 * i},{4 + i * step % 11}" for i in range(40))])
    for name, step in (("a", 7), ("b", 5))
}


def test_a_second_study_keeps_its_values_and_prints_them_without_the_derivation():
    alone, both = (run(HEADER + "".join(map(RECORDS.format, names)), FILES) for names in ("b", "ab"))
    assert numbers_of(both, "velocity.b") == numbers_of(alone, "velocity.b")
    assert [each.id for each in printed_blocks(both, Working, "velocity.b")] == ["velocity.b.V_P"]
    cells = {cell for table in printed_blocks(both, Table, "velocity.b") for row in table.rows for cell in row}
    assert {Reference(each.id) for each in printed_blocks(alone, Working)} - cells == {Reference("velocity.b.V_P")}
    assert len(alone.chapters) == 1


def test_a_study_of_one_size_works_only_the_equations_that_are_new():
    worked = {each.id.rpartition(".")[2] for each in printed_blocks(sample("nilim-velocity"), Working, "velocity.lng")}
    assert worked == {"xi", "V_P", "h"}


def test_the_comparing_table_has_the_verdicts_of_tables_24_and_25():
    (table,) = sample("nilim-velocity").chapters[-1].blocks
    titles = [row[0].plain("en") for row in table.rows]

    def results(test):  # of ferries, bulk carriers, cargo ships and car carriers
        start = next(at for at, title in enumerate(titles) if title.startswith(test))
        return [cell.en for cell in table.rows[start + 2][1:5]]

    assert results("K-S") == ["Neither"] * 4
    assert results("A-D") == ["Neither", "5 %, 1 %", "Neither", "Neither"]
    assert Reference("velocity.lng.V_P_upper") in table.rows[titles.index("\u3000Upper 95 % limit of V_P")]
    assert len(set(titles)) == len(titles), "a row at the head of a page must say which test it is of"


def test_many_studies_go_on_in_a_further_table():
    tables = run(HEADER + "".join(map(STUDY_OF_MOMENTS.format, "abcdefg"))).chapters[-1].blocks
    assert [len(each.columns) - 1 for each in tables] == [4, 3]
