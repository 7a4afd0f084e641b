"""The words and keyboards of the conversation around an answer."""
