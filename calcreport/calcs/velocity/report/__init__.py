"""The chapter of a velocity study, with its tables, figures and appendix."""
