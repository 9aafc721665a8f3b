"""Tests matchproof.py. Any arguments are the words that start Matchproof."""
import sys
import unittest
from fractions import Fraction
from importlib.util import find_spec

from matchproof import MatchproofError, Oracle

PATH = {"edges": [{"u": "a", "v": "b", "weight": Fraction(1, 3)}, {"u": "b", "v": "c"}]}


class OracleTest(unittest.TestCase):
    oracle: Oracle

    @classmethod
    def setUpClass(cls) -> None:
        cls.oracle = Oracle(command="certify", program=sys.argv[1:])
        cls.addClassCleanup(cls.oracle.close)

    def test_a_dict_gets_exact_numbers(self) -> None:
        result = self.oracle.ask(PATH, problem="tjoin")
        self.assertEqual((result.status, result.value), ("optimal", Fraction(4, 3)))
        self.assertEqual(result.solution and result.solution["vertices"], ["a", "c"])
        self.assertEqual(result.ratio("tour"), (1, 1))

    def test_the_dialogue_goes_on_after_a_bad_instance(self) -> None:
        with self.assertRaisesRegex(MatchproofError, "pairs"):
            self.oracle.ask(PATH, problem="tjoin", pairs=-1)
        self.assertEqual(self.oracle.ask(PATH, problem="tjoin", pairs=2).status, "infeasible")

    def test_a_process_that_has_ended_is_an_error(self) -> None:
        with Oracle(program=[sys.executable, "-c", "exit(2)"]) as ended:
            with self.assertRaisesRegex(MatchproofError, "exit code 2"):
                ended.ask(PATH)

    @unittest.skipUnless(find_spec("networkx"), "NetworkX is not installed")
    def test_a_graph_gets_its_own_nodes_back(self) -> None:
        import networkx

        line = networkx.grid_2d_graph(1, 3)
        line.edges[(0, 0), (0, 1)].update(weight=2.5, colour="red")
        result = self.oracle.ask(line, problem="tjoin")
        self.assertEqual(result.value, Fraction(7, 2))
        self.assertEqual(result.solution, {"vertices": [(0, 0), (0, 2)]})

        bundles = self.oracle.ask(line, problem="fair", agents=["Ann"]).solution
        self.assertEqual(bundles, {"bundles": {"Ann": list(line.nodes)}})

        networkx.set_node_attributes(line, "A", "org")
        market = self.oracle.ask(line, problem="moa")
        self.assertEqual(market.solution, {"matching": [[(0, 0), (0, 1)]]})


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
