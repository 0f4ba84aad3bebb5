"""The sections, tables and figures of the lashing chapter, and the crew's manual."""
