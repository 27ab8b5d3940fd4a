"""The compiled code that times plans. It is in one folder because it shares one cache."""
