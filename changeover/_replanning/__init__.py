"""Replanning: from a plan and the news since to the instance that starts now.

`replanning` leads through the steps. `clock` and `situation` say where the earlier plan stands,
`gathering` reads the news about orders, and `progress` holds the two against each other, with
`reaching` and `linking` for what one job means for another. `building`, `pinning` and `going_on`
make the new problem. `changes` tells what the result cost.
"""

from changeover._replanning.changes import Placement, compare, placements_in
from changeover._replanning.clock import present_on, start_of
from changeover._replanning.goals import moves_in, with_moves
from changeover._replanning.news import (
    ANY,
    FEW,
    LEAST,
    READING_NAMES,
    News,
    NewsOptions,
    TypedOrder,
)
from changeover._replanning.orders import names_predecessors
from changeover._replanning.products import products_of
from changeover._replanning.replanning import CARRIED, NOTHING_LEFT, Replan, prepare_replan
