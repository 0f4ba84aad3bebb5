"""The HTML as pages, with equations and figures painted in and files attached."""
