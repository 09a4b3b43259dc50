"""Cloning on a rate table. Usage: cloning.py TABLE LAMBDA SEED. Prints one estimate of psi."""

import csv
import math
import random
import sys
from collections import defaultdict

WALKERS, INTERVAL, BURN_IN, STEPS = 400, 0.5, 20, 120


def read(path, tilt):
    """For each state: where it leads, the tilted rates, and their excess over the natural ones."""
    targets, rates, excess = defaultdict(list), defaultdict(list), defaultdict(float)
    with open(path, encoding="utf-8") as table:
        for row in csv.DictReader(line for line in table if not line.startswith("#")):
            rate = float(row["rate"])
            tilted = rate * math.exp(tilt * float(row["q"]))
            targets[row["from"]].append(row["to"])
            rates[row["from"]].append(tilted)
            excess[row["from"]] += tilted - rate
    return targets, rates, excess


def main(path, tilt, seed):
    targets, rates, excess = read(path, float(tilt))
    rng = random.Random(int(seed))

    def advance(state):
        left, log_weight = INTERVAL, 0.0
        while (wait := rng.expovariate(sum(rates[state]))) < left:
            log_weight += wait * excess[state]
            left -= wait
            state = rng.choices(targets[state], rates[state])[0]
        return state, math.exp(log_weight + left * excess[state])

    walkers, growth = [next(iter(targets))] * WALKERS, 0.0
    for step in range(-BURN_IN, STEPS):
        moved, weights = zip(*map(advance, walkers))
        if step >= 0:
            growth += math.log(sum(weights) / WALKERS)
        walkers = rng.choices(moved, weights, k=WALKERS)
    print(growth / (STEPS * INTERVAL))


if __name__ == "__main__":
    main(*sys.argv[1:])
