"""The flow-based cartogram, and the density that its Jacobian gives."""
