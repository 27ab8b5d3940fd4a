"""The Celery worker, its sweeper and the solver process. Nothing here is public Python API."""
