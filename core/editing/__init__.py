"""A scenario while it is being edited, when it may break any rule."""
