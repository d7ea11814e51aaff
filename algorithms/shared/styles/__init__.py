"""Default styles, and the outputs' places on the canvas."""
