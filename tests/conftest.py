import gc

from hypothesis import HealthCheck, settings

gc.set_threshold(100_000)  # the cached traces are searched for garbage less often

settings.register_profile(
    "seeded", derandomize=True, max_examples=150, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--all-moves", action="store_true", help="move every input of every sample, and not a choice")
