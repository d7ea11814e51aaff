"""How many standard deviations a normal interval reaches to each side."""

NORMAL_90 = 1.645
NORMAL_95 = 1.96
