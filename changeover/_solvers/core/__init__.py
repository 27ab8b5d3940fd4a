"""What every solver is given and reports to: the task, its options, its budget and quick bounds."""
