"""The Present workspace: a shift, the guided tour or a race, on the full screen."""
