"""Safe motion on one rail, in closed form. docs/model.md gives the reasoning."""
