"""Embeds for a course: what students see and may change, and practice questions."""
