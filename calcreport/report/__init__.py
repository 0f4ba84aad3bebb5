"""A trace to a report: equations, figures, HTML, PDF and the checker's workbook."""
