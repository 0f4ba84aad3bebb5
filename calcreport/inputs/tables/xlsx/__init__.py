"""The reader of xlsx workbooks. It imports openpyxl, which is slow to load, so import it only for a workbook."""
