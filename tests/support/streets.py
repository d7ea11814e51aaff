"""Random street grids, and their routes by brute force."""

import numpy as np


def street_grid(side, block, random, dropped=0.0):
    """(segments, 2, 2) between jittered junctions, with a speed and a direction for each."""
    junctions = np.stack(np.meshgrid(np.arange(side), np.arange(side)), axis=-1) * float(block)
    junctions += random.uniform(-block / 4, block / 4, junctions.shape)
    pairs = (junctions[:, :-1], junctions[:, 1:]), (junctions[:-1], junctions[1:])
    lines = np.concatenate([np.stack(pair, axis=2).reshape(-1, 2, 2) for pair in pairs])
    lines = lines[random.uniform(size=len(lines)) >= dropped]
    directions = random.choice([0, 1, -1], len(lines), p=[0.9, 0.05, 0.05])
    return lines, random.choice([30, 50, 70], len(lines)), directions


def minutes_between(lines, speeds, directions, places):
    """Floyd and Warshall's way. Each place is joined to the nearest point of any segment."""
    steps = lines[:, 1] - lines[:, 0]
    stops = [[(0.0, tuple(start)), (1.0, tuple(end))] for start, end in lines]
    walks = []
    for number, place in enumerate(places):
        shares = (((place - lines[:, 0]) * steps).sum(1) / (steps**2).sum(1)).clip(0, 1)
        gaps = np.linalg.norm(lines[:, 0] + shares[:, None] * steps - place, axis=1)
        stops[gaps.argmin()].append((shares[gaps.argmin()], number))
        walks.append(gaps.min() / 1000 / 5 * 60)
    names = dict.fromkeys([*range(len(places)), *(name for each in stops for _, name in each)])
    numbers = {name: number for number, name in enumerate(names)}
    times = np.where(np.eye(len(names)), 0, np.inf)
    for own, step, speed, direction in zip(stops, steps, speeds, directions):
        for share, name in own:
            for other_share, other in own:
                if (other_share - share) * direction >= 0:
                    time = abs(other_share - share) * np.linalg.norm(step) / 1000 / speed * 60
                    pair = numbers[name], numbers[other]
                    times[pair] = min(times[pair], time)
    for via in range(len(names)):
        times = np.minimum(times, times[:, [via]] + times[via])
    times = times[: len(places), : len(places)] + np.add.outer(walks, walks)
    return np.where(np.eye(len(places)), 0, times)


def all_costs(travel, limit=np.inf):
    matrix = np.full([len(gaps) for gaps in travel.gaps], np.inf)
    for rows, columns, costs in travel.costs(limit):
        matrix[np.ix_(rows, columns)] = costs
    return matrix
