"""Text to words and typed quantities. Nothing here knows what a quantity is for."""
