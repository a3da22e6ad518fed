"""Flat shapes whose sides all run along x or u, as a flange's do. Points are x + i·u.

Shapely would do this, but sizing must not load the libraries of the exports.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from ..frozen import frozen
from ..numerics import Real

Rectangle = tuple[float, float, float, float]  # the least x and u, then the most
Ring = tuple[complex, ...]  # corners, with the region on their left
_DIGITS = 6  # sides that agree so far are one


@frozen(eq=False)
class Region:
    """The filled cells of a grid. It has a row of empty cells beyond its outermost lines."""

    x: Real
    u: Real
    cells: NDArray[np.bool_]

    @classmethod
    def of(cls, rectangles: Iterable[Rectangle]) -> "Region":
        sides = np.array(list(rectangles), float).reshape(-1, 4).round(_DIGITS)
        x, u = np.unique(sides[:, ::2]), np.unique(sides[:, 1::2])
        cells = np.zeros((len(x) + 1, len(u) + 1), bool)
        rows, columns = x.searchsorted(sides[:, ::2]) + 1, u.searchsorted(sides[:, 1::2]) + 1
        for row, column in zip(rows, columns, strict=True):
            cells[slice(*row), slice(*column)] = True
        return cls._tidy(x, u, cells)

    @classmethod
    def inside(cls, ring: Sequence[complex]) -> "Region":
        x, u = np.unique(np.real(ring)), np.unique(np.imag(ring))
        cells = np.zeros((len(x) + 1, len(u) + 1), bool)
        for one, other in pairwise((*ring, ring[0])):
            cells[1:, 1:] ^= np.outer((x >= one.real) != (x >= other.real), u >= one.imag)
        return cls(x, u, cells)

    @classmethod
    def _tidy(cls, x: Real, u: Real, cells: NDArray[np.bool_]) -> "Region":
        """Drop the lines across which nothing changes."""
        rows, columns = np.diff(cells, axis=0).any(axis=1), np.diff(cells, axis=1).any(axis=0)
        return cls(x[rows], u[columns], cells[np.ix_(np.r_[True, rows], np.r_[True, columns])])

    def holds(self, points: complex | NDArray[np.complex128]) -> NDArray[np.bool_]:
        row = self.x.searchsorted(np.real(points), "right")
        return np.asarray(self.cells[row, self.u.searchsorted(np.imag(points), "right")])

    def _combined(self, other: "Region", rule: np.ufunc) -> "Region":
        x, u = np.union1d(self.x, other.x), np.union1d(self.u, other.u)
        corners = x[:, None] + 1j * u
        return self._tidy(x, u, np.pad(rule(self.holds(corners), other.holds(corners)), (1, 0)))

    def __or__(self, other: "Region") -> "Region":
        return self._combined(other, np.logical_or)

    def __and__(self, other: "Region") -> "Region":
        return self._combined(other, np.logical_and)

    def __sub__(self, other: "Region") -> "Region":
        return self._combined(other, np.greater)

    @property
    def area(self) -> float:
        return float(np.diff(self.x) @ self.cells[1:-1, 1:-1] @ np.diff(self.u))

    def rectangles(self) -> Iterator[Rectangle]:
        for (start, end), row in zip(pairwise(self.x), self.cells[1:], strict=False):
            for low, high in self.u[np.diff(row)].reshape(-1, 2):
                yield start, low, end, high

    def grown(self, distance: float) -> "Region":
        """Move every side outward, or inward if negative. Corners stay square."""
        if distance >= 0 or not self.area:
            by = distance
            return Region.of((a - by, b - by, c + by, d + by) for a, b, c, d in self.rectangles())
        around = Region.of([(self.x[0] - 1, self.u[0] - 1, self.x[-1] + 1, self.u[-1] + 1)])
        return self - (around - self).grown(-distance)

    def distance(self, rectangle: Rectangle) -> float:
        own = np.array(list(self.rectangles()))
        gaps = np.maximum(np.maximum(own[:, :2] - rectangle[2:], rectangle[:2] - own[:, 2:]), 0)
        return float(np.hypot(*gaps.T).min())

    def rings(self) -> Iterator[Ring]:
        """Yield each outline and each hole. Pieces that touch only at a corner are apart."""
        edges = set(self._edges())
        while edges:
            first = min(edges, key=lambda at: (at[0].real, at[0].imag, at[1].real))
            (node, way), corners = first, []
            while True:
                edges.discard((node, way))
                node += way
                ahead = ((node, way * turn) for turn in (1j, 1, -1j))
                edge = next(at for at in ahead if at in edges or at == first)
                if edge[1] != way:
                    corners.append(complex(self.x[int(node.real)], self.u[int(node.imag)]))
                if edge == first:
                    break
                way = edge[1]
            yield tuple(corners)

    def _edges(self) -> Iterator[tuple[complex, complex]]:
        """Yield the node of the grid at which each starts, and its direction."""
        for way, start in ((1 + 0j, -1 - 1j), (1j, -1j), (-1 + 0j, 0j), (-1j, -1 + 0j)):
            outward = -1j * way
            beside = np.roll(self.cells, (-int(outward.real), -int(outward.imag)), (0, 1))
            yield from ((complex(*at) + start, way) for at in np.argwhere(self.cells & ~beside))

    @property
    def outline(self) -> Ring:
        """Of the largest piece."""
        return max(self.rings(), key=lambda ring: Region.inside(ring).area)

    def filled(self) -> "Region":
        """Return the largest piece, without its holes."""
        return Region.inside(self.outline)
