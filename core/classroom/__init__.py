"""A class that shares nothing but a folder: its course, its attempts and who is at work."""
