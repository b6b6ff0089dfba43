"""Results as tables for a spreadsheet."""
