"""Reading CSV and xlsx tables as offices keep them.

A reader calls `open_table`, finds its columns in the `DataTable`, and says which rows it leaves out.
"""

from calcreport.inputs.tables.cells import is_blank, is_missing
from calcreport.inputs.tables.grids import Row
from calcreport.inputs.tables.headings import Column, plain_heading
from calcreport.inputs.tables.opening import open_table
from calcreport.inputs.tables.table import DataTable

__all__ = ["Column", "DataTable", "Row", "is_blank", "is_missing", "open_table", "plain_heading"]
