#!/usr/bin/env python3
"""A second checker for the proofs of markets (moa), written from docs/proofs.md.

    python3 examples/check_market_proof.py INSTANCE.json PROOF

Exits with 0 if the proof holds, with 1 and the line if it is refuted, and with 2 if a file is
unreadable. It shares no code with Matchproof, and does not compare the header's hash: every step
is checked against the instance.
"""
from __future__ import annotations

import gzip
import json
import math
import re
import sys
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, NamedTuple

from heaviest_matching import heaviest_matching

Json = dict[str, Any]
LONGEST_LINE = 32 << 20
MOST_SHIFT = 1 << 20
MOST_MATCHINGS = 1_000_000
RATIONAL = re.compile(r"-?\d+(/0*[1-9]\d*|(\.\d+)?([eE][-+]?\d{1,4})?)")


class Refuted(Exception):
    """A step does not hold."""


class Unreadable(Exception):
    """A file is not what it should be."""


def require(condition: object, otherwise: str) -> None:
    if not condition:
        raise Refuted(otherwise)


def rational(value: Any) -> Fraction:
    require(RATIONAL.fullmatch(str(value)), f"{value!r:.40} is no number")
    return Fraction(value)


def integer(value: Any, least: int | None = None, most: int | None = None) -> int:
    number = value if type(value) is int else rational(value)
    require(number.denominator == 1, f"{value} is not whole")
    require(least is None or number >= least, f"{value} is below {least}")
    require(most is None or number <= most, f"{value} is above {most}")
    return int(number)


def items(value: Any, size: int | None = None) -> list[Any]:
    require(isinstance(value, list), "a list is expected")
    require(size is None or len(value) == size, f"a list of {size} is expected")
    return list(value)


def amounts(value: Any, size: int | None = None) -> list[Fraction]:
    numbers = [rational(item) for item in items(value, size)]
    require(all(number >= 0 for number in numbers), "a price or charge is negative")
    return numbers


def allow(fields: Json, keys: str) -> None:
    """Refuses other keys, so that a misspelt one is not taken for its default."""
    for key in fields:
        require(key in keys.split(), f"unknown key {key!r}")


def parse(text: bytes) -> Any:
    """Reads JSON with each decimal kept as its text, so that no float arises."""

    def without_repeats(pairs: list[tuple[str, Any]]) -> Json:
        if len(dict(pairs)) < len(pairs):
            raise ValueError("a key is repeated")
        return dict(pairs)

    return json.loads(text, parse_float=str, object_pairs_hook=without_repeats)


class Edge(NamedTuple):
    u: int  # the buyer, if there are sides
    v: int
    weight: Fraction


