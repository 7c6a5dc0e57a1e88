"""Opens a file, and finds the table in it."""
