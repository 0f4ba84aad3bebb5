"""What the HTML, the PDF and the Word copy share: lines of text, their widths, and the widths of table columns."""
