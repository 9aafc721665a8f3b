"""A heaviest matching of a general graph by Edmonds' method, for check_market_proof.py.

That checker need not trust this file: it tests that the answer is a matching, and one that is too
light can only make it refuse a true proof.
"""
from __future__ import annotations

from dataclasses import dataclass, field

Arc = tuple[int, int]
EVEN, ODD = 1, -1


@dataclass(eq=False)
class Blossom:
    """A vertex, or an odd ring of blossoms in which arc k leads from child k to the next."""

    vertices: list[int]
    children: list[Blossom] = field(default_factory=list)
    arcs: list[Arc] = field(default_factory=list)
    charge: int = 0
    mate: Arc | None = None  # the matched arc out of it, or (v, v) if v is free at the price 0
    up: Arc | None = None  # the arc to its parent in the alternating tree


class Matcher:
    def __init__(self, size: int, weights: dict[Arc, int]) -> None:
        # Weights are doubled, so that prices stay whole.
        self.near: list[list[tuple[int, int]]] = [[] for _ in range(size)]
        for (u, v), weight in weights.items():
            self.near[u].append((v, 2 * weight))
            self.near[v].append((u, 2 * weight))
        self.price = [max((w // 2 for _, w in near), default=0) for near in self.near]
        self.top = [Blossom([v]) for v in range(size)]
        self.tree: dict[Blossom, int] = {}

    def solve(self) -> list[Arc]:
        for v in range(len(self.top)):
            if self.top[v].mate is None:
                self.grow(self.top[v])
        for v in range(len(self.top)):
            while self.top[v].children:
                self.expand(self.top[v])
        return [b.mate for b in self.top if b.mate and b.mate[0] < b.mate[1]]

    def grow(self, root: Blossom) -> None:
        """Grows an alternating tree until its root is matched or may stay free."""
        self.tree, root.up = {root: EVEN}, None
        while True:
            u, v = self.reprice()
            here, there = self.top[u], self.top[v]
            if self.tree[here] == ODD:
                self.expand(here)
            elif u != v and there in self.tree:
                self.shrink(u, v)
            elif u != v and there.mate and there.mate[0] != there.mate[1]:
                self.attach((v, u), ODD)
                self.attach((there.mate[1], there.mate[0]), EVEN)
            else:
                for odd in self.path(here)[1::2]:
                    assert odd.up
                    self.match(*odd.up)
                self.match(u, v)
                return

    def reprice(self) -> Arc:
        """Moves the duals until an edge is tight, or a price or charge is 0, and says where."""
        events = []
        for blossom, parity in self.tree.items():
            if parity == ODD and blossom.children:
                events.append((blossom.charge, blossom.vertices[0], blossom.vertices[0]))
            for u in blossom.vertices if parity == EVEN else []:
                events.append((self.price[u], u, u))
                for v, weight in self.near[u]:
                    speed = 1 + self.tree.get(self.top[v], 0)
                    if speed and self.top[v] is not blossom:
                        events.append(((self.price[u] + self.price[v] - weight) // speed, u, v))
        step, u, v = min(events)
        for blossom, parity in self.tree.items():
            blossom.charge += parity * step
            for w in blossom.vertices:
                self.price[w] -= parity * step
        return u, v

    def shrink(self, u: int, v: int) -> None:
        left, right = self.path(self.top[u]), self.path(self.top[v])
        base = next(b for b in left if b in right)
        down, up = ([b.up for b in path[: path.index(base)] if b.up] for path in (left, right))
        arcs = backwards(down) + [(u, v)] + up
        children = [self.top[tail] for tail, _ in arcs]
        vertices = [w for child in children for w in child.vertices]
        ring = Blossom(vertices, children, arcs, mate=base.mate, up=base.up)
        for child in children:
            del self.tree[child]
        self.tree[ring] = EVEN
        self.lift(ring)

    def expand(self, ring: Blossom) -> None:
        """Matches the children around the one with the ring's mate, and keeps the tree whole."""
        assert ring.mate
        for child in ring.children:
            self.lift(child)
        base = ring.children.index(self.top[ring.mate[0]])
        ring.children[base].mate = ring.mate
        arcs = ring.arcs[base:] + ring.arcs[:base]
        for arc in arcs[1::2]:
            self.match(*arc)
        if self.tree.pop(ring, EVEN) == ODD and ring.up:
            entry = (ring.children.index(self.top[ring.up[0]]) - base) % len(arcs)
            even_way = backwards(arcs[entry:]) if entry % 2 else arcs[:entry]
            for k, arc in enumerate(even_way + [ring.up]):
                self.attach(arc, EVEN if k % 2 else ODD)

    def path(self, blossom: Blossom) -> list[Blossom]:
        path = [blossom]
        while up := path[-1].up:
            path.append(self.top[up[1]])
        return path

    def attach(self, up: Arc, parity: int) -> None:
        self.top[up[0]].up = up
        self.tree[self.top[up[0]]] = parity

    def match(self, u: int, v: int) -> None:
        self.top[u].mate, self.top[v].mate = (u, v), (v, u)

    def lift(self, blossom: Blossom) -> None:
        for v in blossom.vertices:
            self.top[v] = blossom


def backwards(arcs: list[Arc]) -> list[Arc]:
    return [(v, u) for u, v in reversed(arcs)]


def heaviest_matching(size: int, weights: dict[Arc, int]) -> list[Arc]:
    """Returns the matched pairs, the smaller vertex first."""
    return Matcher(size, weights).solve()
