"""What every process needs: settings, logs, errors, locks and child processes."""
