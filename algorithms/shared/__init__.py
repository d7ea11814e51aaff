"""What the algorithms share: reading input, choosing the grid, writing and styling output."""
