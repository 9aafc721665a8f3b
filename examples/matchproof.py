"""Matchproof from Python: one process that answers instance after instance.

    with Oracle("--problem", "tjoin") as oracle:
        print(oracle.ask(networkx.petersen_graph()).value)

It needs only the standard library. Copy it beside your script, and put the `matchproof` launcher on
the PATH or pass it as `program`.
"""
from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import IO, Any, Literal, Protocol, cast

Json = dict[str, Any]

EDGE_KEYS = ("weight", "weights", "low", "high", "costs", "first")
VERTEX_KEYS = ("org", "side")


class Graph(Protocol):
    """The part of a NetworkX graph that is used here."""

    @property
    def nodes(self) -> Any: ...

    @property
    def edges(self) -> Any: ...

    def is_directed(self) -> bool: ...


class MatchproofError(Exception):
    """An instance was refused, or the process has ended."""


@dataclass(frozen=True)
class Result:
    """A result with exact numbers. `json` has every key that docs/results.md lists."""

    status: str
    value: Fraction | None
    bound: Fraction | None
    solution: Json | None
    json: Json

    def ratio(self, name: str) -> tuple[Fraction, Fraction] | None:
        """The range of value / optimum for an algorithm or a bound that `certify` measured."""
        entries = self.json.get("algorithms", []) + self.json.get("bounds", [])
        ratio = {entry["name"]: entry["ratio"] for entry in entries}[name]
        return None if ratio is None else (Fraction(ratio[0]), Fraction(ratio[1]))


class Oracle:
    """Keeps `matchproof solve - --json` running with these flags. One thread may ask at a time."""

    def __init__(
        self,
        *flags: str,
        command: Literal["solve", "certify"] = "solve",
        program: Sequence[str] | None = None,
    ) -> None:
        beside = Path(__file__).resolve().parent.parent
        places = os.pathsep.join([str(beside), str(beside / "bin")])
        program = program or [shutil.which("matchproof", path=places) or "matchproof"]
        self._process = subprocess.Popen(
            [*program, command, "-", "--json", *flags],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            encoding="utf-8",
        )
        self._questions = cast(IO[str], self._process.stdin)
        self._answers = cast(IO[str], self._process.stdout)

    def ask(self, instance: Mapping[str, Any] | Graph, **keys: Any) -> Result:
        """Answers an instance as docs/files.md spells it, or a NetworkX graph.

        `keys` are added to it, as in `pairs=2`. A graph's solution holds the graph's own nodes.
        """
        if isinstance(instance, Mapping):
            answer = self._exchange({**instance, **keys})
            solution = answer["solution"]
        else:
            answer = self._exchange({**document(instance), **keys})
            solution = _with_nodes(answer["solution"], list(instance.nodes))
        return Result(
            answer["status"], _exact(answer["value"]), _exact(answer["bound"]), solution, answer
        )

    def _exchange(self, instance: Json) -> Json:
        question = json.dumps(instance, default=_spelling, allow_nan=False)
        try:
            print(question, file=self._questions, flush=True)
            line = self._answers.readline()
        except BrokenPipeError:
            line = ""
        except KeyboardInterrupt:
            # The answer that is still to come would pass for that of the next question.
            self._process.terminate()
            self.close()
            raise
        if not line:
            raise MatchproofError(f"matchproof ended with exit code {self._process.wait()}")
        answer: Json = json.loads(line)
        if "error" in answer:
            raise MatchproofError(answer["error"])
        return answer

    def close(self) -> None:
        self._process.communicate()

    def __enter__(self) -> Oracle:
        return self

    def __exit__(self, *failure: object) -> None:
        self.close()


def document(graph: Graph) -> Json:
    """Spells a graph as an instance whose vertices are named 0, 1, ... in the graph's order.

    Attributes other than EDGE_KEYS and VERTEX_KEYS are left out.
    """
    if graph.is_directed():
        raise ValueError("Matchproof's graphs are undirected; use graph.to_undirected()")
    names = {node: str(position) for position, node in enumerate(graph.nodes)}
    vertices = [
        {"id": names[node], **_only(VERTEX_KEYS, data)} if "org" in data else names[node]
        for node, data in graph.nodes(data=True)
    ]
    edges = [
        {"u": names[u], "v": names[v], **_only(EDGE_KEYS, data)}
        for u, v, data in graph.edges(data=True)
    ]
    return {"vertices": vertices, "edges": edges}


def serve(heuristic: Callable[[Json], Mapping[str, Any]]) -> None:
    """Makes this script a `--worker`. What the heuristic prints goes to standard error."""
    answers, sys.stdout = sys.stdout, sys.stderr
    for line in sys.stdin:
        print(json.dumps(heuristic(json.loads(line))), file=answers, flush=True)


def _with_nodes(solution: Json | None, nodes: Sequence[Any]) -> Json | None:
    """Keeps the solution proper, without its details. An edge's position stays a number."""

    def restore(part: Any) -> Any:
        if isinstance(part, dict):
            return {agent: restore(bundle) for agent, bundle in part.items()}
        if isinstance(part, list):
            return [restore(item) for item in part]
        return nodes[int(part)] if isinstance(part, str) else part

    return solution and restore(_only(("vertices", "matching", "bundles"), solution))


def _only(keys: Sequence[str], data: Mapping[str, Any]) -> Json:
    return {key: data[key] for key in keys if key in data}


def _exact(text: str | None) -> Fraction | None:
    return None if text is None else Fraction(text)


def _spelling(value: Any) -> Any:
    """NumPy's numbers and arrays become plain ones, and a Fraction or a Decimal its exact text."""
    return value.tolist() if hasattr(value, "tolist") else str(value)
