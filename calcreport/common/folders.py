"""The names that a project's folder reserves."""

PROJECT_FILE = "project.toml"
TEMPLATES_FOLDER = "templates"
TEMPLATE_SUFFIXES = (".html", ".css")
ARCHIVE_FOLDER = "archive"
REVISION_FILE = "revision.json"  # in each issued revision's folder


def is_template(name: str) -> bool:
    """Whether an input is a template of the project's own."""
    return name.startswith(TEMPLATES_FOLDER + "/") and name.endswith(TEMPLATE_SUFFIXES)
