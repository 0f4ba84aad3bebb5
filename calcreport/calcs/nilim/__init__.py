"""What NILIM Technical Note 864 publishes, for berths and velocity studies alike."""
