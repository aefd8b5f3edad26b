"""The solvers that the installed PuLP can drive."""

import pulp

from heatmain.engine.solving.choice import Solver

#: PuLP 2.7, which Debian ships, has no interface to highspy.
SOLVERS = [Solver.HIGHS, Solver.CBC] if hasattr(pulp, "HiGHS") else [Solver.CBC]
