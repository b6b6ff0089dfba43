"""The Edit workspace: drawing a bay, and entering or importing its jobs."""
