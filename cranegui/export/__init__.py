"""Charts, reports and video as files, and the commands that export them."""
