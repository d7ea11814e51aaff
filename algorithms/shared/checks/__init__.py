"""Rules that only warn. None of them changes a number."""