class Market:
    def __init__(self, instance: Json) -> None:
        require(instance["problem"] == "moa", "it is no market")
        allow(instance, "format name problem buyerShare relax vertices edges")
        clients = instance["vertices"]
        self.n = len(clients)
        self.number = {str(client["id"]): v for v, client in enumerate(clients)}
        require(len(self.number) == self.n, "a client is listed twice")
        names: dict[str, int] = {}
        self.org = [names.setdefault(str(client["org"]), len(names)) for client in clients]
        self.q = len(names)

        self.share = rational(instance.get("buyerShare", "1/2"))
        relax = rational(instance.get("relax", 1))
        require(0 <= self.share <= 1 <= relax, "buyerShare or relax is out of range")
        sides = [client.get("side") for client in clients]
        self.sided = any(sides)
        require(self.sided or self.share == Fraction(1, 2), "without sides the shares are 1/2")

        self.edges: list[Edge] = []
        for edge in instance["edges"]:
            allow(edge, "u v weight")
            u, v = self.number[str(edge["u"])], self.number[str(edge["v"])]
            if sides[v] == "buyer":
                u, v = v, u
            require(u != v, "an edge is a loop")
            require(not self.sided or (sides[u], sides[v]) == ("buyer", "seller"), "bad sides")
            self.edges.append(Edge(u, v, rational(edge.get("weight", 1))))
        weights = [edge.weight for edge in self.edges]
        require(all(weight >= 0 for weight in weights), "a weight is negative")
        self.g = Fraction(
            math.gcd(*(w.numerator for w in weights)) or 1,
            math.lcm(*(w.denominator for w in weights)),
        )
        self.floors = [profit / relax for profit in self.stand_alone()]

    def pays(self, edge: Edge) -> list[tuple[int, Fraction]]:
        """Returns the organization at each end, and what the edge pays it."""
        part = self.share * edge.weight
        return [(self.org[edge.u], part), (self.org[edge.v], edge.weight - part)]

    def stand_alone(self) -> list[Fraction]:
        internal: dict[tuple[int, int], int] = {}
        for u, v, weight in self.edges:
            if self.org[u] == self.org[v]:
                pair = min(u, v), max(u, v)
                internal[pair] = max(internal.get(pair, 0), int(weight / self.g))
        matching = heaviest_matching(self.n, internal)
        require(len({v for pair in matching for v in pair}) == 2 * len(matching), "no matching")
        profits = [Fraction(0)] * self.q
        for pair in matching:
            profits[self.org[pair[0]]] += internal[pair] * self.g
        return profits


