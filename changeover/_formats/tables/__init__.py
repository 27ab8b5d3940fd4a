"""A planner's spreadsheets: a table of jobs, and tables of changeovers and of rates.

`cells` reads single values, and `layout` finds the tables. `jobs`, `changeovers` and `lines` each
read their part, and `assembly` makes the instance of those. `plans` reads plans back in.
"""
