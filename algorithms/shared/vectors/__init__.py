"""Reading vector layers and their fields."""
