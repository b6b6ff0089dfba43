"""Plain building blocks that know nothing of cranes."""
