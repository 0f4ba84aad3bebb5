"""Workbooks for tests, as the bytes of an xlsx file."""

import io

import openpyxl


def workbook_bytes(book):
    """Return the bytes of an openpyxl workbook."""
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def make_workbook(rows, merged=(), hidden_rows=(), hidden_columns=""):
    """Return the bytes of a workbook with one sheet of rows. `merged` has ranges such as "A1:A2"."""
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cells in merged:
        book.active.merge_cells(cells)
    for line in hidden_rows:
        book.active.row_dimensions[line].hidden = True
    for letter in hidden_columns:
        book.active.column_dimensions[letter].hidden = True
    return workbook_bytes(book)
