"""The schedules that no other beats in both of two terms."""
