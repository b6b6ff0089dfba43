"""The application around the workspaces: its window, its menus, opening and saving."""
