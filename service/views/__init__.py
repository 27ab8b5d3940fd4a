"""Each table and label once, for the terminal, the pages and exported reports."""
