"""The pages of the main window, each an arrangement of views and panels."""
