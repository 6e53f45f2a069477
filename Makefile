PYTHON ?= python3
CONFIG ?= config/default.toml
BIN := .venv/bin

.PHONY: almanac test quick bench sweep system-packages system-packages-for-tests

almanac: .venv/installed
	$(BIN)/pancanga build $(CONFIG) --output output

test: system-packages-for-tests .venv/installed-for-tests
	$(BIN)/ruff check pancanga_site tests start.py
	$(BIN)/ruff format --check --quiet pancanga_site tests start.py
	$(BIN)/mypy
	$(BIN)/pytest -q --numprocesses auto --dist loadfile --no-loadscope-reorder

# While working: no browser, no printed page and no whole build.
quick: .venv/installed-for-tests
	$(BIN)/ruff check pancanga_site tests start.py
	$(BIN)/pytest -q --numprocesses auto --dist loadfile \
		tests/config tests/ganita tests/almanac tests/language tests/render/data

bench: .venv/installed .venv-peer/installed
	$(BIN)/python -m tests.measure.bench .venv-peer/bin/python

sweep: .venv/installed
	$(BIN)/python -m tests.measure.sweep

system-packages:
	@$(PYTHON) -m pancanga_site.system_packages

system-packages-for-tests: system-packages
	@$(PYTHON) -m pancanga_site.system_packages tests

$(BIN)/pip: | system-packages
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	touch $@

.venv/installed-for-tests: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --no-compile --editable '.[test]'
	touch $@ .venv/installed

# The peer is AGPL, so it lives in an environment of its own and is only ever timed.
.venv-peer/installed:
	$(PYTHON) -m venv .venv-peer
	.venv-peer/bin/pip install --quiet --disable-pip-version-check drik-panchanga==2.0.0
	touch $@
