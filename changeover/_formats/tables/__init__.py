"""A planner's spreadsheets: a table of jobs, and a table of changeovers by job or by product.

`delimited` and `workbook` turn files into `grid.Table`s. `jobs` and `setups` find the parts of
those, `matching` joins the two by label, and `assembly` makes the instance.
"""
