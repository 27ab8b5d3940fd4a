"""Requests and records: plain data that needs no database."""
