"""The problem: instances, schedules, terms and goals, and the checks on input."""

from changeover._model.calendar import SECONDS_PER_UNIT
from changeover._model.checks import listed, shown, storable_text, whole_number
from changeover._model.dispatching import order_of
from changeover._model.features import ALL_FEATURES, LINKING_FEATURES, PAPER_FEATURES, Feature
from changeover._model.fixing import fixed_jobs
from changeover._model.freezing import (
    begun_before,
    frozen_until,
    with_freeze,
    with_work_freed,
    without_freeze,
)
from changeover._model.generator import generate_orders, generate_week
from changeover._model.goal import Goal, Objectives, figure_error
from changeover._model.goal_options import GoalOptions
from changeover._model.instance import changed, data_of, provenance_of, with_provenance
from changeover._model.job_fields import JOB_FIELDS, OPTIONAL_JOB_FIELDS, JobField
from changeover._model.limits import MAX_JOBS, MAX_LINES, MAX_SEED
from changeover._model.line import LINE_FIELDS, TIME_SCHEMA, list_schema
from changeover._model.links import JOB_LISTS
from changeover._model.moves import moved_between
from changeover._model.options import Option, checked_values, option, options_of, values_of
from changeover._model.plan import FixedJobs, Plan, sequence_of
from changeover._model.provenance import NO_PROVENANCE, Provenance, UsedPlant
from changeover._model.replanning import carried_over, remaining
from changeover._model.schedule import forbidden_note, schedule_of, timing_of
from changeover._model.terms import TERMS, Figures, figures_of, label_of
from changeover._model.time_words import MOMENT_FORMAT, hours_in_words, length_of_time, number_text
