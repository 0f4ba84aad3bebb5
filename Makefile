PYTHON ?= python3
BIN := .venv/bin
WINE := wine wine64 gcc-mingw-w64-x86-64-win32 locales

.PHONY: workbench demo test lint pango test-tools try-windows

demo: .venv/installed pango
	$(BIN)/calcreport build projects/container-pier

workbench: .venv/installed pango
	$(BIN)/calcreport serve projects

# Many tests start the program, so its bytecode is cached. Neighbours share reports, so each process takes a run of them.
test: .venv/installed pango test-tools
	PYTHONDONTWRITEBYTECODE= OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -n 2 --dist worksteal

lint: .venv/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

try-windows: .venv/installed pango
	@$(call provide,$(call installed,wine,$(WINE)),$(WINE),wine-stable mingw-w64)
	$(BIN)/python windows/try_under_wine.py

.venv/installed: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv || { echo "Python 3.11+ with venv is needed: sudo apt-get install python3-venv"; exit 1; }
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt -e '.[dev]'
	touch $@

# $(call provide,a command that succeeds once it is there,Debian packages,Homebrew package)
provide = $(1) >/dev/null 2>&1 \
	|| { [ "$$(id -u)" = 0 ] && command -v apt-get >/dev/null && apt-get update -qq \
		&& DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $(2); } \
	|| { echo "A system package is missing. Install it, then run this again:"; \
		echo "  Debian, Ubuntu: sudo apt-get install $(2)"; echo "  macOS: brew install $(3)"; exit 1; }

pango: .venv/installed
	@$(call provide,$(BIN)/python -c 'import weasyprint',libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0,pango)

# The tests recalculate the checker's workbook in LibreOffice, print the Word copy with it, and drive Chromium.
OFFICE := libreoffice-calc libreoffice-writer libreoffice-math
# $(call installed,a command,Debian packages): elsewhere than on Debian, the command must do.
installed = { command -v $(1) && { ! command -v dpkg || dpkg -s $(2); }; }
test-tools:
	@$(call provide,$(call installed,soffice,$(OFFICE)),$(OFFICE),--cask libreoffice)
	@$(call provide,{ command -v chromium || command -v chromium-browser; },chromium,--cask chromium)
