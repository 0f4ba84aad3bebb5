"""The sentences of a velocity study, in Japanese and English."""
