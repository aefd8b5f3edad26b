"""The street graph with each unbranched run as one link, which is all that routing needs."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ..arrays import Array, best_per_group, components
from .graph import StreetGraph


@dataclass(frozen=True)
class Corridors:
    """Links between the street graph's nodes. Two links may join the same pair."""

    node_count: int
    ends: Array
    length_m: Array
    weighted_m: Array  # length times the streets' cost factor; 0 where a pipe exists
    link_of_edge: Array  # -1 for a ring that touches nothing

    @classmethod
    def of(cls, graph: StreetGraph, stops: Array) -> Corridors:
        """Links end at junctions, at dead ends and at the `stops`."""
        is_stop = graph.degree != 2
        is_stop[stops] = True
        node, edge = graph.edges.ravel(), np.repeat(np.arange(len(graph.edges)), 2)
        by_node = np.argsort(node, kind="stable")
        run = components(len(graph.edges), edge[by_node[~is_stop[node[by_node]]]].reshape(-1, 2))
        tips = np.flatnonzero(is_stop[node])
        tips = tips[np.argsort(run[edge[tips]], kind="stable")].reshape(-1, 2)
        tips = tips[node[tips[:, 0]] != node[tips[:, 1]]]
        link_of_run = np.full(run.max() + 1, -1)
        link_of_run[run[edge[tips[:, 0]]]] = np.arange(len(tips))
        link = link_of_run[run]
        weights = graph.lengths, graph.lengths * graph.cost_factor * (graph.laid < 0)
        length, weighted = (np.bincount(link + 1, w, len(tips) + 1)[1:] for w in weights)
        return cls(len(graph.xy), node[tips], length, weighted, link)

    def shortest_paths(self, weight: Array, roots: Array) -> tuple[Array, Array]:
        """Each node's distance from the nearest root, and the link towards it or -1."""
        pair = self.ends.min(axis=1) * self.node_count + self.ends.max(axis=1)
        links = best_per_group(pair, weight)
        # scipy reads a weight of 0 as no link.
        matrix = csr_matrix((weight[links] + 1e-9, self.ends[links].T), (self.node_count,) * 2)
        distance, before, _ = dijkstra(
            matrix, directed=False, indices=roots, min_only=True, return_predecessors=True
        )
        nodes = np.flatnonzero(before >= 0)
        wanted = np.minimum(nodes, before[nodes]) * self.node_count + np.maximum(
            nodes, before[nodes]
        )
        towards = np.full(self.node_count, -1)
        towards[nodes] = links[np.searchsorted(pair[links], wanted)]
        return distance, towards

    def edges_of(self, links: Array) -> Array:
        return np.flatnonzero(np.isin(self.link_of_edge, links))
