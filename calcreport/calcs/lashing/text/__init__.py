"""The sentences of the lashing calculation, in Japanese and English."""
