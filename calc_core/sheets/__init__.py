"""Tables as people save them: text in any common encoding and with any separator, or an Excel workbook."""
