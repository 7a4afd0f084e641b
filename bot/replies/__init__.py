"""Results in words, tables, buttons and workbooks. All wording lives here."""
