"""A textbook Clohessy-Wiltshire matrix, ready for:  symrdv conform phi -- python3 examples/transition.py"""
import sys
from math import cos, sin


def transition(n, t):
    s, c = sin(n * t), cos(n * t)
    return [
        [4 - 3 * c, 0, 0, s / n, 2 * (1 - c) / n, 0],
        [6 * (s - n * t), 1, 0, -2 * (1 - c) / n, 4 * s / n - 3 * t, 0],
        [0, 0, c, 0, 0, s / n],
        [3 * n * s, 0, 0, c, 2 * s, 0],
        [-6 * n * (1 - c), 0, 0, -2 * s, 4 * c - 3, 0],
        [0, 0, -n * s, 0, 0, c],
    ]


for line in sys.stdin:
    mean_motion, time = map(float, line.split())
    print(*(entry for row in transition(mean_motion, time) for entry in row))
