"""The sentences of the engineer's own calculation, in Japanese and English."""
