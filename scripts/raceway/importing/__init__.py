"""A distributor's spreadsheets, read into their edition's files; and the templates for those."""
