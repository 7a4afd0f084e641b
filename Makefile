PYTHON ?= python3
BIN := .venv/bin
EXAMPLE := fv 10000 6% monthly 15y +200

.PHONY: run test lint bench pins

# The live bot if a token is set, in the environment or in .env; otherwise the example, locally.
run: .venv/run.stamp
	@if [ -n "$$TELEGRAM_BOT_TOKEN" ] || grep -qsE '^(export )? *TELEGRAM_BOT_TOKEN *= *[^ #]' .env; \
	then exec $(BIN)/fvbot run; \
	else $(BIN)/fvbot ask "$(EXAMPLE)" --chart chart.jpg && \
		printf '\nThe chart is in chart.jpg. Set TELEGRAM_BOT_TOKEN to run the live bot.\n'; fi

test: .venv/test.stamp
	$(BIN)/pytest -n auto --maxprocesses 4 --dist loadfile

lint: .venv/test.stamp .venv/lint.stamp
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict
	$(BIN)/lint-imports
	$(BIN)/hadolint Dockerfile

bench: .venv/test.stamp
	$(BIN)/python -m benchmarks

pins:
	$(PYTHON) -m venv --clear build/pins
	build/pins/bin/pip install -q ".[postgres,test,lint]"
	{ head -n 1 constraints.txt; build/pins/bin/pip freeze --exclude fvbot; } > build/constraints.txt
	mv build/constraints.txt constraints.txt

$(BIN)/pip:
	$(PYTHON) -m venv .venv

.venv/run.stamp: PACKAGE := .[postgres]
.venv/test.stamp: PACKAGE := .[postgres,test]
.venv/lint.stamp: PACKAGE := .[lint]
.venv/%.stamp: pyproject.toml constraints.txt | $(BIN)/pip
	$(BIN)/pip install -q --disable-pip-version-check -c constraints.txt -e "$(PACKAGE)"
	$(BIN)/python -m compileall -q bot core
	@touch $@
