"""One run of an algorithm: its parameters, its arguments and its staged files."""
