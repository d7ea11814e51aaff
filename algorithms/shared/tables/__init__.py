"""Reading tables as statistical offices publish them."""
