"""What users do with runs: submit, wait, cancel, look up, compare, verify and export."""
