"""Files as people save them: text encodings, YAML and JSON documents, tables and numbers."""
