"""Order codes. One engine builds and reads them; every rule comes from the catalogue's ``code`` blocks."""
