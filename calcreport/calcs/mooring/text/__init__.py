"""The sentences about a moored ship, in Japanese and English."""
