"""The HTTP server: the API under /api/v1, and what it shares with the pages."""
