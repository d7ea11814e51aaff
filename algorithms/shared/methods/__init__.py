"""The steps that two or more algorithms share."""
