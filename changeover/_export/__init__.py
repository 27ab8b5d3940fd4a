"""Plans and frontiers as files for people."""

from changeover._export.colours import family_colours
from changeover._export.links import crew_numbers, idle_stretches, order_numbers, waiting_text
from changeover._export.pictures import MUTED, RED, caption, plot_style, saved, titled_figure
from changeover._export.rendering import MEDIA_TYPES, format_of, rendered, save
from changeover._export.spreadsheets import Sheet, csv_bytes, json_bytes
from changeover._export.tables import (
    cell_of,
    closed_periods,
    crew_columns,
    extra_columns,
    longest_open_stretches,
    moment,
    plan_columns,
    quantity_headings,
)
