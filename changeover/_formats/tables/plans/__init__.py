"""Plans that are read back in, from an export or from a list that a user wrote."""
