"""Reading roads and tables of travel times."""
