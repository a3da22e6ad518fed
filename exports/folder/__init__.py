"""Writes an output folder or a file whole or not at all, and never loses a file of the user's."""

from .drafts import drafted, replace_file
from .staging import staged

__all__ = ["drafted", "replace_file", "staged"]
