"""A kuṇḍalī on a square of 100 units, in the northern, southern or eastern style."""

from functools import cache
from itertools import pairwise
from typing import NamedTuple

from pancanga_site.almanac.sky.records import Chart
from pancanga_site.config.sky import ChartStyle

Point = tuple[float, float]

LAGNA = "lagna"
EM = 100 / 16
"""Units to the em: the square is 16em wide."""
_LINE_EMS = 1.2
_MARK_EMS = {True: 1.1, False: 1.55}  # with its space: in Devanāgarī, and in Latin letters
_SCALES = (1.1, 1.0, 0.9, 0.8, 0.75, 0.7, 0.65, 0.6, 0.55, 0.5)
_NUMBER_REACH = 2.9
_MARGIN = 0.6


class Cell(NamedTuple):
    corners: tuple[Point, ...]
    number_at: Point

    def turned(self, quarters: int) -> "Cell":
        """Anticlockwise about the centre of the square."""
        points = [*self.corners, self.number_at]
        for _ in range(quarters):
            points = [(y, 100 - x) for x, y in points]
        return Cell(tuple(points[:-1]), points[-1])

    @property
    def outline(self) -> str:
        """As an SVG path."""
        return _path(self.corners)


@cache
def _path(corners: tuple[Point, ...]) -> str:
    return f"M{'L'.join(f'{x} {y}' for x, y in corners)}Z"


class Row(NamedTuple):
    """Room for a line of marks."""

    left: float
    right: float
    middle: float
    holds: int


class House(NamedTuple):
    rashi: int
    cell: Cell
    scale: float
    """Of the marks' type."""
    lines: list[tuple[Row, list[str]]]
    """The marks are the grahas' ids, and LAGNA."""


def _all_round(*quarter: Cell) -> tuple[Cell, ...]:
    return tuple(cell.turned(turn) for turn in range(4) for cell in quarter)


def _square(column: int, row: int) -> Cell:
    x, y = 25 * column, 25 * row
    return Cell(((x, y), (x + 25, y), (x + 25, y + 25), (x, y + 25)), (x + 3.6, y + 3.4))


# The north counts houses from the lagna. In the others each rāśi, from Meṣa, has its own place.
CELLS: dict[ChartStyle, tuple[Cell, ...]] = {
    "north": _all_round(
        Cell(((50, 0), (75, 25), (50, 50), (25, 25)), (50, 44)),
        Cell(((0, 0), (50, 0), (25, 25)), (25, 19.5)),
        Cell(((0, 0), (25, 25), (0, 50)), (19.5, 25)),
    ),
    "south": tuple(
        map(_square, (1, 2, 3, 3, 3, 3, 2, 1, 0, 0, 0, 0), (0, 0, 0, 1, 2, 3, 3, 3, 3, 2, 1, 0))
    ),
    "east": _all_round(
        Cell(((36, 0), (64, 0), (64, 36), (36, 36)), (50, 32)),
        Cell(((0, 0), (36, 0), (36, 36)), (32.7, 27)),
        Cell(((0, 0), (36, 36), (0, 36)), (27, 32.7)),
    ),
}


def chart_layout(chart: Chart, style: ChartStyle, devanagari: bool) -> list[House]:
    """Without a lagna, the northern style begins from Meṣa too."""
    first = chart.lagna if style == "north" and chart.lagna else 1
    houses = []
    for offset, cell in enumerate(CELLS[style]):
        rashi = (first + offset - 1) % 12 + 1
        marks = [graha.value for graha, within in chart.rashis.items() if within == rashi]
        if rashi == chart.lagna and style != "north":
            marks.insert(0, LAGNA)
        scale, rows = _arranged(cell, len(marks), _MARK_EMS[devanagari])
        lines = [(row, [marks.pop(0) for _ in range(row.holds)]) for row in rows]
        houses.append(House(rashi, cell, scale, lines))
    return houses


@cache
def _arranged(cell: Cell, count: int, mark_ems: float) -> tuple[float, list[Row]]:
    """The largest type in which the marks fit, in the fewest rows, nearest the cell's centre."""
    heights = [y for _, y in cell.corners]
    centre = sum(heights) / len(heights)
    middles = sorted(range(int(min(heights)), int(max(heights))), key=lambda y: abs(y - centre))
    for scale in _SCALES if count else ():
        height, width = scale * _LINE_EMS * EM, scale * mark_ems * EM
        for lines in range(1, min(count, 5) + 1):
            for middle in middles:
                levels = (middle + (n - (lines - 1) / 2) * height for n in range(lines))
                rows = [_room(cell, level, height, width) for level in levels]
                if all(row.holds for row in rows) and sum(row.holds for row in rows) >= count:
                    return scale, _evened(rows, count)
    return 1.0, []


def _evened(rows: list[Row], count: int) -> list[Row]:
    holds = [row.holds for row in rows]
    while sum(holds) > count:
        holds[max(reversed(range(len(holds))), key=holds.__getitem__)] -= 1
    return [row._replace(holds=each) for row, each in zip(rows, holds, strict=True)]


def _room(cell: Cell, middle: float, height: float, mark_width: float) -> Row:
    """Within the cell's sides, and clear of its number."""
    upper, lower = (_chord(cell, middle + side * height / 2) for side in (-1, 1))
    if not (upper and lower):
        return Row(0, 0, middle, 0)
    left, right = max(min(upper), min(lower)) + _MARGIN, min(max(upper), max(lower)) - _MARGIN
    x, y = cell.number_at
    if abs(middle - y) < height / 2 + _NUMBER_REACH - _MARGIN:
        if x - left > right - x:
            right = min(right, x - _NUMBER_REACH)
        else:
            left = max(left, x + _NUMBER_REACH)
    return Row(left, right, middle, max(0, int((right - left) / mark_width)))


def _chord(cell: Cell, level: float) -> list[float]:
    """Where a level line meets the cell's sides."""
    return [
        x + (to_x - x) * (level - y) / (to_y - y)
        for (x, y), (to_x, to_y) in pairwise([*cell.corners, cell.corners[0]])
        if min(y, to_y) < level <= max(y, to_y)
    ]
