#!/usr/bin/env python3
"""A heuristic for the max-min T-join, as an example for --command and for --worker.

    ./matchproof certify instances/tjoin/cities-40.json --command 'python3 examples/farthest_pairs.py {}'
    ./matchproof hunt --problem tjoin --worker 'python3 examples/farthest_pairs.py'

It chooses the two vertices that lie farthest from each other and from all chosen ones, and goes on
while they are at least a tenth as far apart as the first two.
"""
import fileinput
import json
from fractions import Fraction
from itertools import combinations
from math import inf
from typing import Any


def farthest_pairs(instance: dict[str, Any]) -> list[str]:
    vertices = instance["vertices"]

    # Shortest paths. A weight is a number, or a string such as "1/3".
    distance = {u: {v: 0 if u == v else inf for v in vertices} for u in vertices}
    for edge in instance["edges"]:
        u, v = edge["u"], edge["v"]
        distance[u][v] = distance[v][u] = min(distance[u][v], float(Fraction(edge["weight"])))
    for via in vertices:
        for u in vertices:
            for v in vertices:
                distance[u][v] = min(distance[u][v], distance[u][via] + distance[via][v])

    chosen: list[str] = []
    room = {v: inf for v in vertices}  # from each free vertex to the nearest chosen one
    first = None
    while len(chosen) != 2 * instance.get("pairs", inf):
        pairs = [(u, v) for u, v in combinations(room, 2) if distance[u][v] < inf]
        if not pairs:
            break
        spread, u, v = max((min(distance[u][v], room[u], room[v]), u, v) for u, v in pairs)
        first = first or spread
        if "pairs" not in instance and spread < first / 10:
            break
        chosen += [u, v]
        room = {w: min(d, distance[w][u], distance[w][v]) for w, d in room.items() if w not in (u, v)}
    return chosen


# An instance is one line, whether in the file that is named or on standard input.
for line in fileinput.input(openhook=fileinput.hook_encoded("utf-8")):
    print(json.dumps({"vertices": farthest_pairs(json.loads(line))}), flush=True)
