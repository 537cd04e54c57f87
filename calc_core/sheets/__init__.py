"""Tables as people save them: xlsx, ods, Markdown, or text in any common encoding and with any separator."""
