"""The sentences about design ships, in Japanese and English."""
