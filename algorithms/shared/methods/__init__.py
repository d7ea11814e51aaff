"""The steps that two or more algorithms of one method share."""
