"""Alembic migrations. `versions/NNNN_topic.py` has revision "NNNN" and follows the one before."""

# Not Alembic's default name, which another application in the same database may be using.
VERSION_TABLE = "changeover_version"
