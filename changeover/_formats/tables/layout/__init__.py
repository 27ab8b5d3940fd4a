"""Where in a workbook the jobs and the changeovers are."""