def certified_bound(market: Market, certificate: Json) -> Fraction:
    require(certificate["kind"] in ("unconstrained", "lagrangian"), "unknown kind of certificate")
    lambdas = [Fraction(0)] * market.q
    if certificate["kind"] == "lagrangian":
        lambdas = amounts(certificate["organizationPrices"], market.q)
    prices = amounts(certificate["duals"]["prices"], market.n)
    odd_sets = items(certificate["duals"]["oddSets"])
    sets = [{market.number[str(name)] for name in items(s["vertices"])} for s in odd_sets]
    charged = list(zip(sets, amounts([s["charge"] for s in odd_sets])))
    for e, edge in enumerate(market.edges):
        cover = prices[edge.u] + prices[edge.v]
        cover += sum(charge for inside, charge in charged if {edge.u, edge.v} <= inside)
        priced = edge.weight + sum(lambdas[i] * pay for i, pay in market.pays(edge))
        require(priced <= cover, f"the duals do not cover edge {e}")
    bound = sum(prices) + sum(charge * (len(inside) // 2) for inside, charge in charged)
    bound -= sum(price * floor for price, floor in zip(lambdas, market.floors))
    return bound // market.g * market.g


def optimum(market: Market) -> Fraction:
    """Values every matching."""
    best = Fraction(0)
    stack = [(0, frozenset[int](), [Fraction(0)] * market.q)]
    for _ in range(MOST_MATCHINGS):
        first, matched, profits = stack.pop()
        if all(profit >= floor for profit, floor in zip(profits, market.floors)):
            best = max(best, sum(profits, Fraction(0)))
        for e, edge in enumerate(market.edges[first:], first):
            if edge.u not in matched and edge.v not in matched:
                more = profits.copy()
                for i, pay in market.pays(edge):
                    more[i] += pay
                stack.append((e + 1, matched | {edge.u, edge.v}, more))
        if not stack:
            return best
    raise Refuted("there are too many matchings to value them all")


class Row(NamedTuple):
    form: dict[int, int]
    side: int
    equation: bool = False


@dataclass
class Box:
    lower: list[int]
    upper: list[int]
    empty: bool = False

    def narrow(self, j: int, least: int, most: int) -> None:
        self.lower[j], self.upper[j] = max(self.lower[j], least), min(self.upper[j], most)
        self.empty |= self.lower[j] > self.upper[j]


class Tree:
    """The market's integer program, and the boxes that are still open, the present one last."""

    def __init__(self, market: Market, bound: Fraction) -> None:
        m, n, q = len(market.edges), market.n, market.q
        self.market = market
        self.binaries = m + n
        self.cutoff = -(bound // market.g + 1)
        self.objective = [-int(edge.weight / market.g) for edge in market.edges] + [0] * (n + 2 * q)
        self.open = [Box([0] * (m + n + 2 * q), [1] * (m + n) + [n // 2] * (2 * q))]

        h = market.g / market.share.denominator
        degrees = [Row({m + v: 1}, 1, equation=True) for v in range(n)]
        profits = [Row({}, math.ceil(floor / h)) for floor in market.floors]
        counts = [Row({m + n + k: -1}, 0, equation=True) for k in range(2 * q)]
        for e, edge in enumerate(market.edges):
            degrees[edge.u].form[e] = degrees[edge.v].form[e] = 1
            for i, pay in market.pays(edge):
                profits[i].form[e] = profits[i].form.get(e, 0) + int(pay / h)
            buyer, seller = market.org[edge.u], market.org[edge.v]
            if buyer == seller:
                counts[2 * buyer].form[e] = 1
            if market.share > Fraction(1, 2) or not market.sided:
                counts[2 * buyer + 1].form[e] = 1
            if market.share <= Fraction(1, 2):
                counts[2 * seller + 1].form[e] = 1
        self.rows = degrees + profits + counts
        self.own_rows = len(self.rows)
        # For each binary, the packings that hold it.
        self.packings = [[degrees[u], degrees[v]] for u, v, _ in market.edges]
        self.packings += [[row] for row in degrees]

    def step(self, line: Json) -> None:
        steps = {"row": self.row, "fix": self.fix, "split": self.split, "leaf": self.leaf}
        require(line["step"] in steps, "a market's tree has no such step")
        steps[line["step"]](line)

    def row(self, line: Json) -> None:
        number = integer(line["number"], self.own_rows, len(self.rows))
        clients = {integer(v, 0, self.market.n - 1) for v in items(line["witness"])}
        form = {e: -1 for e, (u, v, _) in enumerate(self.market.edges) if {u, v} <= clients}
        self.rows[number : number + 1] = [Row(form, -(len(clients) // 2))]

    def fix(self, line: Json) -> None:
        box = self.open[-1]
        if box.empty:
            return
        room, reduced = self.weigh(line)
        box.empty = room < 0
        free = [j for j in range(self.binaries) if box.lower[j] < box.upper[j]]
        for j in free:
            if reduced[j] > room:
                box.narrow(j, 0, 0)
            elif -reduced[j] > room:
                box.narrow(j, 1, 1)
                self.propagate(box, [j])

    def split(self, line: Json) -> None:
        variables = [integer(j, 0, len(self.objective) - 1) for j in items(line["variables"])]
        threshold = integer(line["atMost"], 0)
        require(variables and variables == sorted(set(variables)), "the variables must rise")
        among_binaries = threshold == 0 and variables[-1] < self.binaries
        require(len(variables) == 1 or among_binaries, "only binaries split together, and at 0")
        above = self.open[-1]
        below = Box(above.lower.copy(), above.upper.copy(), above.empty)
        self.open.append(below)
        for j in variables:
            below.narrow(j, 0, threshold)
        if len(variables) == 1:
            above.narrow(variables[0], threshold + 1, above.upper[variables[0]])
        if among_binaries:
            self.propagate(above, variables)

    def leaf(self, line: Json) -> None:
        require(self.open[-1].empty or self.weigh(line)[0] < 0, "the node is not closed")
        self.open.pop()

    def propagate(self, box: Box, binaries: list[int]) -> None:
        """Draws the consequences of one of these binaries being 1."""
        for packing in self.packings[binaries[0]]:
            if all(j in packing.form for j in binaries):
                for j in packing.form.keys() - binaries:
                    box.narrow(j, 0, 0)

    def weigh(self, line: Json) -> tuple[int, list[int]]:
        """Returns the cutoff less B, and r, both times 2^shift."""
        box = self.open[-1]
        shift = integer(line["shift"], 0, MOST_SHIFT)
        room, reduced = self.cutoff << shift, [c << shift for c in self.objective]
        numbers = items(line["rows"])
        for number, multiplier in zip(numbers, items(line["multipliers"], len(numbers))):
            row, y = self.rows[integer(number, 0, len(self.rows) - 1)], integer(multiplier)
            require(row.equation or y >= 0, f"row {number} has a negative multiplier")
            room -= y * row.side
            for j, coefficient in row.form.items():
                reduced[j] -= y * coefficient
        room -= sum(min(r * low, r * up) for r, low, up in zip(reduced, box.lower, box.upper))
        return room, reduced


class Proof:
    """The lines of a proof, read one at a time."""

    def __init__(self, path: str) -> None:
        self.number = 0
        self.lines = self.read(path)

    def read(self, path: str) -> Iterator[Any]:
        try:
            with gzip.open(path) as file:
                while text := file.readline(LONGEST_LINE + 1):
                    if len(text) > LONGEST_LINE:
                        raise ValueError("a line is too long")
                    if text.strip():
                        self.number += 1
                        yield parse(text)
        except EOFError:
            raise Refuted("the file is cut short") from None
        except (OSError, zlib.error, ValueError, RecursionError) as error:
            raise Unreadable(f"{path}: {error}") from error

    def next(self) -> Json:
        for line in self.lines:
            require(isinstance(line, dict), "an object is expected")
            return dict(line)
        raise Refuted("the proof ends early")


def read_market(path: str, overrides: Json) -> Market:
    try:
        with open(path, "rb") as file:
            return Market(parse(file.read()) | overrides)
    except (OSError, ValueError, KeyError, TypeError, RecursionError, Refuted) as error:
        cause = f"{error} is missing" if isinstance(error, KeyError) else error
        raise Unreadable(f"{path}: {cause}") from error


def check(instance: str, proof: Proof) -> str:
    """Returns what the proof shows."""
    header = proof.next()
    if header.get("proof") != 1:
        raise Unreadable("this is no proof of format 1")
    require(header["problem"] == "moa", "the proof is for another problem")
    allow(header["parameters"], "buyerShare relax reading")
    overrides = dict(header["parameters"])
    overrides.pop("reading", None)  # how another format was read
    market = read_market(instance, overrides)
    require(header["bound"] is not None, "every market has a solution")
    bound = rational(header["bound"])

    require(proof.next()["claim"] == "bound", "the claim of the bound is expected")
    line = proof.next()
    if line["step"] == "certificate":
        require(certified_bound(market, line["certificate"]) <= bound, "the certificate is weaker")
    elif line["step"] == "exhaustion":
        require(optimum(market) <= bound, "an acceptable matching beats the bound")
    else:
        tree = Tree(market, bound)
        tree.step(line)
        while tree.open:
            tree.step(proof.next())
    require(proof.next()["claim"] == "end", "the end is expected")
    for _ in proof.lines:
        raise Refuted("more lines follow the end")

    given = "".join(f", with {key} {value}" for key, value in overrides.items())
    return f"no acceptable matching weighs more than {bound}{given}"


def main(arguments: list[str]) -> int:
    if len(arguments) != 2:
        print("usage: check_market_proof.py INSTANCE.json PROOF", file=sys.stderr)
        return 2
    proof = Proof(arguments[1])
    try:
        print(f"accepted: {check(arguments[0], proof)}")
        return 0
    except Unreadable as error:
        print(f"unreadable: {error}", file=sys.stderr)
        return 2
    except Refuted as error:
        print(f"refuted: line {proof.number}: {error}")
    except (KeyError, TypeError, ValueError) as error:
        print(f"refuted: line {proof.number}: missing or malformed: {error}")
    return 1


if __name__ == "__main__":
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(400_000)  # enough for a multiplier at the largest shift
    sys.exit(main(sys.argv[1:]))
