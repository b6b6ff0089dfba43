"""Charts and reports as files, and the commands that export them."""
