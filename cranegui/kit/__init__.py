"""Widgets, theme, language, settings and bundled files. It knows no feature."""
