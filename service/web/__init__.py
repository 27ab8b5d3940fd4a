"""The web pages: rendered on the server, from the same service functions as the API."""
